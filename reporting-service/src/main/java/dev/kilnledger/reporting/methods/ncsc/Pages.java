package dev.kilnledger.reporting.methods.ncsc;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tables' pages have in common: a numbered title, and the three who answer for them. */
record Pages(ReportInput input) {
  private static final String BY_HAND = "＿".repeat(7);

  /** A title that begins with the report's year. */
  String yearly(String rest) {
    return "陶瓷企业" + input.result().year() + "年" + rest;
  }

  Section plain(String number, String title, List<Block> content) {
    var blocks = new ArrayList<>(List.of(Block.heading("表" + number + "　" + title)));
    blocks.addAll(content);
    return Section.of(number, "表" + number, blocks).starting(Section.Start.SAME_PAGE);
  }

  Section signed(String number, String title, List<Block> content) {
    var acts = input.acts();
    var blocks = new ArrayList<>(content);
    blocks.add(new Block.Space(6));
    var names =
        "统计员：%s　　审核员：%s　　签发/负责人：%s"
            .formatted(who(acts.prepared()), who(acts.reviewed()), who(acts.signed()));
    blocks.add(Block.body(names));
    return plain(number, title, blocks);
  }

  static String who(ReportInput.@Nullable Act act) {
    return act == null ? BY_HAND : act.by() + (act.recorded() ? "（系统外完成）" : "");
  }
}

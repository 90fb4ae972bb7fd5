package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.PrintedDates;
import dev.kilnledger.reporting.verification.FindingSeverity;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.VerifierFinding;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Annex 1, which is Guangdong's appendix 5: each finding, and what became of it. */
final class FindingsAnnex {
  /** The list of non-conformities has them all. */
  private static final int LAST_ANSWERS = 3;

  private FindingsAnnex() {}

  static Section section(VerificationFile file) {
    var findings = file.at().findings();
    var table = Table.of(7, 50, 43).header("序号", "核查发现", "核查发现整改情况");
    for (var finding : findings) {
      var number = Cell.centred(Integer.toString(finding.number()));
      table.row(number, Cell.text(found(finding)), Cell.text(remedy(file, finding)));
    }
    return Section.of(
        "findings",
        "发现问题及整改",
        List.of(
            Block.heading("附件1　现场核查发现问题及整改情况表"),
            Block.body("受核查方名称：" + file.plant() + "\n核查机构名称：" + file.firm().orElse("")),
            findings.isEmpty() ? Block.body("核查未提出问题。") : table.build(),
            new Block.Space(12),
            Block.signature("企业代表：", null),
            Block.signature("核查组长：", null),
            Block.signature("日期：", PrintedDates.of(null))));
  }

  private static String found(VerifierFinding finding) {
    var on = finding.raisedOn();
    var severity =
        finding.severity() == null
            ? ""
            : "【" + Spelling.parse(FindingSeverity.class, finding.severity()).printed() + "】";
    var lines = new StringJoiner("\n");
    lines.add(severity + Printable.name(on.label()) + "（第" + on.revision() + "版）");
    lines.add(finding.description());
    // A sampled value's own words say what was reported and what the original shows.
    if (finding.proposedValue() != null && finding.part() == null) {
      var reported = on.value() == null ? "" : "报告值 " + PrintedAmounts.readable(on.value()) + "，";
      lines.add(reported + "建议值 " + PrintedAmounts.of(finding.proposedValue()) + "。");
    }
    if (finding.atStake() != null) {
      var tonnes = finding.atStake().change().setScale(2, RoundingMode.HALF_UP);
      lines.add("对排放量的影响：" + PrintedAmounts.signed(tonnes) + " tCO₂。");
    }
    if (finding.estimatedTonnes() != null) {
      lines.add("对排放量的影响（估算）：" + PrintedAmounts.signed(finding.estimatedTonnes()) + " tCO₂。");
    }
    Optional.ofNullable(finding.clause()).ifPresent(clause -> lines.add("依据：" + clause));
    Optional.ofNullable(finding.due()).ifPresent(due -> lines.add("答复期限：" + PrintedDates.of(due)));
    return lines.toString();
  }

  private static String remedy(VerificationFile file, VerifierFinding finding) {
    var lines = new StringJoiner("\n");
    int earlier = Math.max(0, finding.answers().size() - LAST_ANSWERS);
    if (earlier > 0) {
      lines.add("此前的 " + earlier + " 条答复见不符合项清单。");
    }
    finding.answers().stream()
        .skip(earlier)
        .forEach(note -> lines.add("企业答复：" + note.signed(file.names())));
    var closure = finding.closure();
    if (closure == null) {
      return lines.add("未关闭。").toString();
    }
    var closed = closure.uncorrected() == null ? "已关闭：" : "已关闭，未予更正：";
    return lines.add(closed + closure.signed(file.names())).toString();
  }
}

package dev.kilnledger.ledger.tables;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.words.RecentAnswers;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.Arrays;

/** Looks up what a column of labels holds, by its heading. */
final class Roles {
  private static final RecentAnswers<String> KNOWN = new RecentAnswers<>(Roles::lookUp);

  private Roles() {}

  /** The vocabulary's role for a heading, which may be in two languages, or split by a diagonal. */
  static String of(String heading) {
    return heading.length() > 40 ? "" : KNOWN.of(heading);
  }

  private static String lookUp(String heading) {
    var text = Typed.narrow(heading).replaceAll("^\\*|[*:]$", "");
    var whole = Vocabulary.meaning("column", text);
    if (!whole.isEmpty() || text.matches(".{2,12}(?<!填报|编制|报送|报告)单位|(?i).{2,20}[ _]unit")) {
      return whole.isEmpty() ? "unit" : whole;
    }
    if (text.matches("(?:抄表|结算|计费|核算|生产|数据|业务|消耗)(?:周期|期间|月份)")) {
      return "month";
    }
    var halves =
        Arrays.stream(text.split("[\\s/\\\\()]+|(?<=\\p{IsHan})(?=[A-Za-z])", -1))
            .filter(half -> !half.isEmpty())
            .map(half -> Vocabulary.meaning("column", half))
            .toList();
    if (halves.size() < 2 || halves.contains("")) {
      return "";
    }
    return halves.stream().distinct().count() == 1
        ? halves.get(0)
        : halves.contains("place") && halves.contains("part") ? "place" : "item";
  }
}

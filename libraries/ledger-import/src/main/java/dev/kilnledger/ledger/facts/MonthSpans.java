package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.words.Period;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;

/** Values of a quarter or a half year, which the methods cannot hold as they are. */
final class MonthSpans {
  private MonthSpans() {}

  /** A test result of such a span holds for each of its months that has an amount and no result. */
  static List<Fact> withTestsByMonth(List<Fact> facts) {
    if (facts.stream().noneMatch(MonthSpans::isSpanTest)) {
      return facts;
    }
    var used = new HashSet<List<Object>>();
    facts.stream()
        .filter(fact -> fact.counts() && !fact.isSum())
        .forEach(fact -> used.add(List.of(fact.subject(), fact.period().to())));
    var tested =
        facts.stream()
            .map(fact -> List.of(fact.place(), fact.subject(), fact.field(), fact.month()))
            .collect(Collectors.toSet());
    var settled = new ArrayList<Fact>();
    for (var fact : facts) {
      if (!isSpanTest(fact)) {
        settled.add(fact);
        continue;
      }
      for (int month = fact.period().from(); month <= fact.period().to(); month++) {
        if (used.contains(List.<Object>of(fact.subject(), month))
            && !tested.contains(
                List.<Object>of(fact.place(), fact.subject(), fact.field(), month))) {
          settled.add(fact.in(Period.month(fact.period().year(), month)));
        }
      }
    }
    return settled;
  }

  private static boolean isSpanTest(Fact fact) {
    return !fact.isAmount() && !fact.isSum() && isSpan(fact);
  }

  private static boolean isSpan(Fact fact) {
    return !fact.period().isMonth() && !fact.period().isYear();
  }

  /** Whether an amount of a span, which has no parts, is to count in its last month. */
  static boolean counts(Fact fact, Notes notes) {
    int from = fact.period().from();
    int to = fact.period().to();
    var answer = notes.ask(QuestionNote.SPAN_OF_MONTHS, fact.ref(), from, to);
    if (answer.is(ChoiceNote.LAST_MONTH)) {
      notes.flag(fact.ref(), ImportFinding.COUNTED_IN_LAST_MONTH, fact.name(), from, to);
    } else if (answer.isNone()) {
      notes.refuse(fact.ref(), ImportError.SEVERAL_MONTHS, from, to);
    } else {
      notes.skip(fact.ref(), SkipNote.BY_MAPPING, fact.name());
    }
    return answer.is(ChoiceNote.LAST_MONTH);
  }

  static Fact inLastMonth(Fact fact) {
    return isSpan(fact) ? fact.in(Period.month(fact.period().year(), fact.period().to())) : fact;
  }
}

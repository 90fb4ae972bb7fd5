package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.words.Clue;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What a ledger gives.
 *
 * @param activity activity data without its method and year
 * @param ownTotals for a cell of an amount, the ledger's own total of its item and line
 * @param partMonths the cells of months of which the file holds only some days, with the first day
 */
public record LedgerFacts(
    Draft activity,
    Map<Ref, StatedAmount> ownTotals,
    Map<Ref, Integer> partMonths,
    Supplier<DatedValues> dated) {

  /** Books are closed on this day or any later one. */
  private static final int MONTH_END = 25;

  /** From all values, before sums are set aside. */
  static Map<Ref, StatedAmount> ownTotals(List<Fact> facts) {
    if (facts.stream().allMatch(fact -> fact.period().isMonth())) {
      return Map.of();
    }
    var totals = new HashMap<Ref, StatedAmount>();
    var amounts = Fact.where(facts, Fact::counts);
    for (var alike :
        Fact.by(amounts, fact -> List.of(fact.place(), fact.subject(), fact.field())).values()) {
      var sums =
          Fact.where(
              alike, fact -> !fact.period().isMonth() && !fact.seen().clue().is(Clue.Mark.MEAN));
      var months = Fact.where(alike, fact -> fact.period().isMonth());
      var widest =
          Fact.by(sums, Fact::part).values().stream()
              .map(own -> Collections.max(own, Comparator.comparing(Fact::value)))
              .toList();
      var whole = widest.stream().filter(fact -> fact.part().isEmpty()).toList();
      if (!widest.isEmpty()) {
        Breakdowns.sum(whole.isEmpty() ? widest : whole, widest.get(0))
            .map(sum -> new StatedAmount(sum, widest.get(0).unit()))
            .ifPresent(sum -> months.forEach(fact -> totals.put(fact.ref(), sum)));
      }
    }
    return totals;
  }

  /**
   * Only a file's first and last month can be cut short. The same day of each month stands for the
   * month.
   */
  static Map<Ref, Integer> partMonths(List<Fact> facts, int year) {
    var dated =
        new TreeMap<>(
            Fact.by(
                Fact.where(facts, fact -> fact.counts() && fact.period().day() > 0), Fact::month));
    var cells = new HashMap<Ref, Integer>();
    boolean monthly =
        dated.size() > 1
            && dated.values().stream().allMatch(month -> Fact.by(month, Fact::period).size() == 1)
            && dated.values().stream()
                    .map(month -> Math.min(month.get(0).period().day(), MONTH_END))
                    .distinct()
                    .count()
                == 1;
    dated.forEach(
        (month, own) -> {
          var days = own.stream().mapToInt(fact -> fact.period().day()).summaryStatistics();
          boolean late = month.equals(dated.firstKey()) && days.getMin() > 1;
          boolean early =
              month.equals(dated.lastKey())
                  && days.getMax() < YearMonth.of(year, Math.max(1, month)).lengthOfMonth();
          if (!monthly && (late || early)) {
            own.forEach(fact -> cells.put(fact.ref(), days.getMin()));
          }
        });
    return cells;
  }
}

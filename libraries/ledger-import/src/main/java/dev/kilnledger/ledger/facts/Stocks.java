package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Completes stock balances: a month that states no opening stock opens with the last one's. */
final class Stocks {
  private Stocks() {}

  static List<Fact> carriedOver(List<Fact> facts, Notes notes) {
    if (facts.stream().noneMatch(fact -> Fields.isStock(fact.field()))) {
      return facts;
    }
    var all = new ArrayList<>(facts);
    var amounts = Fact.where(facts, Fact::counts);
    for (var item : Fact.by(amounts, fact -> List.of(fact.place(), fact.subject())).values()) {
      var months = Fact.by(item, Fact::month);
      months.forEach(
          (month, own) -> {
            var fields = Fact.by(own, Fact::field);
            if (fields.containsKey(Fields.CONSUMPTION)) {
              return;
            }
            var opening = fields.getOrDefault(Fields.OPENING, closingBefore(month, months));
            var closing = fields.getOrDefault(Fields.CLOSING, List.of());
            if (!fields.containsKey(Fields.OPENING) && !closing.isEmpty()) {
              var start = Period.month(0, month).onDay(closing.get(0).period().day() > 0 ? 1 : 0);
              opening.forEach(stock -> all.add(stock.as(Fields.OPENING).in(start)));
            }
            var stated = opening.isEmpty() ? closing : opening;
            if (opening.isEmpty() != closing.isEmpty() && stated.get(0).value().signum() != 0) {
              notes.flag(own.get(0).ref(), ImportFinding.HALF_A_BALANCE, own.get(0).name());
            }
          });
    }
    return all;
  }

  private static List<Fact> closingBefore(int month, Map<Integer, List<Fact>> months) {
    var closing =
        months.getOrDefault(month > 1 ? month - 1 : -1, List.of()).stream()
            .filter(fact -> fact.field().equals(Fields.CLOSING))
            .toList();
    return closing.isEmpty() ? closing : Amounts.atTheEdge(closing);
  }
}

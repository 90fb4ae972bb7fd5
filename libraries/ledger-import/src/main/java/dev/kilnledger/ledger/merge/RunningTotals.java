package dev.kilnledger.ledger.merge;

import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Takes the months that a report has off a running total that includes them. */
record RunningTotals(Set<Ref> sinceJanuary, Notes notes) {

  /** Changes the month in place. */
  void takeOffEarlier(List<Draft> known, Draft month) {
    if (sinceJanuary.isEmpty()) {
      return;
    }
    int number = Changes.month(month);
    var earlier = known.stream().filter(other -> Changes.month(other) < number).toList();
    for (var leaf : month.leaves().entrySet()) {
      var pointer = leaf.getKey();
      var cells = leaf.getValue().cells().toList();
      var total = StatedAmount.of(leaf.getValue()).orElse(null);
      if (total == null || Collections.disjoint(sinceJanuary, cells)) {
        continue;
      }
      var amounts = new ArrayList<>(List.of(total));
      boolean unbroken = false;
      for (var other : earlier) {
        var counted = StatedAmount.of(other.leaves().get(pointer));
        counted.map(StatedAmount::negated).ifPresent(amounts::add);
        unbroken |= counted.isPresent() && Changes.month(other) == number - 1;
      }
      if (amounts.size() == 1) {
        continue;
      }
      var rest = StatedAmount.sum(amounts).orElse(null);
      var cell = EntryMerge.cell(leaf.getValue());
      if (rest == null) {
        notes.refuse(
            cell, ImportError.MIXED_UNITS, total.unit(), number + "月", amounts.get(1).unit());
      } else if (rest.value().signum() < 0) {
        notes.refuse(
            cell, ImportError.FALLING_SERIES, total.value(), total.value().subtract(rest.value()));
      } else {
        month.put(pointer.substring(1), rest.draft(cells));
        if (unbroken) {
          notes.retract(ImportFinding.COUNTED_IN_LAST_MONTH, cells::contains);
        }
      }
    }
  }
}

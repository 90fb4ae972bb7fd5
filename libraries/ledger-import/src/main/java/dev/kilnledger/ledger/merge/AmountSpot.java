package dev.kilnledger.ledger.merge;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import java.util.ArrayList;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where an amount stands.
 *
 * @param holder the entry, or one of its months
 */
record AmountSpot(Draft entry, Draft holder, String field) {
  static final String STOCK = "stock";

  Draft value() {
    return requireNonNull(holder.fields().get(field));
  }

  Stream<Ref> cells() {
    return value().cells();
  }

  boolean isStock() {
    return field.equals(STOCK);
  }

  Optional<StatedAmount> amount() {
    return isStock() ? balance(value()) : StatedAmount.of(value());
  }

  /** Its amount with the tests that hold for it. */
  Draft tested() {
    var copy = holder.copy();
    if (!copy.has("batches")) {
      Batches.copyTests(entry, copy);
    }
    return copy;
  }

  /** What a stock shows as used. */
  static Optional<StatedAmount> balance(Draft stock) {
    var amounts = new ArrayList<StatedAmount>();
    for (var part : stock.fields().entrySet()) {
      boolean leaves = part.getKey().equals("closing") || part.getKey().equals("sold");
      StatedAmount.of(part.getValue()).ifPresent(own -> amounts.add(leaves ? own.negated() : own));
    }
    return StatedAmount.sum(amounts);
  }
}

package dev.kilnledger.ledger.shape;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.ledger.notes.Ref;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A quantity of the activity data, for adding up and comparing. */
public record StatedAmount(BigDecimal value, String unit) {

  public static Optional<StatedAmount> of(@Nullable Draft draft) {
    return draft != null
            && draft.isQuantity()
            && Typed.number(draft.text("value")) instanceof Typed.Exact exact
        ? Optional.of(new StatedAmount(exact.value(), draft.text("unit")))
        : Optional.empty();
  }

  /** In another unit, if the two measure the same and the result ends in decimal. */
  public Optional<BigDecimal> in(String other) {
    if (unit.equals(other)) {
      return Optional.of(value);
    }
    var own = Measure.parse(unit);
    var wanted = Measure.parse(other);
    return own.isEmpty() || wanted.isEmpty() || own.get().dimension() != wanted.get().dimension()
        ? Optional.empty()
        : Fraction.of(value).times(own.get().size()).over(wanted.get().size()).decimal();
  }

  /** In the unit of the first. Empty if there is none, or if one cannot be put in that unit. */
  public static Optional<StatedAmount> sum(List<StatedAmount> amounts) {
    var values =
        amounts.stream().flatMap(amount -> amount.in(amounts.get(0).unit).stream()).toList();
    return values.isEmpty() || values.size() < amounts.size()
        ? Optional.empty()
        : Optional.of(
            new StatedAmount(
                values.stream().reduce(BigDecimal.ZERO, BigDecimal::add), amounts.get(0).unit));
  }

  public StatedAmount negated() {
    return new StatedAmount(value.negate(), unit);
  }

  public boolean isSameAs(StatedAmount other) {
    return in(other.unit).filter(same -> same.compareTo(other.value) == 0).isPresent();
  }

  public Draft draft(List<Ref> cells) {
    return Draft.quantity(Draft.number(value, cells), unit);
  }
}

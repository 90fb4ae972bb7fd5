package dev.kilnledger.binding;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A number without a unit, as typed, with its pointer. */
public final class Numeral {
  private final BigDecimal value;
  private final String pointer;
  private @Nullable Figure leaf;

  public Numeral(BigDecimal value, String pointer) {
    this.value = value;
    this.pointer = pointer;
  }

  public BigDecimal value() {
    return value;
  }

  public String pointer() {
    return pointer;
  }

  /** Made once, so that a value that is used twice is one variable. */
  public Figure leaf(Unit unit) {
    if (leaf == null) {
      leaf = new Figure(Fraction.of(value), unit, new Origin.Input(pointer), null);
    }
    return leaf;
  }

  /** Whether its leaf has been made, and is among these figures. */
  public boolean isIn(Predicate<Figure> graph) {
    return leaf != null && graph.test(leaf);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Numeral numeral
        && value.equals(numeral.value)
        && pointer.equals(numeral.pointer);
  }

  @Override
  public int hashCode() {
    return pointer.hashCode();
  }

  @Override
  public String toString() {
    return pointer + " = " + value;
  }
}

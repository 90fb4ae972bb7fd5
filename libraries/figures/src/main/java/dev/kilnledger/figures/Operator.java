package dev.kilnledger.figures;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** What an operation does with its operands. */
public enum Operator {
  SUM,
  /** The first operand less the second. */
  DIFFERENCE,
  PRODUCT,
  /** The first operand over the second. */
  QUOTIENT,
  /** The first operand over the second, or 0 where the second is 0: a mean of nothing. */
  QUOTIENT_OR_ZERO,
  HIGHEST,

  /** Half away from zero. */
  ROUND_HALF_UP,
  /** Towards positive infinity. */
  ROUND_UP,
  /** Its one operand, under another name. */
  SAME,
  /** The first operand. The others were given, and are set aside. */
  INSTEAD;

  /** The exact result. Only the two roundings use {@code places}. */
  public Fraction apply(List<Fraction> operands, int places) {
    return switch (this) {
      case SUM -> Fraction.sum(operands);
      case PRODUCT -> operands.stream().reduce(Fraction.ONE, this::apply);
      case DIFFERENCE, QUOTIENT, QUOTIENT_OR_ZERO -> apply(operands.get(0), operands.get(1));
      case HIGHEST -> Collections.max(operands);
      case ROUND_HALF_UP -> Fraction.of(operands.get(0).rounded(places));
      case ROUND_UP -> Fraction.of(operands.get(0).rounded(places, RoundingMode.CEILING));
      case SAME, INSTEAD -> operands.get(0);
    };
  }

  Fraction apply(Fraction first, Fraction second) {
    return switch (this) {
      case DIFFERENCE -> first.minus(second);
      case PRODUCT -> first.times(second);
      case QUOTIENT -> first.over(second);
      case QUOTIENT_OR_ZERO -> second.isZero() ? Fraction.ZERO : first.over(second);
      default -> apply(List.of(first, second), 0);
    };
  }

  public boolean rounds() {
    return this == ROUND_HALF_UP || this == ROUND_UP;
  }
}

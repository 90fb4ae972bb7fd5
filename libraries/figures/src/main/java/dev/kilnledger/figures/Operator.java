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
      case DIFFERENCE -> operands.get(0).minus(operands.get(1));
      case PRODUCT -> product(operands);
      case QUOTIENT -> operands.get(0).over(operands.get(1));
      case QUOTIENT_OR_ZERO ->
          operands.get(1).isZero() ? Fraction.ZERO : operands.get(0).over(operands.get(1));
      case HIGHEST -> Collections.max(operands);

      case ROUND_HALF_UP -> Fraction.of(operands.get(0).rounded(places));
      case ROUND_UP -> Fraction.of(operands.get(0).rounded(places, RoundingMode.CEILING));
      case SAME, INSTEAD -> operands.get(0);
    };
  }

  private static Fraction product(List<Fraction> factors) {
    var product = factors.isEmpty() ? Fraction.ONE : factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      product = product.times(factors.get(i));
    }
    return product;
  }

  public boolean rounds() {
    return this == ROUND_HALF_UP || this == ROUND_UP;
  }
}

package dev.kilnledger.reporting.analysis.uncertainty;

import dev.kilnledger.figures.Fraction;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** How statistics, which are worked in doubles, are written. */
final class Decimals {
  static final int PLACES = 6;

  private Decimals() {}

  static BigDecimal of(double value) {
    return Fraction.of(BigDecimal.valueOf(value)).shortened(PLACES);
  }

  /** For a sentence. */
  static BigDecimal brief(BigDecimal value) {
    return value.setScale(2, RoundingMode.HALF_UP);
  }
}

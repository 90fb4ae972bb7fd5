package dev.kilnledger.documents.xlsx;

import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Writes roundings that give the exact result in doubles.
 *
 * <p>A value that is exactly whole, or exactly on a half, may come out of double arithmetic a hair
 * to either side. So it is first scaled to make the last printed place the units, where a whole and
 * a half are both doubles, and an inner ROUND takes the hair off. That keeps 13 significant digits
 * of the largest number that went into the value, which leaves three for the errors to grow in: 8
 * places below 10^5, 5 at 10^7. More are kept only where the exact value lies that near a boundary.
 */
final class Roundings {
  private static final int TRUSTED_DIGITS = 13;
  private static final int DIGITS_OF_A_DOUBLE = 16;
  private static final int MOST_GUARD_PLACES = 8;

  private Roundings() {}

  static String formula(Origin.Operation rounding, SheetFigure source, String operand) {
    var exact = source.figure;
    var scale = BigDecimal.TEN.pow(rounding.places());
    boolean scaled = rounding.places() > 0;
    int guard =
        guardPlaces(
            rounding.operator(),
            exact.value().times(Fraction.of(scale)),
            magnitude(source) * scale.doubleValue());
    // A spreadsheet's ROUNDUP goes away from zero, and the graph's towards positive infinity.
    var upwards = exact.value().signum() < 0 ? "ROUNDDOWN" : "ROUNDUP";
    return (rounding.operator() == Operator.ROUND_UP ? upwards : "ROUND")
        + ("(ROUND(" + operand + (scaled ? "*" + scale : "") + "," + guard + "),0)")
        + (scaled ? "/" + scale : "");
  }

  private static int guardPlaces(Operator operator, Fraction value, double magnitude) {
    int digits = magnitude < 1 ? 0 : (int) Math.log10(magnitude) + 1;
    int places = Math.max(1, Math.min(MOST_GUARD_PLACES, TRUSTED_DIGITS - digits));
    var wanted = operator.apply(List.of(value), 0);
    while (places + digits < DIGITS_OF_A_DOUBLE
        && !operator.apply(List.of(Fraction.of(value.rounded(places))), 0).equals(wanted)) {
      places++;
    }
    return places;
  }

  /** What a figure would be if no term cancelled another: its error in doubles follows this. */
  private static double magnitude(SheetFigure step) {
    if (step.magnitude < 0) {
      step.magnitude =
          step.figure.origin() instanceof Origin.Operation operation
              ? magnitude(step, operation.operator())
              : Math.abs(toDouble(step.figure.value()));
    }
    return step.magnitude;
  }

  private static double magnitude(SheetFigure step, Operator operator) {
    var sizes = new double[step.sources.size()];
    Arrays.setAll(sizes, i -> magnitude(step.sources.get(i)));
    return switch (operator) {
      case SUM, DIFFERENCE -> Arrays.stream(sizes).sum();
      case PRODUCT -> Arrays.stream(sizes).reduce(1, (a, b) -> a * b);
      case QUOTIENT, QUOTIENT_OR_ZERO -> {
        double below = toDouble(step.sources.get(1).figure.value());
        yield below == 0 ? 0 : sizes[0] * sizes[1] / (below * below);
      }
      case SAME, INSTEAD -> sizes[0];
      case HIGHEST -> Arrays.stream(sizes).max().orElse(0);
      case ROUND_HALF_UP, ROUND_UP -> Math.abs(toDouble(step.figure.value()));
    };
  }

  static double toDouble(Fraction value) {
    // Java converts a short decimal at once, and a long one by way of its text.
    return value.decimal().orElseGet(() -> value.rounded(40)).doubleValue();
  }
}

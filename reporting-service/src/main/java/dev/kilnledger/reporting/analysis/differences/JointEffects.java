package dev.kilnledger.reporting.analysis.differences;

import dev.kilnledger.figures.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Shares the change of a product among its factors, favouring none (the Shapley value). */
final class JointEffects {
  private JointEffects() {}

  /**
   * What a unit of change in one factor is worth: the mean of the other factors' product, while all
   * move evenly from their old values to their new. For two factors that is the other's midpoint.
   */
  static Fraction weight(int factor, List<Fraction> from, List<Fraction> to) {
    var polynomial = new ArrayList<>(List.of(Fraction.ONE));
    for (int j = 0; j < from.size(); j++) {
      if (j != factor) {
        var step = to.get(j).minus(from.get(j));
        polynomial.add(Fraction.ZERO);
        for (int power = polynomial.size() - 1; power >= 0; power--) {
          var carried = power == 0 ? Fraction.ZERO : polynomial.get(power - 1).times(step);
          polynomial.set(power, polynomial.get(power).times(from.get(j)).plus(carried));
        }
      }
    }
    return Fraction.sum(
        IntStream.range(0, polynomial.size())
            .mapToObj(power -> polynomial.get(power).over(Fraction.of(power + 1L)))
            .toList());
  }
}

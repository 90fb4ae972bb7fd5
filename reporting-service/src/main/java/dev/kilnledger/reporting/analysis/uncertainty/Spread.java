package dev.kilnledger.reporting.analysis.uncertainty;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The shapes of an uncertain value. Each fills a row with multipliers whose mean is 1. */
enum Spread {
  NORMAL,
  LOGNORMAL,
  UNIFORM,
  TRIANGULAR;

  /** The 97.5th percentile of the standard normal distribution. */
  private static final double Z = 1.959963984540054;

  private static final double OUTSIDE = 0.05;

  /**
   * 95 % of the draws lie within 1 ± the half-width. A lognormal is not symmetric, so it takes the
   * mean and the standard deviation of the normal.
   */
  Consumer<double[]> drawer(double halfWidth, UniformRandomProvider random) {
    var gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    double deviation = halfWidth / Z;
    return switch (this) {
      case NORMAL ->
          row -> {
            // The usual case has a loop of its own, in which the JVM inlines the draw.
            for (int i = 0; i < row.length; i++) {
              row[i] = 1 + deviation * gaussian.sample();
            }
          };
      case LOGNORMAL -> {
        double variance = StrictMath.log1p(deviation * deviation);
        double sigma = Math.sqrt(variance);
        yield row ->
            Arrays.setAll(row, i -> StrictMath.exp(sigma * gaussian.sample() - variance / 2));
      }
      case UNIFORM -> {
        double reach = halfWidth / (1 - OUTSIDE);
        yield row -> Arrays.setAll(row, i -> 1 + reach * (2 * random.nextDouble() - 1));
      }
      case TRIANGULAR -> {
        double reach = halfWidth / (1 - Math.sqrt(OUTSIDE));
        yield row ->
            Arrays.setAll(row, i -> 1 + reach * (random.nextDouble() + random.nextDouble() - 1));
      }
    };
  }
}

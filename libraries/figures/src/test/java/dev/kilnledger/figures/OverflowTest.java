package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fractions about the end of a long, held against plain BigInteger arithmetic. */
class OverflowTest {
  /** A fraction, and its value as worked out beside it. The bottom is positive. */
  private record Pair(Fraction actual, BigInteger top, BigInteger bottom) {
    static Pair of(long top, long bottom) {
      return new Pair(
          Fraction.of(top, bottom), BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }

    Pair plus(Pair other) {
      return new Pair(
          actual.plus(other.actual),
          top.multiply(other.bottom).add(other.top.multiply(bottom)),
          bottom.multiply(other.bottom));
    }

    Pair minus(Pair other) {
      return new Pair(
          actual.minus(other.actual),
          top.multiply(other.bottom).subtract(other.top.multiply(bottom)),
          bottom.multiply(other.bottom));
    }

    Pair times(Pair other) {
      return new Pair(
          actual.times(other.actual), top.multiply(other.top), bottom.multiply(other.bottom));
    }

    Pair over(Pair other) {
      var sign = BigInteger.valueOf(other.top.signum());
      return new Pair(
          actual.over(other.actual),
          top.multiply(other.bottom).multiply(sign),
          bottom.multiply(other.top.abs()));
    }

    /** Reads the fraction's text, so that none of its own arithmetic judges it. */
    Pair checked() {
      var sides = (actual + "/1").split("/", -1);
      assertThat(new BigDecimal(sides[0]).multiply(new BigDecimal(bottom)))
          .isEqualByComparingTo(new BigDecimal(top).multiply(new BigDecimal(sides[1])));
      assertThat(actual.signum()).isEqualTo(top.signum());
      assertThat(actual.rounded(3, RoundingMode.CEILING))
          .isEqualTo(new BigDecimal(top).divide(new BigDecimal(bottom), 3, RoundingMode.CEILING));
      return this;
    }
  }

  @Test
  void chainsOfStepsOnTermsOfEveryLengthAreExact() {
    var random = new Random(1);
    for (int chain = 0; chain < 3000; chain++) {
      var value = pair(random);
      for (int step = 0; step < 4; step++) {
        var other = random.nextInt(4) == 0 ? value : pair(random);
        assertThat(Integer.signum(value.actual.compareTo(other.actual)))
            .isEqualTo(
                value.top.multiply(other.bottom).compareTo(other.top.multiply(value.bottom)));
        value =
            switch (random.nextInt(other.top.signum() == 0 ? 3 : 4)) {
              case 0 -> value.plus(other).checked();
              case 1 -> value.minus(other).checked();
              case 2 -> value.times(other).checked();
              default -> value.over(other).checked();
            };
      }
    }
  }

  /** The largest terms of two lengths give the largest product that those lengths allow. */
  @ParameterizedTest
  @ValueSource(ints = {61, 62, 63, 64, 65})
  void productsThatJustFitOrJustDoNotCanBeAddedUp(int bits) {
    for (int first = 2; first < 62 && first < bits; first++) {
      for (long sign : new long[] {1, -1}) {
        long a = (1L << first) - 1;
        long b = -1L >>> (Long.SIZE - (bits - first));
        var product = Pair.of(sign * a, 1).times(Pair.of(b, 1)).checked();
        var twice = product.plus(product).checked();
        twice.plus(twice).checked();
        Pair.of(sign * a, a - 2).plus(Pair.of(sign * b, b)).checked();
        Pair.of(sign, a).times(Pair.of(1, b)).plus(Pair.of(1, 3)).checked();
      }
    }
  }

  @Test
  void theEndsOfALongAreOrdinaryNumbers() {
    var least = Pair.of(Long.MIN_VALUE, 1).checked();
    var most = Pair.of(Long.MAX_VALUE, 1).checked();
    var half = Pair.of(Long.MIN_VALUE / 2, 1);

    for (var one : List.of(least, most, half, half.plus(half))) {
      for (var other : List.of(least, most, half, Pair.of(-1, 1))) {
        one.plus(other).checked();
        one.minus(other).checked();
        one.times(other).checked();
        one.over(other).checked();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "999999999999999999",
        "9999999999999999999",
        "0.999999999999999999",
        "0.0000000000000000001",
        "9.999999999999999999",
        "9223372036854775808",
        "1e18",
        "1e19",
        "0e-30",
        "1.000000000000000000000"
      })
  void aDecimalAboutTheLengthOfALongKeepsItsValue(BigDecimal decimal) {
    for (var value : List.of(decimal, decimal.negate())) {
      assertThat(Fraction.of(value).decimal().orElseThrow()).isEqualByComparingTo(value);
    }
  }

  /** Half of the terms lie beside a power of two. */
  private static long term(Random random) {
    long most = Long.MAX_VALUE >>> random.nextInt(63);
    return Math.max(
        1,
        random.nextBoolean()
            ? most - random.nextInt(2)
            : (random.nextLong() & most) + (most == Long.MAX_VALUE ? 0 : 1));
  }

  private static Pair pair(Random random) {
    return Pair.of(random.nextBoolean() ? term(random) : -term(random), term(random));
  }
}

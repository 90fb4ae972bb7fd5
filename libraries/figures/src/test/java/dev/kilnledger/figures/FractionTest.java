package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractionTest {
  @Test
  void arithmeticAgreesWithCrossMultiplicationOnSmallAndLargeTerms() {
    var random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int bits = new int[] {5, 40, 62, 64, 200, 5000}[i % 6];
      var a = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
      var b = new BigInteger(bits, random).add(BigInteger.ONE);
      var c = new BigInteger(bits, random).add(BigInteger.ONE).negate();
      var d = new BigInteger(bits, random).add(BigInteger.ONE);
      var x = of(a, b);
      var y = of(c, d);

      assertThat(x.plus(y)).isEqualTo(of(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
      assertThat(x.times(y))
          .isEqualTo(of(a.multiply(c), b.multiply(d)))
          .hasSameHashCodeAs(of(a.multiply(c), b.multiply(d)));
      assertThat(x.over(y).times(y).minus(x).isZero()).isTrue();
      assertThat(Integer.signum(x.compareTo(y))).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "44/12, 11/3",
    "44/100, 0.44",
    "1/8, 0.125",
    "-3/6, -0.5",
    "3/-9, -1/3",
    "1200, 1200",
    "1.50, 1.5",
    "0/7, 0"
  })
  void isWrittenAsADecimalWhereOneEndsAndReadsBack(String given, String written) {
    assertThat(Fraction.parse(given)).hasToString(written).isEqualTo(Fraction.parse(written));
  }

  @ParameterizedTest
  @CsvSource({
    "1/8, 2, 0.13",
    "-1/8, 2, -0.13",
    "2/3, 6, 0.666667",
    "61234.5675, 3, 61234.568",
    "0.4449, 2, 0.44"
  })
  void aHalfRoundsAwayFromZero(String value, int places, BigDecimal rounded) {
    assertThat(Fraction.parse(value).rounded(places)).isEqualTo(rounded);
  }

  @Test
  void termsAtTheEdgeOfALongDoNotOverflow() {
    var edges =
        IntStream.of(0, 1, 30, 31, 32, 61, 62, 63, 64)
            .mapToObj(BigInteger.ONE::shiftLeft)
            .flatMap(power -> Stream.of(power, power.add(power).subtract(BigInteger.ONE)))
            .toList();
    for (var a : Stream.concat(edges.stream(), edges.stream().map(BigInteger::negate)).toList()) {
      for (var b : edges) {
        for (var c : edges) {
          var x = of(a, b);
          var y = of(c, BigInteger.valueOf(3));
          var threeA = a.multiply(BigInteger.valueOf(3));
          var threeB = b.multiply(BigInteger.valueOf(3));
          assertLowestTerms(x.plus(y), threeA.add(c.multiply(b)), threeB);
          assertLowestTerms(x.plus(x).plus(x), threeA, b);
          assertLowestTerms(x.times(y), a.multiply(c), threeB);
          assertLowestTerms(y.over(x), c.multiply(b), threeA);
          assertThat(Integer.signum(x.compareTo(y))).isEqualTo(threeA.compareTo(c.multiply(b)));
        }
      }
    }
    assertThat(Fraction.of(Long.MIN_VALUE).negated()).hasToString("9223372036854775808");
  }

  @Test
  void aLongChainOfStepsIsWrittenInLowestTerms() {
    var value = Fraction.ONE;
    for (int n = 1; n <= 2000; n++) {
      value =
          value.times(Fraction.of(n, n + 1)).plus(Fraction.of(1, n)).minus(Fraction.of(2, 2L * n));
    }
    assertThat(value).hasToString("1/2001");
  }

  private static void assertLowestTerms(Fraction actual, BigInteger top, BigInteger bottom) {
    var written = actual.toString();
    if (written.contains("/")) {
      var common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
      assertThat(written).isEqualTo(top.divide(common) + "/" + bottom.divide(common));
    } else {
      assertThat(new BigDecimal(written))
          .isEqualByComparingTo(new BigDecimal(top).divide(new BigDecimal(bottom)));
    }
  }

  @Test
  void aTelescopingSumOfUnlikeDenominatorsIsExact() {
    var terms =
        IntStream.rangeClosed(1, 5000).mapToObj(n -> Fraction.of(1, (long) n * (n + 1))).toList();

    assertThat(Fraction.sum(terms)).isEqualTo(Fraction.of(5000, 5001));
  }

  @Test
  void divisionByZeroFails() {
    assertThatThrownBy(() -> Fraction.ONE.over(Fraction.ZERO))
        .isInstanceOf(ArithmeticException.class);
  }

  private static Fraction of(BigInteger top, BigInteger bottom) {
    return Fraction.of(new BigDecimal(top)).over(Fraction.of(new BigDecimal(bottom)));
  }

  @Test
  void anEqualValueIsNeitherAboveNorBelow() {
    var third = Fraction.of(1, 3);

    assertThat(List.of(Fraction.of(1, 4), Fraction.of(2, 6), Fraction.of(1, 2)))
        .extracting(other -> third.isAbove(other) + " " + third.isBelow(other))
        .containsExactly("true false", "false false", "false true");
  }

  @ParameterizedTest
  @CsvSource({"-2/3, 2/3", "2/3, 2/3", "0, 0"})
  void theAbsoluteValueHasNoSign(String value, String absolute) {
    assertThat(Fraction.parse(value).abs()).hasToString(absolute);
  }

  @ParameterizedTest
  @CsvSource({"1200, 1200", "3/2, 1.5", "2/3, 0.667", "-1/3000, 0", "1999999/2000, 1000"})
  void aShortenedValueHasNeitherTrailingZerosNorAnExponent(String value, String shortened) {
    assertThat(Fraction.parse(value).shortened(3)).hasToString(shortened);
  }

  @Test
  void onlyAValueThatEndsHasADecimal() {
    assertThat(Fraction.of(3, 24).decimal()).contains(new BigDecimal("0.125"));
    assertThat(Fraction.of(44, 12).decimal()).isEmpty();
  }

  @Test
  void hashCodesTellNearValuesApart() {
    assertThat(IntStream.range(1, 100).map(n -> Fraction.of(n, 1000).hashCode()))
        .doesNotHaveDuplicates();
  }

  @Test
  void longTermsThatCancelAreWrittenInLowestTerms() {
    var large = of(BigInteger.valueOf(3).pow(1000), BigInteger.valueOf(7).pow(500));

    assertThat(large.plus(Fraction.of(1, 3)).minus(large)).hasToString("1/3");
    assertThat(large.times(Fraction.of(-5, 2)).over(large)).hasToString("-2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "0.00",
        "7.",
        ".5",
        "0.050",
        "-1.25",
        "1E+3",
        "999999999999999999",
        "9999999999999999999",
        "0.0000000000000001",
        "123456789.123456789"
      })
  void aDecimalIsParsedAsTheJdkReadsIt(String text) {
    assertThat(Fraction.parse(text).rounded(20)).isEqualByComparingTo(new BigDecimal(text));
    assertThat(Fraction.parse(text + "/0.5").rounded(20))
        .isEqualByComparingTo(new BigDecimal(text).multiply(BigDecimal.valueOf(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1.2.3", "1/", "12a"})
  void whatIsNoNumberIsNotParsed(String text) {
    assertThatThrownBy(() -> Fraction.parse(text)).isInstanceOf(NumberFormatException.class);
  }
}

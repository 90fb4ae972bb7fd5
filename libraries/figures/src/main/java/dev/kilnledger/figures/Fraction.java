package dev.kilnledger.figures;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact rational number. */
public final class Fraction implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  /** A gcd of two longer numbers costs quadratic time, so such fractions stay unreduced. */
  private static final int LONGEST_GCD_BITS = 4096;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Fraction(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Fraction of(long whole) {
    return new Fraction(BigInteger.valueOf(whole), BigInteger.ONE);
  }

  public static Fraction of(long numerator, long denominator) {
    return of(numerator).over(of(denominator));
  }

  public static Fraction of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? new Fraction(decimal.toBigIntegerExact(), BigInteger.ONE)
        : reduced(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Reads a decimal or {@code p/q}, as {@link #toString} writes them. Not for users' input. */
  public static Fraction parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? of(new BigDecimal(text))
        : parse(text.substring(0, slash)).over(parse(text.substring(slash + 1)));
  }

  /** Adds in pairs, which keeps long sums with unlike denominators from growing quadratic. */
  public static Fraction sum(List<Fraction> terms) {
    int size = terms.size();
    if (size <= 1) {
      return size == 0 ? ZERO : terms.get(0);
    }
    return sum(terms.subList(0, size / 2)).plus(sum(terms.subList(size / 2, size)));
  }

  public Fraction plus(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    var common = gcd(denominator, other.denominator);
    var mine = divide(denominator, common);
    var top =
        numerator.multiply(divide(other.denominator, common)).add(other.numerator.multiply(mine));
    if (top.signum() == 0) {
      return ZERO;
    }
    var rest = gcd(top, common);
    return new Fraction(divide(top, rest), mine.multiply(divide(other.denominator, rest)));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negated());
  }

  public Fraction times(Fraction other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    var first = gcd(numerator, other.denominator);
    var second = gcd(other.numerator, denominator);
    return new Fraction(
        divide(numerator, first).multiply(divide(other.numerator, second)),
        divide(denominator, second).multiply(divide(other.denominator, first)));
  }

  public Fraction over(Fraction divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    var top = divisor.signum() < 0 ? divisor.denominator.negate() : divisor.denominator;
    return times(new Fraction(top, divisor.numerator.abs()));
  }

  public Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  public Fraction abs() {
    return signum() < 0 ? negated() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isAbove(Fraction other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Fraction other) {
    return compareTo(other) < 0;
  }

  /** Rounded once, from the exact value. */
  public BigDecimal rounded(int places, RoundingMode mode) {
    return new BigDecimal(numerator).divide(new BigDecimal(denominator), places, mode);
  }

  /** Rounded half away from zero, keeping its trailing zeros. */
  public BigDecimal rounded(int places) {
    return rounded(places, RoundingMode.HALF_UP);
  }

  /** Rounded half away from zero, without trailing zeros or an exponent. */
  public BigDecimal shortened(int places) {
    var decimal = rounded(places).stripTrailingZeros();
    return decimal.scale() < 0 ? decimal.setScale(0) : decimal;
  }

  /** The exact decimal, where one ends. */
  public Optional<BigDecimal> decimal() {
    if (denominator.bitLength() > LONGEST_GCD_BITS) {
      return Optional.empty();
    }
    int twos = denominator.getLowestSetBit();
    int fives = 0;
    var five = BigInteger.valueOf(5);
    var rest = denominator.shiftRight(twos);
    while (rest.mod(five).signum() == 0) {
      rest = rest.divide(five);
      fives++;
    }
    return rest.equals(BigInteger.ONE)
        ? Optional.of(rounded(Math.max(twos, fives)))
        : Optional.empty();
  }

  private static Fraction reduced(BigInteger top, BigInteger bottom) {
    var common = gcd(top, bottom);
    return new Fraction(divide(top, common), divide(bottom, common));
  }

  private static BigInteger divide(BigInteger value, BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return value;
    }
    return isSmall(value) && isSmall(factor)
        ? BigInteger.valueOf(value.longValue() / factor.longValue())
        : value.divide(factor);
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    if (isSmall(a) && isSmall(b)) {
      long x = Math.abs(a.longValue());
      long y = Math.abs(b.longValue());
      while (y != 0) {
        long rest = x % y;
        x = y;
        y = rest;
      }
      return BigInteger.valueOf(x);
    }
    return Math.min(a.bitLength(), b.bitLength()) > LONGEST_GCD_BITS ? BigInteger.ONE : a.gcd(b);
  }

  private static boolean isSmall(BigInteger value) {
    return value.bitLength() < Long.SIZE - 1;
  }

  @Override
  public int compareTo(Fraction other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction fraction && compareTo(fraction) == 0;
  }

  /** From the value and not from its terms, which may be unreduced. */
  @Override
  public int hashCode() {
    return numerator.shiftLeft(Integer.SIZE).divide(denominator).hashCode();
  }

  /** The exact value: a plain decimal where one ends, else {@code p/q}. */
  @Override
  public String toString() {
    return decimal().map(BigDecimal::toPlainString).orElseGet(() -> numerator + "/" + denominator);
  }
}

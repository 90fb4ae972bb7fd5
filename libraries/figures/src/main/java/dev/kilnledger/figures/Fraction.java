package dev.kilnledger.figures;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number. Most fit two longs, and are worked in those for as long as no product
 * can overflow. The terms are reduced when they are written or would overflow, not at each step.
 */
public final class Fraction implements Comparable<Fraction> {
  /** Two products of this length can be added in a long. */
  static final int SHORT_BITS = Long.SIZE - 2;

  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  private static final int SHORT_DIGITS = 18;
  private static final long BILLION = 1_000_000_000L;
  private static final long BITS_IN_A_BILLION_FIVES = 2_321_928_095L;

  private final long top;
  private final long bottom;

  /** Where the terms are too long for the two fields above, which then mean nothing. */
  private final @Nullable LongTerms longTerms;

  private Fraction(long top, long bottom, @Nullable LongTerms longTerms) {
    this.top = top;
    this.bottom = bottom;
    this.longTerms = longTerms;
  }

  public static Fraction of(long whole) {
    return inLongs(whole, 1);
  }

  public static Fraction of(long numerator, long denominator) {
    return of(numerator).over(of(denominator));
  }

  public static Fraction of(BigDecimal decimal) {
    int scale = decimal.scale();
    if (scale >= 0 && scale <= SHORT_DIGITS && decimal.precision() <= SHORT_DIGITS) {
      long power = 1;
      for (int i = 0; i < scale; i++) {
        power *= 10;
      }
      return inLongs(decimal.scaleByPowerOfTen(scale).longValue(), power);
    }
    return of(
        scale <= 0
            ? new LongTerms(decimal.toBigIntegerExact(), BigInteger.ONE, true)
            : new LongTerms(decimal.unscaledValue(), BigInteger.TEN.pow(scale), false));
  }

  private static Fraction of(LongTerms terms) {
    if (terms.top().signum() == 0) {
      return ZERO;
    }
    return terms.fitsLongs()
        ? new Fraction(terms.top().longValue(), terms.bottom().longValue(), null)
        : new Fraction(0, 1, terms);
  }

  private static Fraction inLongs(long top, long bottom) {
    return bits(top) <= SHORT_BITS ? new Fraction(top, bottom, null) : of(terms(top, bottom));
  }

  /** Reads a decimal or {@code p/q}, as {@link #toString} writes them. Not for users' input. */
  public static Fraction parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? parse(text, 0, text.length())
        : parse(text, 0, slash).over(parse(text, slash + 1, text.length()));
  }

  /** Nearly all of a stored graph's values are a few digits, with at most a point among them. */
  private static Fraction parse(String text, int from, int to) {
    long top = 0;
    long bottom = 0;
    boolean plain = to > from && to - from <= SHORT_DIGITS;
    for (int at = from; plain && at < to; at++) {
      char next = text.charAt(at);
      if (next == '.' && bottom == 0 && at > from) {
        bottom = 1;
      } else {
        plain = next >= '0' && next <= '9';
        top = top * 10 + next - '0';
        bottom *= 10;
      }
    }
    return plain ? inLongs(top, Math.max(1, bottom)) : of(new BigDecimal(text.substring(from, to)));
  }

  /** Adds in pairs, which keeps long sums with unlike denominators from growing quadratic. */
  public static Fraction sum(List<Fraction> terms) {
    return terms.isEmpty() ? ZERO : sum(terms, 0, terms.size());
  }

  private static Fraction sum(List<Fraction> terms, int from, int to) {
    int middle = (from + to) >>> 1;
    return middle == from ? terms.get(from) : sum(terms, from, middle).plus(sum(terms, middle, to));
  }

  public Fraction plus(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (isShortWith(other)) {
      if (bottom == other.bottom) {
        return inLongs(top + other.top, bottom);
      }
      long common = LongTerms.gcd(bottom, other.bottom);
      long mine = bottom / common;
      long theirs = other.bottom / common;
      if (fits(top, theirs) && fits(other.top, mine) && fits(bottom, theirs)) {
        return inLongs(top * theirs + other.top * mine, bottom * theirs);
      }
      var lowest = lowest();
      var otherLowest = other.lowest();
      if (lowest.bottom != bottom || otherLowest.bottom != other.bottom) {
        return lowest.plus(otherLowest);
      }
    }
    return of(terms().plus(other.terms()));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negated());
  }

  public Fraction times(Fraction other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (!isShortWith(other)) {
      return of(terms().times(other.terms()));
    }
    if (fits(top, other.top) && fits(bottom, other.bottom)) {
      return new Fraction(top * other.top, bottom * other.bottom, null);
    }
    var one = lowest();
    var two = other.lowest();
    var first = new Fraction(one.top, two.bottom, null).lowest();
    var second = new Fraction(two.top, one.bottom, null).lowest();
    return fits(first.top, second.top) && fits(first.bottom, second.bottom)
        ? first.times(second)
        : of(first.terms().times(second.terms()));
  }

  /** Of a short one. It is worth a gcd where a step would otherwise leave the longs. */
  private Fraction lowest() {
    long common = LongTerms.gcd(Math.abs(top), bottom);
    return common == 1 ? this : new Fraction(top / common, bottom / common, null);
  }

  public Fraction over(Fraction divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return times(divisor.inverted());
  }

  private Fraction inverted() {
    return longTerms == null
        ? new Fraction(top < 0 ? -bottom : bottom, Math.abs(top), null)
        : of(longTerms.inverted());
  }

  public Fraction negated() {
    return longTerms == null ? new Fraction(-top, bottom, null) : of(longTerms.negated());
  }

  public Fraction abs() {
    return signum() < 0 ? negated() : this;
  }

  /** How long its longer term is, in bits: a measure of the room that it takes. */
  public int bits() {
    return longTerms == null ? Long.SIZE : longTerms.bits();
  }

  public int signum() {
    return longTerms == null ? Long.signum(top) : longTerms.top().signum();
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
    return longTerms == null
        ? BigDecimal.valueOf(top).divide(BigDecimal.valueOf(bottom), places, mode)
        : new BigDecimal(longTerms.top()).divide(new BigDecimal(longTerms.bottom()), places, mode);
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
    if (longTerms != null) {
      return decimal(longTerms.reduced().bottom());
    }
    int places = places(bottom / LongTerms.gcd(Math.abs(top), bottom));
    return places < 0 ? Optional.empty() : Optional.of(rounded(places));
  }

  /** After how many places a decimal with this lowest denominator ends, or -1 if it does not. */
  private static int places(long lowestBottom) {
    int twos = Long.numberOfTrailingZeros(lowestBottom);
    long rest = lowestBottom >> twos;
    int fives = 0;
    for (; rest % 5 == 0; rest /= 5) {
      fives++;
    }
    return rest == 1 ? Math.max(twos, fives) : -1;
  }

  private Optional<BigDecimal> decimal(BigInteger lowestBottom) {
    if (lowestBottom.bitLength() > LongTerms.LONGEST_GCD_BITS) {
      return Optional.empty();
    }
    int twos = lowestBottom.getLowestSetBit();
    var rest = lowestBottom.shiftRight(twos);
    // Only one power of five can have that many bits.
    int fives = (int) -Math.floorDiv((1 - rest.bitLength()) * BILLION, BITS_IN_A_BILLION_FIVES);
    return rest.equals(BigInteger.valueOf(5).pow(fives))
        ? Optional.of(rounded(Math.max(twos, fives)))
        : Optional.empty();
  }

  private LongTerms terms() {
    return longTerms == null ? terms(top, bottom) : longTerms;
  }

  private static LongTerms terms(long top, long bottom) {
    return new LongTerms(BigInteger.valueOf(top), BigInteger.valueOf(bottom), false);
  }

  private boolean isShortWith(Fraction other) {
    return longTerms == null && other.longTerms == null;
  }

  /** Whether their product is short. */
  private static boolean fits(long a, long b) {
    return bits(a) + bits(b) <= SHORT_BITS;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value < 0 ? -value : value);
  }

  @Override
  public int compareTo(Fraction other) {
    return isShortWith(other) && fits(top, other.bottom) && fits(other.top, bottom)
        ? Long.compare(top * other.bottom, other.top * bottom)
        : terms().compareTo(other.terms());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this || (other instanceof Fraction fraction && compareTo(fraction) == 0);
  }

  /** From the value and not from its terms, which may be unreduced. */
  @Override
  public int hashCode() {
    var terms = terms();
    return terms.top().shiftLeft(Integer.SIZE).divide(terms.bottom()).hashCode();
  }

  /** The exact value: a plain decimal where one ends, else {@code p/q}. */
  @Override
  public String toString() {
    if (longTerms == null) {
      long common = LongTerms.gcd(Math.abs(top), bottom);
      int places = places(bottom / common);
      return places < 0 ? top / common + "/" + bottom / common : rounded(places).toPlainString();
    }
    var lowest = longTerms.reduced();
    return decimal(lowest.bottom())
        .map(BigDecimal::toPlainString)
        .orElseGet(() -> lowest.top() + "/" + lowest.bottom());
  }
}

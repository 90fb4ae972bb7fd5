package dev.kilnledger.figures;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exact value with its unit and its origin. Figures are immutable and equal only to themselves:
 * one that is used in two places is one variable.
 */
public final class Figure {
  private static final ThreadLocal<int[]> LAST_HASH =
      ThreadLocal.withInitial(() -> new int[] {ThreadLocalRandom.current().nextInt()});
  private static final Figure HUNDRED_PERCENT = constant(Fraction.of(100), Unit.PERCENT, "100 %");

  private final Fraction value;
  private final Unit unit;
  private final Origin origin;
  private final @Nullable Caption caption;

  /**
   * The JVM takes longer over an object's first identity hash than over making the figure. Figures
   * that are made in turn have hashes in turn, which keeps them together in {@link FigureNumbers}.
   */
  private final int hash = LAST_HASH.get()[0]++;

  /** A figure as given, for leaves and for reading a stored graph. */
  public Figure(Fraction value, Unit unit, Origin origin, @Nullable Caption caption) {
    this.value = value;
    this.unit = unit;
    this.origin = origin;
    this.caption = caption;
  }

  public static Figure constant(Fraction value, Unit unit, String source) {
    return new Figure(value, unit, new Origin.Constant(source), null);
  }

  /** A constant written as a decimal or as {@code p/q}. */
  public static Figure constant(String value, String unit, String source) {
    return constant(Fraction.parse(value), Unit.of(unit), source);
  }

  /** The sum of nothing. */
  public static Figure zero(Unit unit) {
    return sum(unit, List.of());
  }

  public static Figure sum(Unit unit, List<Figure> terms) {
    return alike(Operator.SUM, unit, terms);
  }

  public static Figure highest(List<Figure> figures) {
    return alike(Operator.HIGHEST, figures.get(0).unit, figures);
  }

  public Figure plus(Figure other) {
    return alike(Operator.SUM, unit, List.of(this, other));
  }

  public Figure minus(Figure other) {
    return alike(Operator.DIFFERENCE, unit, List.of(this, other));
  }

  public Figure times(Figure other) {
    return with(Operator.PRODUCT, other, unit.times(other.unit));
  }

  public Figure over(Figure divisor) {
    return with(Operator.QUOTIENT, divisor, unit.over(divisor.unit));
  }

  public Figure overOrZero(Figure divisor) {
    return with(Operator.QUOTIENT_OR_ZERO, divisor, unit.over(divisor.unit));
  }

  /** A percentage as a plain ratio: 94 % is 0.94. */
  public Figure share() {
    return over(HUNDRED_PERCENT);
  }

  /** What a percentage leaves of the whole: 15 % leaves 85 %. */
  public Figure remainder() {
    return HUNDRED_PERCENT.minus(this);
  }

  /** The whole raised by a percentage: 2 % gives 102 %. */
  public Figure onTop() {
    return HUNDRED_PERCENT.plus(this);
  }

  /** A plain ratio as a percentage. */
  public Figure asPercent() {
    return times(HUNDRED_PERCENT);
  }

  public Figure roundedHalfUp(int places) {
    return operation(Operator.ROUND_HALF_UP, unit, List.of(this), places);
  }

  /** Up to the next whole number; one that is whole already stays. */
  public Figure roundedUp() {
    return operation(Operator.ROUND_UP, unit, List.of(this), 0);
  }

  /** This figure, showing the ones that were set aside for it. */
  public Figure insteadOf(List<Figure> setAside) {
    return setAside.isEmpty()
        ? this
        : operation(
            Operator.INSTEAD, unit, Stream.concat(Stream.of(this), setAside.stream()).toList(), 0);
  }

  /** The same value as a figure of its own. This one stays beneath it, and keeps its identity. */
  public Figure same() {
    return new Figure(value, unit, handedOn(), null);
  }

  private Origin handedOn() {
    return new Origin.Operation(Operator.SAME, List.of(this), 0);
  }

  /**
   * An unnamed operation gives a named copy, to be used in its place. A leaf, or a figure that has
   * a name, stays beneath the result.
   */
  public Figure named(Caption name) {
    boolean unnamed = caption == null && origin instanceof Origin.Operation;
    return new Figure(value, unit, unnamed ? origin : handedOn(), name);
  }

  public Fraction value() {
    return value;
  }

  public Unit unit() {
    return unit;
  }

  public Origin origin() {
    return origin;
  }

  public @Nullable Caption caption() {
    return caption;
  }

  /** The decimal places to which this figure was rounded, if it was. */
  public Optional<Integer> places() {
    if (origin instanceof Origin.Operation operation) {
      if (operation.operator() == Operator.SAME) {
        return operation.operands().get(0).places();
      }
      return operation.operator().rounds() ? Optional.of(operation.places()) : Optional.empty();
    }
    return Optional.empty();
  }

  private Figure with(Operator operator, Figure other, Unit result) {
    var made = new Origin.Operation(operator, List.of(this, other), 0);
    return new Figure(operator.apply(value, other.value), result, made, null);
  }

  private static Figure alike(Operator operator, Unit unit, List<Figure> operands) {
    for (int i = 0; i < operands.size(); i++) {
      var other = operands.get(i).unit;
      if (!other.equals(unit)) {
        throw new IllegalArgumentException(operator + " of " + other + " and " + unit);
      }
    }
    return operation(operator, unit, List.copyOf(operands), 0);
  }

  private static Figure operation(Operator operator, Unit unit, List<Figure> operands, int places) {
    var origin = new Origin.Operation(operator, operands, places);
    return new Figure(origin.evaluate(), unit, origin, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return (caption == null ? "" : caption.name() + " = ") + value + " " + unit;
  }
}

package dev.kilnledger.figures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A unit that a user may type, with its size in the unit of its dimension. */
public record Measure(Unit unit, Dimension dimension, Fraction size) {
  private static final Map<List<Unit>, Figure> CONVERSIONS = new ConcurrentHashMap<>();

  /** Reads a unit as people type it: full-width forms, any case, or Chinese or English words. */
  public static Optional<Measure> parse(String typed) {
    return UnitSpellings.parse(typed);
  }

  /** Whether a unit is typed exactly as it is listed, and so is read without a search. */
  public static boolean isUsualSpelling(String typed) {
    return UnitSpellings.isExact(typed);
  }

  public static Measure of(String symbol) {
    return parse(symbol).orElseThrow(() -> new IllegalArgumentException("no unit " + symbol));
  }

  /** The unit in which formulas take this dimension. */
  public static Measure of(Dimension dimension) {
    return new Measure(dimension.unit(), dimension, Fraction.ONE);
  }

  /** The same amount in this measure's unit. The conversion shows in the graph. */
  public Figure convert(Figure figure, Measure from) {
    if (from.dimension != dimension) {
      throw new IllegalArgumentException(from.unit + " cannot become " + unit);
    }
    return from.unit.equals(unit)
        ? figure
        : figure.times(
            CONVERSIONS.computeIfAbsent(List.of(from.unit, unit), key -> conversion(from)));
  }

  private Figure conversion(Measure from) {
    return Figure.constant(from.size.over(size), unit.over(from.unit), from.unit + " → " + unit);
  }
}

package dev.kilnledger.calculation.worksheet;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * A year's figure, and its months where the input has them. Input for the year alone is never
 * divided by twelve, so the months of a sum cover only its monthly terms.
 */
public record Series(Figure year, SortedMap<Integer, Figure> months) {
  public static Series yearly(Figure year) {
    return new Series(year, Collections.emptySortedMap());
  }

  public static Series monthly(Unit unit, SortedMap<Integer, Figure> months) {
    return new Series(Figure.sum(unit, List.copyOf(months.values())), months);
  }

  public static Series zero(Unit unit) {
    return yearly(Figure.zero(unit));
  }

  public static Series sum(Unit unit, List<Series> terms) {
    var byMonth = new TreeMap<Integer, List<Figure>>();
    for (var term : terms) {
      term.months.forEach(
          (month, figure) -> byMonth.computeIfAbsent(month, key -> new ArrayList<>()).add(figure));
    }
    var months = new TreeMap<Integer, Figure>();
    byMonth.forEach((month, figures) -> months.put(month, Figure.sum(unit, figures)));
    return new Series(Figure.sum(unit, terms.stream().map(Series::year).toList()), months);
  }

  public boolean isMonthly() {
    return !months.isEmpty();
  }

  /** A parameter's value in a month: the month's own, else the year's. */
  public Figure in(int month) {
    return months.getOrDefault(month, year);
  }

  /** Applies a step that is proportional to the figure to the year and to each month. */
  public Series map(UnaryOperator<Figure> step) {
    return with(this, (figure, same) -> step.apply(figure));
  }

  /** Applies a formula to this amount and a parameter, for the year and for each month. */
  public Series with(Series parameter, BinaryOperator<Figure> formula) {
    var result = new TreeMap<Integer, Figure>();
    months.forEach(
        (month, figure) -> result.put(month, formula.apply(figure, parameter.in(month))));
    return new Series(formula.apply(year, parameter.year), result);
  }

  /** This amount less another. A month that only the other has becomes negative. */
  public Series minus(Series other) {
    var result = new TreeMap<>(months);
    other.months.forEach(
        (month, figure) ->
            result.put(month, months.getOrDefault(month, Figure.zero(year.unit())).minus(figure)));
    return new Series(year.minus(other.year), result);
  }
}

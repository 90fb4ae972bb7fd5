package dev.kilnledger.calculation.worksheet;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Numeral;
import dev.kilnledger.binding.Quantity;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Makes the leaves of one graph, each once, so that a value used twice is one variable. */
public final class Leaves {
  private final Factors factors;
  private final Map<String, Figure> rows = new HashMap<>();

  public Leaves(Factors factors) {
    this.factors = factors;
  }

  /** In the unit in which the formulas take its dimension. */
  public Figure of(Quantity quantity) {
    return of(quantity, Measure.of(quantity.dimension()));
  }

  public Figure of(Quantity quantity, Measure wanted) {
    return wanted.convert(quantity.leaf(), quantity.measure());
  }

  public Figure of(Numeral numeral, Unit unit) {
    return numeral.leaf(unit);
  }

  public Figure percent(Numeral numeral) {
    return of(numeral, Unit.PERCENT);
  }

  public static Figure fromContext(String pointer, BigDecimal value, Unit unit, Text label) {
    return new Figure(Fraction.of(value), unit, new Origin.FromContext(pointer, label), null);
  }

  /** A row's value, in the unit in which the formulas take its dimension. */
  public Optional<Figure> factor(String key) {
    return factors
        .find(key)
        .flatMap(
            found -> Optional.ofNullable(found.row().value()).map(value -> factor(found, value)));
  }

  /** One of a row's numbers, such as the upper end of its range. */
  public Figure factor(Factors.Row found, BigDecimal value) {
    var row = found.row();
    return rows.computeIfAbsent(
        row.key() + " " + value,
        key -> {
          var symbol = requireNonNullElse(row.unit(), "1");
          var measure = Measure.parse(symbol);
          var leaf =
              new Figure(
                  Fraction.of(value),
                  measure.map(Measure::unit).orElseGet(() -> Unit.of(symbol)),
                  new Origin.Factor(found.factorSet(), row.key(), row.source()),
                  null);
          return measure
              .map(typed -> Measure.of(typed.dimension()).convert(leaf, typed))
              .orElse(leaf);
        });
  }
}

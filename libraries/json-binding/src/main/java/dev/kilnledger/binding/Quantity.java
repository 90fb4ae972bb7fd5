package dev.kilnledger.binding;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Measure;
import java.math.BigDecimal;

/** A value and its unit, as typed, with the pointer of the object that holds them. */
public record Quantity(Numeral number, Measure measure) {
  public Quantity(BigDecimal value, Measure measure, String pointer) {
    this(new Numeral(value, pointer), measure);
  }

  public BigDecimal value() {
    return number.value();
  }

  public String pointer() {
    return number.pointer();
  }

  /** In the unit that was typed. */
  public Figure leaf() {
    return number.leaf(measure.unit());
  }

  public Dimension dimension() {
    return measure.dimension();
  }
}

package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as a verification's papers print them. */
public final class PrintedAmounts {
  private static final Fraction LARGE = Fraction.of(100);

  private PrintedAmounts() {}

  /** A proposed value has its unit as it was typed. */
  public static String of(Amount amount) {
    var unit =
        Measure.parse(amount.unit())
            .map(measure -> Printable.unit(measure.unit()))
            .orElseGet(() -> Printable.unit(Unit.of(amount.unit())));
    return (amount.value().toPlainString() + (unit.startsWith("10") ? "×" : " ") + unit).strip();
  }

  public static String of(ProposedValue proposed) {
    return of(new Amount(proposed.value(), requireNonNullElse(proposed.unit(), "%")));
  }

  /** With only the digits that a reader can use. */
  public static BigDecimal readable(Fraction value) {
    return value.shortened(value.abs().isAbove(LARGE) ? 4 : 6);
  }

  /** A value of the report, with only the digits that a reader can use. */
  public static String readable(Amount amount) {
    return of(new Amount(readable(Fraction.of(amount.value())), amount.unit()));
  }

  public static String signed(BigDecimal change) {
    return (change.signum() > 0 ? "+" : "") + change.toPlainString();
  }

  /** A cell that a workbook holds as a number, with the places that the value has. */
  public static Cell cell(@Nullable BigDecimal value) {
    if (value == null) {
      return Cell.DASH;
    }
    var figure = new Figure(Fraction.of(value), Unit.ONE, new Origin.Constant("核查"), null);
    return Cell.of(figure, Math.max(0, value.scale()));
  }
}

package dev.kilnledger.calculation.worksheet;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** How far the meters of an amount can be trusted. */
public record Accuracy(BigDecimal percent, boolean calibrated) {
  /** Of readings from both. */
  public Accuracy worst(@Nullable Accuracy other) {
    return other == null
        ? this
        : new Accuracy(percent.max(other.percent), calibrated && other.calibrated);
  }
}

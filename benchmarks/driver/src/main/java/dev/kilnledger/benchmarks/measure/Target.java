package dev.kilnledger.benchmarks.measure;

import java.math.BigDecimal;

/** The bound that a ratio should keep. */
public record Target(double bound, boolean isFloor) {
  public static Target atLeast(double bound) {
    return new Target(bound, true);
  }

  public static Target atMost(double bound) {
    return new Target(bound, false);
  }

  String judge(double ratio) {
    boolean met = isFloor ? ratio >= bound : ratio <= bound;
    return (isFloor ? "≥ " : "≤ ")
        + BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()
        + (met ? ", met" : ", **missed**");
  }
}

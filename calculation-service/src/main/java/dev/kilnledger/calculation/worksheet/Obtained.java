package dev.kilnledger.calculation.worksheet;

/** How the value of a parameter was obtained (获取方式). */
public enum Obtained {
  MEASURED,
  DEFAULT,
  CALCULATED
}

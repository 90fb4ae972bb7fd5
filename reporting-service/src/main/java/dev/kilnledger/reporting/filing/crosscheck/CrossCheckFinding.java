package dev.kilnledger.reporting.filing.crosscheck;

import dev.kilnledger.messages.FindingCode;
import dev.kilnledger.messages.Severity;

/** What a second source brings to light. */
public enum CrossCheckFinding implements FindingCode {
  CROSS_CHECK_DIFFERENCE,
  CROSS_CHECK_NOT_COMPARABLE;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}

package dev.kilnledger.reporting.filing.context;

import dev.kilnledger.messages.FindingCode;
import dev.kilnledger.messages.Severity;

/** That a revision's context is out of date. */
public enum ContextFinding implements FindingCode {
  EARLIER_YEARS_CHANGED,
  METER_REGISTER_CHANGED;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}

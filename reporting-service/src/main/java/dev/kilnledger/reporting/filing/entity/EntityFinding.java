package dev.kilnledger.reporting.filing.entity;

import dev.kilnledger.messages.FindingCode;
import dev.kilnledger.messages.Severity;

/** What is pointed out about an entity. */
public enum EntityFinding implements FindingCode {
  CREDIT_CODE_CHECK_DIGIT,
  CREDIT_CODE_CHARACTER;

  @Override
  public Severity severity() {
    return Severity.WARNING;
  }
}

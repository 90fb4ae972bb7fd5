package dev.kilnledger.reporting.filing.submission;

/** How far the calculation of a revision has come. */
public enum Calculation {
  PENDING,
  DONE,
  FAILED
}

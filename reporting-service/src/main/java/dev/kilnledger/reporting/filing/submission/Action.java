package dev.kilnledger.reporting.filing.submission;

/** A step of the review. */
public enum Action {
  REVIEW,
  SIGN,
  VERIFY,
  FILE,
  RETURN,
  VOID
}

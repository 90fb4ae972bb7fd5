package dev.kilnledger.reporting.filing.submission;

/** What a verifier concludes. */
public enum Opinion {
  CONFORMING,
  ADJUSTED,
  ADVERSE
}

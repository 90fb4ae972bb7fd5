package dev.kilnledger.reporting.filing.evidence;

/** The accreditation that a test report bears, as the uploader states it. */
public enum Mark {
  CMA,
  CNAS,
  BOTH
}

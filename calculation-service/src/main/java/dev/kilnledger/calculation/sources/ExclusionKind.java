package dev.kilnledger.calculation.sources;

/** Why a source is outside. Each method accepts some of these. */
public enum ExclusionKind {
  ANCILLARY,
  CONSTRUCTION,
  RESEARCH,
  LIVING,
  COLD_REPAIR,
  VEHICLES,
  ABNORMAL_OPERATION
}

package dev.kilnledger.calculation.worksheet;

/** A subject that each standard treats in a clause of its own. */
public enum Topic {
  BOUNDARY,
  COMBUSTION,
  FUEL_DATA,
  PROCESS,
  MATERIAL_DATA,
  POWER_AND_HEAT,
  POWER_AND_HEAT_DATA,
  OUTPUT,
  TOTAL,
  QUALITY,
  FORM
}

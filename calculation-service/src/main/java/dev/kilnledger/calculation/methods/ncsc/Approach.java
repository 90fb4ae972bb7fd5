package dev.kilnledger.calculation.methods.ncsc;

import dev.kilnledger.calculation.methods.ncsc.NcscActivity.Facility;
import dev.kilnledger.calculation.worksheet.Series;

/** The one way in which a kind of direct emission is counted. §7.2.1 puts measurement first. */
enum Approach {
  MEASURED,
  CARBON_BALANCE,
  CALCULATED;

  static Approach toCombustion(Facility facility) {
    return of(facility, FlueGas.Covers.PROCESS);
  }

  static Approach toProcess(Facility facility) {
    return of(facility, FlueGas.Covers.COMBUSTION);
  }

  private static Approach of(Facility facility, FlueGas.Covers onlyTheOther) {
    if (facility.flueGas().isEmpty()) {
      return facility.carbonBalance() == null ? CALCULATED : CARBON_BALANCE;
    }
    return facility.flueGasCovers() == onlyTheOther ? CALCULATED : MEASURED;
  }

  /** What emissions that were calculated from factors add to the total. */
  Series counted(Series calculated) {
    return this == CALCULATED ? calculated : FacilityEmissions.setAside(calculated.year());
  }
}

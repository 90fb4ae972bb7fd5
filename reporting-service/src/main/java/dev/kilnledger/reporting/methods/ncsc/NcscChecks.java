package dev.kilnledger.reporting.methods.ncsc;

import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import java.util.Optional;

/** What chapter 8 asks of the quality of data. */
final class NcscChecks implements QualityChecks {
  @Override
  public String clause(Requirement requirement) {
    return switch (requirement) {
      case FUEL_TESTS, MATERIAL_TESTS, FUEL_RECORDS, POWER_AND_HEAT_RECORDS -> "§8.3";
      case METERS_REGISTERED, METERS_CALIBRATED, METER_STATE_CURRENT -> "§8.3";
      case MEASUREMENT_CONTINUED, INTENSITY_STEADY, SOURCES_COMPLETE -> "§8.3";
      case EVIDENCE_KEPT, CROSS_CHECKS -> "§8.1";
      case METER_CLASSES -> "GB/T 32151.7 表 2";
    };
  }

  @Override
  public Optional<String> yearlyCalibration(boolean ofFuel) {
    return Optional.of("§8.3");
  }
}

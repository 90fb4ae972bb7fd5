package dev.kilnledger.reporting.methods.chongqing;

import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import java.util.Optional;

/** What the guide asks of the quality of data. For calibration it goes by the certificate. */
final class ChongqingChecks implements QualityChecks {
  @Override
  public String clause(Requirement requirement) {
    return switch (requirement) {
      case FUEL_TESTS -> "§5.2 a)";
      case MATERIAL_TESTS -> "§6.2";
      case FUEL_RECORDS -> "§5.2";
      case POWER_AND_HEAT_RECORDS -> "§7.2";
      case EVIDENCE_KEPT -> "§10 c)";
      case CROSS_CHECKS -> "§10 d)";
      case METERS_REGISTERED, METERS_CALIBRATED -> "§10 b)";
      case METER_CLASSES -> "GB/T 32151.7 表 2";
      case METER_STATE_CURRENT, MEASUREMENT_CONTINUED -> "§10";
      case INTENSITY_STEADY -> "§11";
      case SOURCES_COMPLETE -> "附表 1.1 注 1 d)";
    };
  }

  @Override
  public Optional<String> accreditedFuelTests() {
    return Optional.of("§5.2 a), §10");
  }

  @Override
  public boolean acceptsSupplierDocuments() {
    return false;
  }
}

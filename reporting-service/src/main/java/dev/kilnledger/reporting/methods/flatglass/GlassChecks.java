package dev.kilnledger.reporting.methods.flatglass;

import dev.kilnledger.reporting.methods.QualityChecks;
import dev.kilnledger.reporting.methods.Requirement;
import java.util.Optional;

/** What the standard asks of the quality of data. */
final class GlassChecks implements QualityChecks {
  @Override
  public String clause(Requirement requirement) {
    return switch (requirement) {
      case FUEL_TESTS -> "§5.2.2";
      case MATERIAL_TESTS -> "§5.3";
      case FUEL_RECORDS -> "§6.2.2.2";
      case POWER_AND_HEAT_RECORDS -> "§5.4";
      case EVIDENCE_KEPT -> "§7 d)";
      case CROSS_CHECKS, INTENSITY_STEADY -> "§7 e)";
      case METERS_REGISTERED -> "§5.5 c)";
      case METERS_CALIBRATED -> "§5.5 g)";
      case METER_CLASSES -> "§5.2.1 表 2";
      case METER_STATE_CURRENT -> "§5.5";
      case MEASUREMENT_CONTINUED -> "§7";
      case SOURCES_COMPLETE -> "§7 b)";
    };
  }

  @Override
  public Optional<String> ownTestPreferred(String field) {
    return field.equals("massPercent") ? Optional.of("§5.3.3") : Optional.empty();
  }

  /** Table 2 lists only the meters of fuels. */
  @Override
  public Optional<String> yearlyCalibration(boolean ofFuel) {
    return ofFuel ? Optional.of(clause(Requirement.METER_CLASSES)) : Optional.empty();
  }

  @Override
  public boolean meterClassesBind() {
    return true;
  }
}

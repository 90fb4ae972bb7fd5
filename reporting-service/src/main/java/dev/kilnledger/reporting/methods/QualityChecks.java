package dev.kilnledger.reporting.methods;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a method asks of the quality of data. It cites a clause for each {@link Requirement}, and
 * overrides a further rule where its standard has that.
 */
public interface QualityChecks {
  /** A registered method has one for each. */
  @Nullable String clause(Requirement requirement);

  /** The clause that demands an accredited laboratory's report of a fuel's test. */
  default Optional<String> accreditedFuelTests() {
    return Optional.empty();
  }

  /** Whether a supplier's document does in place of a material's test report. */
  default boolean acceptsSupplierDocuments() {
    return true;
  }

  /** The clause that ranks a supplier's value of this field below the plant's own test. */
  default Optional<String> ownTestPreferred(String field) {
    return Optional.empty();
  }

  /** The clause that has a meter calibrated each year, however long its certificate holds. */
  default Optional<String> yearlyCalibration(boolean ofFuel) {
    return Optional.empty();
  }

  /** Whether the accuracy classes of fuel meters bind, and are not only a yardstick. */
  default boolean meterClassesBind() {
    return false;
  }
}

package dev.kilnledger.reporting.registry.meter;

import static dev.kilnledger.reporting.platform.store.TestDatabase.FIRST_PAGE;
import static dev.kilnledger.reporting.platform.store.TestDatabase.holding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import dev.kilnledger.reporting.platform.store.Times;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@StoreTest
class MeterStoreTest {
  private final TestDatabase database;
  private final String plant;

  MeterStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  /** In days from today. The list asks for the next 30. */
  @ParameterizedTest
  @CsvSource({
    ",, true",
    "30,, true",
    "31,, false",
    "10, 20, true",
    "10, 10, false",
    "-20, -2, false"
  })
  void aMeterIsDueIfItsCalibrationEndsByThenWhileItServes(
      Integer validFor, Integer retiredIn, boolean due) {
    var today = Times.today();
    var details =
        new MeterDetails(
            "地磅",
            Measured.MATERIAL,
            BigDecimal.ONE,
            null,
            null,
            null,
            null,
            null,
            retiredIn == null ? null : today.plusDays(retiredIn));
    var calibrations =
        Stream.ofNullable(validFor)
            .map(
                days ->
                    new Calibration(today.minusYears(1), today.plusDays(days), null, null, null))
            .toList();
    var meter = new Instrument("M1", details, calibrations);
    database.run(() -> MeterStore.save(plant, meter));
    var caller = holding(Grant.at(Role.PREPARER, plant));

    assertThat(
            database
                .run(() -> MeterStore.list(caller, null, today.plusDays(30), FIRST_PAGE))
                .items())
        .hasSize(due ? 1 : 0);
    assertThat(database.run(() -> MeterStore.list(caller, null, null, FIRST_PAGE)).items())
        .containsExactly(new MeterStore.Listed(plant, meter));
  }
}

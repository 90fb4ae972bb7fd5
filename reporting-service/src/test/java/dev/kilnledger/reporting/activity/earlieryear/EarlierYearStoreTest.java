package dev.kilnledger.reporting.activity.earlieryear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

@StoreTest
class EarlierYearStoreTest {
  private final TestDatabase database;
  private final String plant;

  EarlierYearStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aYearOfRecordIsItsSignedRevisionAndTheNewestResultMayBeADraft() {
    var signed = database.sign(database.report(plant, 2023, "own"));
    database.calculate(database.revise(signed, "a later draft"));
    database.report(plant, 2024, "own");
    database.sign(database.report(plant, 2024, "other"));
    database.sign(database.report(plant, 2021, "own"));

    assertThat(database.run(() -> EarlierYearStore.ofRecord(plant, "own", 2022, 2024)))
        .containsExactly(
            new EarlierYearStore.CalculatedYear(2023, signed, 1, database.content("{}")));
    assertThat(database.run(() -> EarlierYearStore.newestCalculated(plant, "own")))
        .contains(
            new EarlierYearStore.CalculatedYear(
                2023, signed, 2, database.content("a later draft")));
  }

  @Test
  void aYearThatIsEnteredAgainIsReplaced() {
    List.of(year(2022, "a"), year(2023, "a"), year(2024, "a"), year(2022, "b"))
        .forEach(year -> database.run(() -> EarlierYearStore.save(plant, year)));
    assertThat(database.run(() -> EarlierYearStore.entered(plant, 2022, 2023)))
        .containsExactly(year(2023, "a"), year(2022, "b"));
  }

  private static EarlierYear year(int year, String reference) {
    return new EarlierYear(
        year, "own", "entered", reference, null, List.of(), List.of(), List.of(), null, null);
  }
}

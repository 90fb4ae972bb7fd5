package dev.kilnledger.reporting.compliance.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import org.junit.jupiter.api.Test;

@StoreTest
class StoredReportStoreTest {
  private final TestDatabase database;
  private final String plant;

  StoredReportStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void anEstimateTakesTheRevisionOfRecordOrElseTheNewestUpToItsYear() {
    database.revise(database.sign(database.report(plant, 2024, "own")), "a later draft");
    database.revise(database.report(plant, 2025, "other"), "the newest draft");
    database.report(plant, 2026, "own");

    assertThat(database.run(() -> StoredReportStore.until(plant, 2025)))
        .extracting(report -> report.submission().year(), report -> report.revision().number())
        .containsExactlyInAnyOrder(tuple(2024, 1), tuple(2025, 2));
  }
}

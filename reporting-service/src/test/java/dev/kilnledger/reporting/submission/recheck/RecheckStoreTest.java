package dev.kilnledger.reporting.submission.recheck;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import org.junit.jupiter.api.Test;

@StoreTest
class RecheckStoreTest {
  private final TestDatabase database;
  private final String plant;

  RecheckStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aQueuedRevisionWaitsUntilItsFindingsAreSaved() {
    var revision = database.calculate(database.report(plant, "own"));
    database.update("insert into recheck (revision_id) values ($1)", revision);
    assertThat(database.run(() -> RecheckStore.waiting(1000))).contains(revision);
    assertThat(database.run(() -> RecheckStore.findings(revision))).isNull();

    database.run(() -> RecheckStore.save(revision, "[]"));

    assertThat(database.run(() -> RecheckStore.waiting(1000))).doesNotContain(revision);
    assertThat(database.run(() -> RecheckStore.findings(revision))).isEqualTo("[]");
  }
}

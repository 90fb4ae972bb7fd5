package dev.kilnledger.reporting.submission.intake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import org.junit.jupiter.api.Test;

@StoreTest
class IdempotencyKeyStoreTest {
  private final TestDatabase database;
  private final String plant;

  IdempotencyKeyStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aKeyGivesWhatItsFirstPostMade() {
    var use = new IdempotencyKeyStore.Use("fingerprint", database.report(plant, "own"), 1);
    assertThat(database.run(() -> IdempotencyKeyStore.lock(plant))).isEmpty();

    database.run(() -> IdempotencyKeyStore.add(plant, use));

    assertThat(database.run(() -> IdempotencyKeyStore.lock(plant))).contains(use);
    assertThat(database.run(() -> IdempotencyKeyStore.lock(plant + "2"))).isEmpty();
  }
}

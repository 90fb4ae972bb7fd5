package dev.kilnledger.reporting.registry.entity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

@StoreTest
class AssignmentStoreTest {
  private final TestDatabase database;
  private final String plant;

  AssignmentStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aVerifierIsAssignedForItsOwnYearsAndThePlantsThatWereAskedFor() {
    database.owe(plant, 2024, "own", "firm");
    database.owe(plant, 2025, "own", "another");
    database.owe(database.plant(null), 2024, "own", "firm");

    assertThat(database.run(() -> AssignmentStore.of(List.of("person", "firm"), List.of(plant))))
        .containsExactly(new AssignmentStore.Assignment(plant, 2024));
  }
}

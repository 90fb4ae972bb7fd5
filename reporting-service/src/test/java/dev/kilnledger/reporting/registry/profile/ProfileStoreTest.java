package dev.kilnledger.reporting.registry.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@StoreTest
class ProfileStoreTest {
  private final TestDatabase database;
  private final String plant;

  ProfileStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aSecondProfileReplacesTheFirstAndAPlantWithoutOneHasNone() {
    var other = database.plant(null);
    var second = new PlantProfile("3041", null, "示例联系人", null, "plant@example.com");
    database.run(() -> ProfileStore.save(plant, new PlantProfile("3071", "A1", "甲", "023", null)));
    database.run(() -> ProfileStore.save(plant, second));

    assertThat(database.run(() -> ProfileStore.of(List.of(plant, other))))
        .isEqualTo(Map.of(plant, second));
    assertThat(database.run(() -> ProfileStore.find(other))).isEqualTo(PlantProfile.NONE);
  }
}

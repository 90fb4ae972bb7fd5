package dev.kilnledger.reporting.quality.plan;

import static dev.kilnledger.reporting.platform.store.TestDatabase.FIRST_PAGE;
import static dev.kilnledger.reporting.platform.store.TestDatabase.holding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@StoreTest
class PlanStoreTest {
  private final TestDatabase database;
  private final String plant;

  PlanStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aVerifierSeesNoDraftAndAReplacedOneIsListedOnlyIfAskedFor() {
    var signed = add(1, PlanStatus.SIGNED);
    var replaced = add(2, PlanStatus.REPLACED);
    var draft = add(2, PlanStatus.DRAFT);

    assertThat(list(Role.SIGNER, null)).containsExactly(draft, signed);
    assertThat(list(Role.SIGNER, PlanStatus.REPLACED)).containsExactly(replaced);
    assertThat(list(Role.VERIFIER, null)).containsExactly(signed);
    assertThat(list(Role.VERIFIER, PlanStatus.REPLACED)).isEmpty();
    assertThat(database.run(() -> PlanStore.versions(plant, "own"))).containsExactly(signed, draft);
  }

  private List<StoredPlan> list(Role role, PlanStatus status) {
    var filter = new PlanStore.PlanFilter(null, null, status);
    return database
        .run(() -> PlanStore.list(holding(Grant.at(role, plant)), filter, FIRST_PAGE))
        .items();
  }

  private StoredPlan add(int number, PlanStatus status) {
    var day = LocalDate.of(2025, 1, 1);
    var plan =
        new StoredPlan(
            UUID.randomUUID(),
            plant,
            "own",
            number,
            "示例陶瓷厂",
            day,
            "首次制定",
            null,
            day,
            "me",
            database.content("{}"),
            status,
            List.of());
    database.run(() -> PlanStore.add(plan));
    return plan;
  }
}

package dev.kilnledger.factor.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.factor.FactorDatabase;
import dev.kilnledger.factor.catalogue.EditionChange;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.figures.Text;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FactorDatabase.Shared.class)
class AllocationPlanStoreTest {
  private final AllocationPlanStore store = new AllocationPlanStore(FactorDatabase.JSON);
  private final FactorDatabase database;

  AllocationPlanStoreTest(FactorDatabase database) {
    this.database = database;
  }

  @Test
  void aListHasTheRegionsPlansAndOnlyTheNamedPlantsOwn() {
    database.run(() -> store.saveDraft("of-the-region", terms(null, 2099)));
    database.run(() -> store.saveDraft("of-one", terms("ONE", 2099)));
    database.run(() -> store.saveDraft("of-another", terms("ANOTHER", 2099)));

    assertThat(database.run(() -> store.list(Set.of("ONE"))))
        .map(AllocationPlan::id)
        .containsSubsequence("of-one", "of-the-region", "fujian-2020")
        .doesNotContain("of-another");
    assertThat(database.run(() -> store.count("ONE"))).isEqualTo(1);
  }

  @Test
  void aDraftIsReplacedAndAPublishedPlanIsNeitherChangedNorDeleted() {
    database.run(() -> store.saveDraft("kept", terms("OWNER", 2098)));
    database.run(() -> store.saveDraft("kept", terms("OWNER", 2099)));
    database.run(() -> store.move("kept", Step.PUBLISHED, "me", ""));
    assertThatThrownBy(() -> database.run(() -> store.saveDraft("kept", terms("OWNER", 2097))))
        .hasMessageContaining("is not allowed");
    assertThatThrownBy(() -> database.run(() -> store.delete("kept")))
        .hasMessageContaining("is not allowed");
    database.run(() -> store.move("kept", Step.WITHDRAWN, "me", "wrong year"));

    assertThat(database.run(() -> store.find("kept")))
        .contains(
            new AllocationPlan("kept", FactorSet.Status.WITHDRAWN, false, terms("OWNER", 2099)));
    assertThat(database.run(() -> store.history("kept")))
        .extracting(EditionChange::action, EditionChange::reason)
        .containsExactly(tuple(Step.PUBLISHED, null), tuple(Step.WITHDRAWN, "wrong year"));
  }

  private static AllocationTerms terms(String entity, int year) {
    return new AllocationTerms(
        Text.of("示例"),
        "made up",
        year,
        null,
        null,
        entity,
        null,
        null,
        List.of(),
        List.of(),
        null,
        null,
        null,
        null,
        null,
        null);
  }
}

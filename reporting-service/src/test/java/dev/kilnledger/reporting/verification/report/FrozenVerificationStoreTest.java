package dev.kilnledger.reporting.verification.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import dev.kilnledger.reporting.reports.freezing.FrozenReport;
import java.util.List;
import org.junit.jupiter.api.Test;

@StoreTest
class FrozenVerificationStoreTest {
  private final TestDatabase database;
  private final String plant;

  FrozenVerificationStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void anOpinionsFilesComeBackByFormatWithItsStep() {
    var dossier = database.dossier(database.report(plant, "own"));
    var pdf = new FrozenReport("pdf", false, "核查.pdf", "application/pdf", database.content("a"));
    var json =
        new FrozenReport("json", false, "核查.json", "application/json", database.content("b"));
    List.of(pdf, json)
        .forEach(file -> database.run(() -> FrozenVerificationStore.add(dossier, file)));

    assertThat(database.run(() -> FrozenVerificationStore.of(dossier.revision())))
        .containsExactly(
            new FrozenVerificationStore.Kept(0, json), new FrozenVerificationStore.Kept(0, pdf));
  }
}

package dev.kilnledger.reporting.reports.freezing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import org.junit.jupiter.api.Test;

@StoreTest
class FrozenReportStoreTest {
  private final TestDatabase database;
  private final String plant;

  FrozenReportStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aRevisionHasItsOwnFilesInBothEditions() {
    var signed = database.dossier(database.report(plant, "own")).revision();
    var other = database.dossier(database.report(plant, "other")).revision();
    var plain = new FrozenReport("pdf", false, "报告.pdf", "application/pdf", database.content("a"));
    var whole = new FrozenReport("pdf", true, "附录.pdf", "application/pdf", database.content("b"));
    List.of(plain, whole).forEach(file -> database.run(() -> FrozenReportStore.add(signed, file)));

    assertThat(database.run(() -> FrozenReportStore.of(signed)))
        .containsExactlyInAnyOrder(plain, whole);
    assertThat(database.run(() -> FrozenReportStore.of(other))).isEmpty();
  }
}

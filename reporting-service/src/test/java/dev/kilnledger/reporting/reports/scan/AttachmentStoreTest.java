package dev.kilnledger.reporting.reports.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@StoreTest
class AttachmentStoreTest {
  private final TestDatabase database;
  private final String plant;

  AttachmentStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void scansAreListedOldestFirstAndFoundOnlyInTheirOwnSubmission() {
    var submission = database.report(plant, "own");
    database.revise(submission, "second");
    var later = scan(2, 20);
    var earlier = scan(1, 10);
    List.of(later, earlier)
        .forEach(scan -> database.run(() -> AttachmentStore.add(submission, scan)));
    var newest = database.dossier(submission).revision();

    assertThat(
            database
                .run(() -> AttachmentStore.page(submission, null, TestDatabase.FIRST_PAGE))
                .items())
        .containsExactly(earlier, later);
    assertThat(database.run(() -> AttachmentStore.of(newest))).containsExactly(later);
    assertThat(database.run(() -> AttachmentStore.find(submission, later.id()))).contains(later);
    assertThat(database.run(() -> AttachmentStore.find(UUID.randomUUID(), later.id()))).isEmpty();
  }

  private Attachment scan(int revision, int second) {
    return new Attachment(
        UUID.randomUUID(),
        revision,
        "盖章.pdf",
        "application/pdf",
        4,
        database.content("scan"),
        "someone",
        Instant.ofEpochSecond(second));
  }
}

package dev.kilnledger.reporting.verification;

import static dev.kilnledger.reporting.platform.store.TestDatabase.FIRST_PAGE;
import static dev.kilnledger.reporting.platform.store.TestDatabase.holding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

@StoreTest
class FindingStoreTest {
  private final TestDatabase database;
  private final String plant;

  FindingStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aFindingKeepsItsAnswersApartFromItsClosureAndLeavesTheOpenOnes() {
    var report = database.sign(database.report(plant, "own"));
    var dossier = database.dossier(report);
    var ids = List.of(database.finding(report), database.finding(report));
    database.finding(database.report(database.plant(null), "own"));
    var first = database.run(() -> FindingStore.find(report, ids.get(0))).orElseThrow();
    database.run(
        () ->
            FindingStore.addNote(
                first, FindingStatus.ANSWERED, new NoteRequest("已补", null), dossier));
    var closed =
        database.run(
            () ->
                FindingStore.addNote(
                    first, FindingStatus.CLOSED, new NoteRequest("认可", null), dossier));

    assertThat(closed.answers()).map(VerifierFinding.FindingNote::comment).containsExactly("已补");
    assertThat(closed.closure().comment()).isEqualTo("认可");
    assertThat(database.run(() -> FindingStore.all(report)))
        .map(VerifierFinding::status)
        .containsExactly("closed", "open");
    var caller = holding(Grant.at(Role.VERIFIER, plant));
    assertThat(
            database
                .run(
                    () ->
                        FindingStore.withinReach(
                            caller, Set.of(FindingStatus.OPEN), null, null, FIRST_PAGE))
                .items())
        .map(found -> found.finding().id())
        .containsExactly(ids.get(1));
  }
}

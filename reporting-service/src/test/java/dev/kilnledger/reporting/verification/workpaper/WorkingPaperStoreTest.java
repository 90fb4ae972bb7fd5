package dev.kilnledger.reporting.verification.workpaper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.grant.OrganisationKind;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import java.util.Set;
import org.junit.jupiter.api.Test;

@StoreTest
class WorkingPaperStoreTest {
  private final TestDatabase database;
  private final String plant;

  WorkingPaperStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aLaterPaperStandsInAnEarlierOnesPlaceFromItsTimeOn() {
    declare("王芳", false);
    var first = papers().declarations().get("王芳");
    declare("王芳", true);

    assertThat(papers().declarations().get("王芳").content().noConflict()).isTrue();
    assertThat(
            database.run(() -> WorkingPaperStore.of(plant, 2025, null, first.at())).declarations())
        .containsOnly(entry("王芳", first));
  }

  @Test
  void aFirmsPapersAreKeptFromWhoeverTakesOverItsClient() {
    var firm = database.organisation(OrganisationKind.FIRM);
    database.owe(plant, 2025, "own", firm);
    declare("王芳", true);

    assertThat(seenOnceAssigned(database.organisation(OrganisationKind.FIRM))).isEmpty();
    assertThat(seenOnceAssigned(database.person("外人"))).isEmpty();
    assertThat(seenOnceAssigned(database.person("同事", Grant.within(Role.VERIFIER, firm))))
        .containsExactly("王芳");
    assertThat(seenOnceAssigned(null)).containsExactly("王芳");
  }

  private Set<String> seenOnceAssigned(String verifier) {
    database.update("update obligation set verifier = $2 where credit_code = $1", plant, verifier);
    return papers().declarations().keySet();
  }

  private WorkingPapers papers() {
    return database.run(() -> WorkingPaperStore.of(plant, 2025, null));
  }

  private void declare(String person, boolean noConflict) {
    var content = Codec.write(new ConflictDeclaration(noConflict));
    database.run(
        () ->
            WorkingPaperStore.add(
                plant, 2025, null, WorkingPaper.Kind.DECLARATION, person, content, person));
  }
}

package dev.kilnledger.factor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.kilnledger.contracts.factors.FactorRow;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.factor.FactorDatabase;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.figures.Text;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.persistence.outbox.UnsentOutbox;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FactorDatabase.Shared.class)
class EditionStoreTest {
  private final EditionStore store =
      new EditionStore(FactorDatabase.JSON, UnsentOutbox.of(FactorDatabase.JSON));
  private final FactorDatabase database;

  EditionStoreTest(FactorDatabase database) {
    this.database = database;
  }

  @Test
  void aPublishedEditionKeepsItsDigitsAndCanOnlyBeRetiredOnce() {
    database.run(() -> store.addDraft(draft("kept", "0.5000"), "me"));
    database.run(() -> store.publish("kept", "me"));
    assertThatThrownBy(() -> database.run(() -> store.replaceDraft(draft("kept", "0.6"), "me")))
        .hasMessageContaining("cannot be changed");
    database.run(() -> store.move("kept", Step.WITHDRAWN, "another", "wrong year"));
    assertThatThrownBy(() -> database.run(() -> store.move("kept", Step.SUPERSEDED, "me", null)))
        .hasMessageContaining("cannot be changed");

    var stored = database.run(() -> store.find("kept")).orElseThrow();
    assertThat(stored.status()).isEqualTo(Status.WITHDRAWN);
    assertThat(stored.rows().get(0).value()).hasToString("0.5000");
    assertThat(database.run(() -> store.history("kept")))
        .extracting(EditionChange::action, EditionChange::by, EditionChange::reason)
        .containsExactly(
            tuple(Step.DRAFTED, "me", null),
            tuple(Step.PUBLISHED, "me", null),
            tuple(Step.WITHDRAWN, "another", "wrong year"));
  }

  @Test
  void draftsAreListedFirstAndThenTheLastPublished() {
    var ids = List.of("list-a", "list-b", "list-c");
    ids.forEach(id -> database.run(() -> store.addDraft(draft(id, "0.5"), "me")));
    database.run(() -> store.publish("list-a", "me").chain(() -> store.publish("list-b", "me")));

    assertThat(database.run(store::headings))
        .filteredOn(set -> ids.contains(set.id()))
        .extracting(FactorSet::id, FactorSet::rows)
        .containsExactly(tuple("list-c", null), tuple("list-b", null), tuple("list-a", null));
    assertThat(database.run(() -> store.withRows(List.of("list-a", "list-b"))))
        .map(FactorSet::id)
        .containsExactly("list-b", "list-a");
  }

  @Test
  void aDeletedDraftLeavesItsEventsButNoHistoryToTheNextOfItsId() {
    database.run(() -> store.addDraft(draft("again", "0.5"), "first"));
    database.run(() -> store.deleteDraft("again", "first"));
    assertThat(database.run(() -> store.find("again"))).isEmpty();
    database.run(() -> store.addDraft(draft("again", "0.6"), "second"));

    assertThat(database.run(() -> store.history("again")))
        .map(EditionChange::by)
        .containsExactly("second");
    var events = "select event::json ->> 'type' from outbox where record_key = 'again' order by id";
    assertThat(database.run(() -> Sql.list(String.class, events)))
        .map(type -> type.replace("dev.kilnledger.factor-set.", ""))
        .containsExactly("drafted", "deleted", "drafted");
  }

  private static FactorSet draft(String id, String value) {
    var title = Text.of("示例");
    var row =
        new FactorRow(
            "grid/designated",
            title,
            new BigDecimal(value),
            null,
            null,
            "tCO2/MWh",
            null,
            "made up",
            null);
    return new FactorSet(
        id,
        title,
        FactorSet.Issuer.AUTHORITY,
        Status.DRAFT,
        List.of(),
        null,
        2099,
        2099,
        null,
        null,
        List.of(row),
        null);
  }
}

package dev.kilnledger.factor.catalogue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.events.CloudEvent;
import dev.kilnledger.contracts.events.Topics;
import dev.kilnledger.contracts.factors.FactorRow;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSet.Issuer;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.figures.Text;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.persistence.outbox.Outbox;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored editions. Each change adds to the history and sends an event. */
@Singleton
public final class EditionStore {
  private static final String HEADINGS =
      "select id, status, publishedAt, heading from StoredEdition order by publishedAt desc nulls first, id";
  private static final String HISTORY =
      """
      select action, made_by, made_at, reason from factor_set_change
      where factor_set = $1 and id > coalesce(
        (select max(id) from factor_set_change where factor_set = $1 and action = 'deleted'), 0)
      order by id""";
  private static final String RECORD =
      "insert into factor_set_change (factor_set, action, made_by, made_at, reason) values ($1, $2, $3, $4, $5)";

  /** What an event says. A draft's rows are not for every reader of the topic. */
  record Notice(String id, @Nullable Status status) {}

  /** The columns that a list reads. */
  public record Listed(String id, String status, @Nullable Instant publishedAt, String heading) {}

  /** The stored form of {@code factor_set.heading}. */
  record Heading(
      Text title,
      Issuer issuer,
      List<String> methods,
      @Nullable String region,
      @Nullable Integer fromYear,
      @Nullable Integer toYear,
      @Nullable String supersedes,
      @Nullable Boolean overridesWider) {}

  private final ObjectMapper json;
  private final Outbox outbox;

  EditionStore(ObjectMapper json, Outbox outbox) {
    this.json = json;
    this.outbox = outbox;
  }

  /** Changes are rare, so they take turns across all replicas. Readers do not wait. */
  Uni<Integer> takeTurn() {
    return Sql.update("lock table factor_set in share row exclusive mode");
  }

  /** Every edition without its rows: the drafts, then the newest first. */
  Uni<List<FactorSet>> headings() {
    return Sql.hql(Listed.class, HEADINGS).list(listed -> edition(listed, null));
  }

  /** The editions of these ids, with their rows, the newest first. */
  Uni<List<FactorSet>> withRows(List<String> ids) {
    return Sql.hql(
            StoredEdition.class, "from StoredEdition where id in ?1 order by publishedAt desc", ids)
        .list(this::edition);
  }

  public Uni<Optional<FactorSet>> find(String id) {
    return EditionIds.isWellFormed(id)
        ? Sql.find(StoredEdition.class, id, this::edition)
        : Uni.createFrom().item(Optional.empty());
  }

  /** Oldest first, without the steps of a deleted draft that had the same id. */
  Uni<List<EditionChange>> history(String id) {
    return Sql.select(HISTORY, id).list(EditionChange::of);
  }

  public Uni<FactorSet> addDraft(FactorSet draft, @Nullable String by) {
    var stored = new StoredEdition();
    stored.id = draft.id();
    stored.status = Spelling.of(Status.DRAFT);
    fill(stored, draft);
    return Sql.session().persist(stored).chain(() -> record(stored, Step.DRAFTED, by, null));
  }

  public Uni<FactorSet> replaceDraft(FactorSet draft, String by) {
    return row(draft.id())
        .invoke(stored -> fill(stored, draft))
        .chain(stored -> record(stored, Step.EDITED, by, null));
  }

  public Uni<Void> deleteDraft(String id, String by) {
    return row(id)
        .call(stored -> record(stored, Step.DELETED, by, null))
        .chain(gone -> Sql.session().remove(gone));
  }

  /** The newest edition comes first, so its time must be the latest, whatever a clock says. */
  public Uni<FactorSet> publish(String id, @Nullable String by) {
    return Sql.value(Instant.class, "select max(published_at) from factor_set")
        .chain(latest -> row(id).invoke(stored -> stored.publishedAt = after(latest)))
        .chain(() -> move(id, Step.PUBLISHED, by, null));
  }

  /** Takes a step that leads to the status of the same name. */
  public Uni<FactorSet> move(String id, Step step, @Nullable String by, @Nullable String reason) {
    return row(id)
        .invoke(stored -> stored.status = Spelling.of(step))
        .chain(stored -> record(stored, step, by, reason));
  }

  private static Uni<StoredEdition> row(String id) {
    return Sql.session().find(StoredEdition.class, id);
  }

  private static Instant after(@Nullable Instant latest) {
    var now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    return latest == null || now.isAfter(latest) ? now : latest.plusMillis(1);
  }

  private Uni<FactorSet> record(
      StoredEdition stored, Step step, @Nullable String by, @Nullable String reason) {
    var edition = edition(stored);
    var action = Spelling.of(step);
    var notice = new Notice(stored.id, step == Step.DELETED ? null : edition.status());
    var event =
        CloudEvent.of(
            "/kilnledger/factor", "dev.kilnledger.factor-set." + action, stored.id, notice);
    return Sql.session()
        .flush()
        .chain(() -> Sql.update(RECORD, stored.id, action, by, Instant.now(), reason))
        .chain(() -> outbox.add(Topics.FACTOR_SETS, stored.id, event))
        .replaceWith(edition);
  }

  private void fill(StoredEdition stored, FactorSet set) {
    var heading =
        new Heading(
            set.title(),
            set.issuer(),
            set.methods(),
            set.region(),
            set.fromYear(),
            set.toYear(),
            set.supersedes(),
            set.overridesWider());
    stored.heading = Unchecked.supplier(() -> json.writeValueAsString(heading)).get();
    stored.rows = Unchecked.supplier(() -> json.writeValueAsString(set.rows())).get();
  }

  private FactorSet edition(StoredEdition stored) {
    var rows = Unchecked.supplier(() -> json.readValue(stored.rows, FactorRow[].class)).get();
    return edition(
        new Listed(stored.id, stored.status, stored.publishedAt, stored.heading), List.of(rows));
  }

  private FactorSet edition(Listed listed, @Nullable List<FactorRow> rows) {
    var heading = Unchecked.supplier(() -> json.readValue(listed.heading(), Heading.class)).get();
    return new FactorSet(
        listed.id(),
        heading.title(),
        heading.issuer(),
        Spelling.parse(Status.class, listed.status()),
        heading.methods(),
        heading.region(),
        heading.fromYear(),
        heading.toYear(),
        heading.supersedes(),
        listed.publishedAt(),
        rows,
        heading.overridesWider());
  }
}

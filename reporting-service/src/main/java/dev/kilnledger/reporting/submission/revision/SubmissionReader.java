package dev.kilnledger.reporting.submission.revision;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.submission.facts.FactStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads submissions for their callers: one, its parts, or a list. */
@Singleton
final class SubmissionReader {
  /** A part of a revision, as the JSON that was stored. */
  record StoredPart(int revision, Packed json) {}

  private final Database database;
  private final Views views;
  private final Turns turns;

  SubmissionReader(Database database, Views views, Turns turns) {
    this.database = database;
    this.views = views;
    this.turns = turns;
  }

  Uni<Views.Gathered> one(Caller caller, String id, @Nullable Integer revision, boolean trace) {
    return database.read(
        () -> Dossiers.read(caller, id, revision).chain(dossier -> views.gather(dossier, trace)));
  }

  /** An empty object where the revision has no such part. */
  Uni<StoredPart> part(
      Caller caller,
      String id,
      @Nullable Integer revision,
      Function<Revision, @Nullable String> key) {
    return database.read(
        () -> Dossiers.read(caller, id, revision).chain(dossier -> part(dossier.revision(), key)));
  }

  private static Uni<StoredPart> part(Revision revision, Function<Revision, @Nullable String> key) {
    return ContentStore.find(key.apply(revision))
        .map(
            found -> new StoredPart(revision.number(), found.orElseGet(() -> Packed.ofText("{}"))));
  }

  Uni<Page<SubmissionSummary>> list(
      Caller caller, SubmissionFilter filter, @Nullable String after, Paging paging) {
    return database.read(
        () ->
            lastSeen(caller, after)
                .chain(last -> SubmissionListStore.submissions(caller, filter, last, paging))
                .chain(page -> summaries(caller, page)));
  }

  Uni<Page<SubmissionSummary>> revisions(Caller caller, String id, Paging paging) {
    return database.read(
        () ->
            Dossiers.read(caller, id, null)
                .chain(
                    dossier ->
                        SubmissionListStore.revisions(caller, dossier.submission().id(), paging))
                .chain(page -> summaries(caller, page)));
  }

  private static Uni<Optional<SubmissionState>> lastSeen(Caller caller, @Nullable String id) {
    if (id == null) {
      return Uni.createFrom().item(Optional.empty());
    }
    return Uni.createFrom()
        .deferred(() -> Dossiers.submission(caller, id))
        .onFailure(failure -> failure instanceof Problem problem && problem.status() == 404)
        .transform(unknown -> new Problem(400, FilingError.SUBMISSION_NOT_FOUND, id))
        .map(Optional::of);
  }

  private Uni<Page<SubmissionSummary>> summaries(
      Caller caller, Page<SubmissionListStore.Listed> page) {
    var ids = page.map(row -> row.revision().id()).items();
    return Database.inTurn(
        Entities.standings(caller, page.map(SubmissionListStore.Listed::entity).items()),
        turns.load(page.map(SubmissionListStore.Listed::revision).items()),
        FindingCountStore.of(ids),
        FactStore.totals(ids),
        (standings, loaded, counts, totals) ->
            page.map(row -> summary(row, standings, loaded, counts, totals)));
  }

  private SubmissionSummary summary(
      SubmissionListStore.Listed row,
      Entities.Standings standings,
      Turns.Loaded loaded,
      Map<UUID, FindingCounts> counts,
      Map<UUID, BigDecimal> totals) {
    var caller = standings.in(row.entity(), row.submission().year());
    return SubmissionSummary.of(
        row.entity(),
        row.submission(),
        row.revision(),
        row.record(),
        loaded.of(caller, row.submission(), row.revision(), false),
        requireNonNull(counts.get(row.revision().id())),
        totals.get(row.revision().id()));
  }
}

package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reference.ReferenceData;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a submission among the years before and after it. */
@Singleton
final class HistoryService {

  private final Database database;
  private final History history;
  private final Outlines outlines;
  private final ReferenceData references;
  private final Workers workers;

  HistoryService(
      Database database,
      History history,
      Outlines outlines,
      ReferenceData references,
      Workers workers) {
    this.database = database;
    this.history = history;
    this.outlines = outlines;
    this.references = references;
    this.workers = workers;
  }

  Uni<List<EarlierYear>> earlierYears(Caller caller, String id) {
    return database
        .read(() -> Dossiers.read(caller, id, null).chain(history::before))
        .map(years -> years.stream().map(KnownYear::figures).toList());
  }

  Uni<YearProgress> progress(
      Caller caller,
      String id,
      @Nullable Integer revision,
      @Nullable Integer month,
      Language language) {
    return database.read(
        () ->
            Dossiers.read(caller, id, revision)
                .chain(dossier -> progress(dossier, month, language)));
  }

  private Uni<YearProgress> progress(Dossier dossier, @Nullable Integer month, Language language) {
    var method = dossier.submission().method();
    return Database.inTurn(
        outlines.of(dossier.revision()),
        lastYear(dossier),
        (now, last) -> YearProgress.of(method, now, last.orElse(null), month, language));
  }

  private Uni<Optional<Outline>> lastYear(Dossier dossier) {
    int last = dossier.submission().year() - 1;
    return history
        .before(dossier)
        .map(years -> years.stream().filter(known -> known.year() == last).findFirst())
        .map(found -> found.map(KnownYear::outline));
  }

  /** As JSON. */
  Uni<String> nextYear(Caller caller, String id, @Nullable Integer revision) {
    return database
        .read(() -> Dossiers.read(caller, id, revision))
        .invoke(dossier -> dossier.revision().requireResult())
        .chain(this::nextYear);
  }

  private Uni<String> nextYear(Dossier dossier) {
    int year = dossier.submission().year() + 1;
    return Database.withBoth(
        database.read(() -> ContentStore.get(dossier.revision().activity())),
        references.method(dossier.submission().method()),
        (activity, schema) ->
            workers.unpacking(
                activity, () -> NextYear.of(Json.parse(activity.text()), year, schema).write()));
  }
}

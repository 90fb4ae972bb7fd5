package dev.kilnledger.reporting.verification.desk;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.activity.earlieryear.History;
import dev.kilnledger.reporting.activity.earlieryear.KnownYear;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckService;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Checks;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.verification.FindingStore;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.PlantRecordLoader;
import dev.kilnledger.reporting.verification.workpaper.PlantRecords;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Loads a desk file within its caller's session. It never reads a whole graph. */
@Singleton
public final class DeskFileLoader {
  private record Stored(CalculationResult result, Optional<Json> particulars) {}

  private record Earlier(Optional<KnownYear> year, Optional<List<VerifierFinding>> findings) {}

  private record Checked(List<Finding> checks, CrossCheckTable crossChecks, PlantRecords records) {}

  private final Outlines outlines;
  private final Checks checks;
  private final CrossCheckService crossChecks;
  private final PlantRecordLoader records;
  private final History history;
  private final Workers workers;

  DeskFileLoader(
      Outlines outlines,
      Checks checks,
      CrossCheckService crossChecks,
      PlantRecordLoader records,
      History history,
      Workers workers) {
    this.outlines = outlines;
    this.checks = checks;
    this.crossChecks = crossChecks;
    this.records = records;
    this.history = history;
    this.workers = workers;
  }

  /** Ends the request with 409 while the calculation is pending or failed. */
  public Uni<DeskFile> load(Dossier dossier, Language language) {
    return Database.inTurn(
        outlines.of(dossier.revision()),
        stored(dossier.revision()),
        Database.inTurn(
            checks.of(dossier),
            crossChecks.table(dossier, language),
            records.load(dossier),
            Checked::new),
        history.before(dossier).chain(years -> earlier(years, dossier.submission().year() - 1)),
        (outline, stored, checked, earlier) ->
            new DeskFile(
                dossier,
                stored.result(),
                outline,
                stored.particulars(),
                checked.checks(),
                checked.crossChecks(),
                checked.records(),
                earlier.year(),
                earlier.findings()));
  }

  private Uni<Stored> stored(Revision revision) {
    var outcome = ContentStore.get(requireNonNull(revision.outcome()));
    return Database.withBoth(outcome, ContentStore.find(revision.particulars()), this::read);
  }

  private Uni<Stored> read(Packed outcome, Optional<Packed> particulars) {
    return workers.streaming(
        outcome.length() + particulars.map(Packed::length).orElse(0),
        () ->
            new Stored(
                requireNonNull(Codec.read(outcome, Outcome.class).result()),
                particulars.map(packed -> Json.parse(packed.text()))));
  }

  private Uni<Earlier> earlier(List<KnownYear> years, int wanted) {
    var year = years.stream().filter(known -> known.year() == wanted).findFirst();
    return Unis.ifPresent(year.map(known -> known.figures().submission()), FindingStore::all)
        .map(found -> new Earlier(year, found));
  }
}

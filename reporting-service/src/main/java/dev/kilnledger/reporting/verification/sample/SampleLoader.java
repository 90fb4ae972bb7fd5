package dev.kilnledger.reporting.verification.sample;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.verification.Appraisal;
import dev.kilnledger.reporting.verification.FigurePart;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.StatedValues;
import dev.kilnledger.reporting.verification.workpaper.PlantRecordLoader;
import dev.kilnledger.reporting.verification.workpaper.PlantRecords;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads a revision for its sample, and reads its graph with no lock held. */
@Singleton
final class SampleLoader {
  record Loaded(Verification at, Appraisal.Basis basis, Outline outline, PlantRecords records) {}

  /** Candidates are ranked only where something may be drawn. */
  record Opened(
      Loaded loaded, Map<FigurePart, StatedValue> values, List<SampleCandidate> candidates) {}

  private final Verifications verifications;
  private final PlantRecordLoader records;
  private final Outlines outlines;
  private final Workers workers;

  SampleLoader(
      Verifications verifications, PlantRecordLoader records, Outlines outlines, Workers workers) {
    this.verifications = verifications;
    this.records = records;
    this.outlines = outlines;
    this.workers = workers;
  }

  Uni<Opened> read(Caller caller, String id, @Nullable Integer revision) {
    return verifications
        .read(caller, id, revision, WorkingPaperRules.readers(), this::load)
        .chain(loaded -> open(loaded, false));
  }

  Uni<Opened> openForWork(
      Caller caller, String id, @Nullable Integer seenRevision, boolean ranked) {
    Function<Verification, Uni<Loaded>> load =
        at -> {
          WorkingPaperRules.checkWorking(at, seenRevision);
          return load(at);
        };
    return verifications
        .read(caller, id, null, new Role[] {Role.VERIFIER}, load)
        .chain(loaded -> open(loaded, ranked));
  }

  private Uni<Opened> open(Loaded loaded, boolean ranked) {
    return workers.heavy(loaded.basis().result().length(), () -> readGraph(loaded, ranked));
  }

  private Uni<Loaded> load(Verification at) {
    var revision = at.dossier().revision();
    return Database.inTurn(
        Appraisal.basis(revision),
        outlines.of(revision),
        records.load(at.dossier()),
        (basis, outline, held) -> new Loaded(at, basis, outline, held));
  }

  private Opened readGraph(Loaded loaded, boolean ranked) {
    var result = Results.open(loaded.basis().result());
    var index = new ResultIndex(requireNonNull(result.trace()));
    var values = StatedValues.of(index);
    if (!ranked) {
      return new Opened(loaded, values, List.of());
    }
    var typed = ReportingMethods.result(result.method(), loaded.outline());
    return new Opened(
        loaded, values, SampleRanking.of(result, index, values.values(), typed, loaded.records()));
  }
}

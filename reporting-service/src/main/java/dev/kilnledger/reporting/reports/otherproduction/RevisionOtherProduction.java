package dev.kilnledger.reporting.reports.otherproduction;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.bundle.Manifest;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.TakenReport;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.reports.freezing.Supplement;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.TakenRevision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Brings the report that a revision takes in to its findings, its reports and its bundle. */
@Singleton
final class RevisionOtherProduction implements Check, Supplement, Enclosures {
  private static final String FOLDER = "other-production/";

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    var inputs = dossier.revision().inputs();
    var clause = Reports.otherProductionClause(dossier.submission().method()).orElse(null);
    var taken = inputs.takenRevision();
    if (clause == null
        || dossier.revision().isPending()
        || (taken == null && inputs.otherProduction() != null)) {
      return Uni.createFrom().item(List.of());
    }
    if (taken == null) {
      return Database.each(Reports.methodsForOtherProduction(), method -> newest(dossier, method))
          .map(
              others ->
                  others.stream()
                      .flatMap(Optional::stream)
                      .flatMap(other -> OtherProductionRules.notTaken(other, clause).stream())
                      .toList());
    }
    return load(taken)
        .chain(
            revision ->
                Database.inTurn(
                    Results.lines(revision),
                    SubmissionStore.get(taken.submission()).chain(other -> newest(dossier, other)),
                    (result, newest) ->
                        OtherProductionRules.taken(
                            revision, result.findings(), newest.orElse(revision), clause)));
  }

  private static Uni<Optional<Revision>> newest(Dossier dossier, String method) {
    return SubmissionStore.find(
            dossier.submission().creditCode(), dossier.submission().year(), method)
        .chain(
            other ->
                other.isEmpty()
                    ? Uni.createFrom().item(Optional.empty())
                    : newest(dossier, other.get()));
  }

  /** A verifier reads what a disclosed revision says, so that says nothing of a draft. */
  private static Uni<Optional<Revision>> newest(Dossier dossier, SubmissionState other) {
    var number =
        dossier.revision().disclosed()
            ? other.disclosedRevision()
            : Integer.valueOf(other.newestRevision());
    return number == null
        ? Uni.createFrom().item(Optional.empty())
        : SubmissionStore.revision(other.id(), number).map(Optional::of);
  }

  @Override
  public Uni<UnaryOperator<ReportInput.Extras>> gather(Dossier dossier) {
    var taken = dossier.revision().inputs().takenRevision();
    return taken == null
        ? Uni.createFrom().item(UnaryOperator.identity())
        : load(taken)
            .chain(Results::load)
            .map(
                stored ->
                    (Supplement.Large)
                        extras ->
                            extras.withTaken(
                                new TakenReport(taken.number(), Results.open(stored))));
  }

  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    var taken = dossier.revision().inputs().takenRevision();
    return taken == null
        ? Uni.createFrom().item(List.of())
        : load(taken)
            .map(
                revision ->
                    List.of(
                        new Enclosed.Stored(FOLDER + Manifest.ACTIVITY, revision.activity()),
                        new Enclosed.Stored(
                            FOLDER + "outcome.json", requireNonNull(revision.outcome()))));
  }

  private static Uni<Revision> load(TakenRevision taken) {
    return SubmissionStore.revision(taken.submission(), taken.number());
  }
}

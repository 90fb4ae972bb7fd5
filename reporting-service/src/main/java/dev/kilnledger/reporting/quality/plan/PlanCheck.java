package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.plan.Adherence;
import dev.kilnledger.reporting.documents.plan.PlanFinding;
import dev.kilnledger.reporting.documents.plan.PlanVersionsOfYear;
import dev.kilnledger.reporting.documents.plan.Practice;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.reports.freezing.Supplement;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Sets a revision against the plan in force, for its findings and for its report. */
@Singleton
final class PlanCheck implements Check, Supplement {
  private final PlanService plans;
  private final Practices practices;
  private final Outlines outlines;

  PlanCheck(PlanService plans, Practices practices, Outlines outlines) {
    this.plans = plans;
    this.practices = practices;
    this.outlines = outlines;
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    var forms = Reports.plan(dossier.submission().method());
    if (forms.isEmpty()) {
      return Uni.createFrom().item(List.of());
    }
    Function<Optional<Adherence>, List<Finding>> judge =
        found -> PlanFinding.of(found, forms.get().clause(), dossier.submission().year());
    return outlines.check(dossier.revision(), outline -> adherence(dossier).map(judge));
  }

  @Override
  public Uni<UnaryOperator<ReportInput.Extras>> gather(Dossier dossier) {
    return adherence(dossier).map(found -> extras -> found.map(extras::withPlan).orElse(extras));
  }

  private Uni<Optional<Adherence>> adherence(Dossier dossier) {
    var submission = dossier.submission();
    if (Reports.plan(submission.method()).isEmpty()) {
      return Uni.createFrom().item(Optional.empty());
    }
    return PlanStore.versions(submission.creditCode(), submission.method())
        .map(all -> all.stream().filter(StoredPlan::binds).toList())
        .chain(
            binding ->
                NameStore.of(StoredPlan.people(binding))
                    .chain(names -> adherence(dossier, binding, names)));
  }

  private Uni<Optional<Adherence>> adherence(
      Dossier dossier, List<StoredPlan> binding, Names names) {
    var term =
        PlanVersionsOfYear.of(
            binding.stream().map(plan -> plan.version(names)).toList(),
            dossier.submission().year());
    if (term.isEmpty()) {
      return Uni.createFrom().item(Optional.empty());
    }
    var inForceThenBefore =
        Stream.concat(Stream.of(term.get().inForce()), Stream.ofNullable(term.get().before()))
            .flatMap(version -> binding.stream().filter(plan -> plan.number() == version.number()))
            .toList();
    return Database.each(inForceThenBefore, plans::content)
        .chain(read -> practices.with(dossier, practice -> compare(term.get(), read, practice)))
        .map(Optional::of);
  }

  private static Adherence compare(
      PlanVersionsOfYear term, List<PlanRequest.Read> read, Practice practice) {
    return read.get(0)
        .plan()
        .adherence(term, read.size() > 1 ? read.get(1).plan() : null, practice);
  }
}

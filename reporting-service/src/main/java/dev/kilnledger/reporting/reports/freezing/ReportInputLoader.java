package dev.kilnledger.reporting.reports.freezing;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Authorship;
import dev.kilnledger.reporting.submission.revision.Checks;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.submission.revision.StepEffects;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what a revision's reports are made of. */
@Singleton
public final class ReportInputLoader {
  /** All of it, still compressed, so that a request that waits for its turn holds little. */
  public record Gathered(
      Dossier dossier,
      Results.Stored result,
      Packed activity,
      Optional<Packed> particulars,
      List<Finding> findings,
      Names names,
      List<UnaryOperator<ReportInput.Extras>> extras) {
    /** The bytes of JSON that its reports are made from, or the most if that does not say all. */
    public long length() {
      return extras.stream().anyMatch(Supplement.Large.class::isInstance)
          ? Long.MAX_VALUE
          : result.length() + activity.length() + particulars.map(Packed::length).orElse(0);
    }

    /** As it will be once this step is taken. */
    public Gathered after(Step step, StepEffects effects) {
      return new Gathered(
          dossier.after(step, effects), result, activity, particulars, findings, names, extras);
    }
  }

  private final Checks checks;
  private final List<Supplement> supplements;

  ReportInputLoader(Checks checks, @All List<Supplement> supplements) {
    this.checks = checks;
    this.supplements = supplements;
  }

  /** Ends the request with 409 while the calculation is pending or failed. */
  public Uni<Gathered> gather(Dossier dossier) {
    return Results.load(dossier.revision())
        .chain(
            result ->
                NameStore.of(dossier.people()).chain(names -> gather(dossier, result, names)));
  }

  private Uni<Gathered> gather(Dossier dossier, Results.Stored result, Names names) {
    return Database.inTurn(
        ContentStore.get(dossier.revision().activity()),
        ContentStore.find(dossier.revision().particulars()),
        checks.of(dossier),
        Database.each(supplements, supplement -> supplement.gather(dossier)),
        (activity, particulars, findings, extras) ->
            new Gathered(dossier, result, activity, particulars, findings, names, extras));
  }

  /** This is heavy work. */
  public ReportInput open(Gathered gathered) {
    var dossier = gathered.dossier();
    var revision = dossier.revision();
    var names = gathered.names();
    var result = Results.open(gathered.result());
    // A return ends what the review had reached, so nobody's name stands under a returned draft.
    var standing = new ArrayList<Step>();
    for (var step : dossier.steps()) {
      if (step.revision() == revision.number()) {
        if (step.action() == Action.RETURN && !revision.frozen()) {
          standing.clear();
        }
        standing.add(step);
      }
    }
    var extras = ReportInput.Extras.NONE.withActivity(gathered.activity().text());
    for (var supplement : gathered.extras()) {
      extras = supplement.apply(extras);
    }
    return new ReportInput(
        new ReportInput.Entity(
            revision.entityName(), dossier.entity().creditCode(), dossier.entity().region()),
        revision.number(),
        Spelling.of(
            standing.isEmpty() ? revision.status() : standing.get(standing.size() - 1).status()),
        new ReportInput.Acts(
            prepared(revision, names),
            act(standing, Action.REVIEW, names),
            act(standing, Action.SIGN, names)),
        result,
        gathered.particulars().map(packed -> Json.parse(packed.text())).orElse(null),
        Stream.concat(result.findings().stream(), gathered.findings().stream()).toList(),
        extras);
  }

  /** A verifier who enters a client's report is not the one who prepared it. */
  private static ReportInput.@Nullable Act prepared(Revision revision, Names names) {
    return revision.origin() == Authorship.AS_RECEIVED
        ? null
        : ReportInput.Act.at(names.of(revision.preparedBy()), revision.preparedAt());
  }

  private static ReportInput.@Nullable Act act(List<Step> steps, Action action, Names names) {
    return steps.stream()
        .filter(step -> step.action() == action)
        .findFirst()
        .map(step -> new ReportInput.Act(step.by(names), step.day(), step.external() != null))
        .orElse(null);
  }
}

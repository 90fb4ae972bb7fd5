package dev.kilnledger.reporting.review;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.EventData;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.freezing.FrozenReports;
import dev.kilnledger.reporting.reports.freezing.ReportInputLoader;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Precondition;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.submission.revision.StepEffects;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.Views;
import dev.kilnledger.reporting.verification.report.VerificationFileLoader;
import dev.kilnledger.reporting.verification.report.VerificationReports;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes a step. Reading a graph and drawing its reports takes seconds, so that is done first, with
 * no lock held; the step is then judged again under the entity's lock, and stored.
 */
@Singleton
public final class ReviewService {
  /** A caller's wish, and the step that it would be. */
  private record Attempt(
      Caller caller, String id, Transition wanted, @Nullable String ifMatch, Step step) {}

  /** A step that the rules allow. */
  private record Allowed(Dossier dossier, StepEffects effects) {}

  /**
   * How many steps had been taken, and what the reports are made of after the step, if it reads
   * that.
   */
  private record Read(
      int steps,
      Optional<ReportInputLoader.Gathered> input,
      Optional<VerificationFileLoader.Gathered> verification) {}

  /** How many steps had been taken when the reports were drawn, and those reports. */
  private record Prepared(
      int steps,
      Optional<FrozenReports> freeze,
      Optional<VerificationReports.Drawn> verification) {}

  private final Database database;
  private final ReportInputLoader inputLoader;
  private final VerificationReports verificationReports;
  private final Views views;
  private final Workers workers;

  ReviewService(
      Database database,
      ReportInputLoader inputLoader,
      VerificationReports verificationReports,
      Views views,
      Workers workers) {
    this.database = database;
    this.inputLoader = inputLoader;
    this.verificationReports = verificationReports;
    this.views = views;
    this.workers = workers;
  }

  Uni<Views.Gathered> take(Caller caller, String id, Transition wanted, @Nullable String ifMatch) {
    var attempt =
        new Attempt(caller, id, wanted, ifMatch, wanted.takenBy(caller.subject(), Times.now()));
    return database
        .read(() -> judge(attempt).chain(allowed -> read(allowed, attempt.step())))
        .chain(read -> prepare(attempt, read))
        .chain(prepared -> database.change(() -> commit(attempt, prepared)));
  }

  /** The caller's return of the newest revision, as part of a transaction that is under way. */
  public Uni<Void> returnWithin(Caller caller, Dossier newest, String reason) {
    var wanted =
        new Transition(Action.RETURN, newest.revision().number(), null, reason, null, null);
    var attempt =
        new Attempt(
            caller,
            newest.submission().id().toString(),
            wanted,
            null,
            wanted.takenBy(caller.subject(), Times.now()));
    return commit(attempt, new Prepared(newest.steps().size(), Optional.empty(), Optional.empty()))
        .replaceWithVoid();
  }

  private static Uni<Allowed> judge(Attempt attempt) {
    return Dossiers.newest(attempt.caller(), attempt.id())
        .chain(
            dossier ->
                OversightStore.oversight(dossier.submission().id())
                    .map(oversight -> judge(attempt, dossier, oversight)));
  }

  private static Allowed judge(Attempt attempt, Dossier dossier, Oversight oversight) {
    var wanted = attempt.wanted();
    var at = Position.of(dossier.submission(), dossier.revision(), oversight);
    ReviewRules.checkSeen(wanted, dossier.standing(), at, dossier.steps());
    ReviewRules.check(wanted, dossier.standing(), at);
    Recording.checkDate(wanted, dossier.submission().year());
    Precondition.check(attempt.ifMatch(), at.revision());
    return new Allowed(dossier, Effects.of(wanted, dossier.standing(), at));
  }

  private Uni<Read> read(Allowed allowed, Step step) {
    var dossier = allowed.dossier();
    int steps = dossier.steps().size();
    Uni<Optional<ReportInputLoader.Gathered>> input =
        step.action() == Action.REVIEW || freezes(dossier, step.action())
            ? inputLoader
                .gather(dossier)
                .map(found -> Optional.of(found.after(step, allowed.effects())))
            : Uni.createFrom().item(Optional.empty());
    return Database.inTurn(
        input,
        verificationReports.gather(dossier.after(step, allowed.effects()), step),
        (reports, verification) -> new Read(steps, reports, verification));
  }

  /** A verifier's own revision is never signed here, so it is frozen when it is verified. */
  private static boolean freezes(Dossier dossier, Action action) {
    return (action == Action.SIGN || action == Action.VERIFY) && !dossier.revision().frozen();
  }

  private Uni<Prepared> prepare(Attempt attempt, Read read) {
    return Unis.ifPresent(
            read.input(),
            input -> workers.heavy(input.length(), () -> checkAndDraw(attempt, input)))
        .chain(
            frozen ->
                Unis.ifPresent(read.verification(), verificationReports::draw)
                    .map(drawn -> new Prepared(read.steps(), frozen.flatMap(any -> any), drawn)));
  }

  private Optional<FrozenReports> checkAndDraw(
      Attempt attempt, ReportInputLoader.Gathered gathered) {
    var action = attempt.wanted().action();
    var input = inputLoader.open(gathered);
    ReviewRules.checkContent(
        attempt.wanted(),
        input.findings(),
        action == Action.REVIEW ? Reports.gaps(input) : List.of());
    return freezes(gathered.dossier(), action)
        ? Optional.of(FrozenReports.of(input, Codec.pack(gathered.findings())))
        : Optional.empty();
  }

  private Uni<Views.Gathered> commit(Attempt attempt, Prepared prepared) {
    return Dossiers.lock(attempt.caller(), attempt.id())
        .chain(() -> judge(attempt))
        .chain(allowed -> addStep(allowed, attempt.step(), prepared))
        .call(
            after ->
                Unis.ifPresent(
                    prepared.verification(), drawn -> verificationReports.keep(after, drawn)))
        .call(after -> journal(after, attempt.step(), prepared))
        .chain(after -> views.gather(after, false));
  }

  private static Uni<Dossier> addStep(Allowed allowed, Step step, Prepared prepared) {
    var dossier = allowed.dossier();
    ReviewRules.requireNoStepSince(prepared.steps(), dossier.steps().size());
    return Unis.ifPresent(prepared.freeze(), reports -> reports.store(dossier.revision()))
        .chain(() -> SubmissionStore.addStep(dossier, step, allowed.effects()));
  }

  private Uni<Void> journal(Dossier after, Step step, Prepared prepared) {
    var opinion = step.opinion();
    var reached = step.status() == Status.VOID ? "voided" : Spelling.of(step.status());
    var change =
        Results.change("submission." + reached, after)
            .with("comment", step.comment())
            .with("opinion", opinion == null ? null : Spelling.of(opinion))
            .with("external", step.external())
            .with("frozen", prepared.freeze().map(FrozenReports::sums).orElse(null))
            .with(
                "verification",
                prepared.verification().map(VerificationReports.Drawn::sums).orElse(null));
    var provisional =
        step.status() == Status.VERIFIED || step.status() == Status.FILED
            ? Results.hasProvisionalGridFactor(after.revision())
            : Uni.createFrom().item(false);
    return provisional.chain(
        is ->
            Journal.record(
                after.entity(),
                is ? change.with(EventData.PROVISIONAL_GRID_FACTOR, true) : change));
  }
}

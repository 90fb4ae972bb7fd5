package dev.kilnledger.reporting.verification.appeal;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.review.ReviewService;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import dev.kilnledger.reporting.verification.appeal.AppealStore.Lodged;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Lodges, lists and decides appeals. */
@Singleton
final class AppealService implements Enclosures {
  private static final String FILE = "verification/appeals.json";

  private final SubmissionTransactions submissions;
  private final Database database;
  private final ReviewService review;

  AppealService(SubmissionTransactions submissions, Database database, ReviewService review) {
    this.submissions = submissions;
    this.database = database;
    this.review = review;
  }

  Uni<Page<Appeal>> withinReach(Caller caller, boolean onlyPending, Paging paging) {
    return database.read(
        () ->
            AppealStore.withinReach(caller, onlyPending, paging)
                .chain(page -> offered(caller, page)));
  }

  private static Uni<Page<Appeal>> offered(Caller caller, Page<Lodged> page) {
    return Entities.standings(caller, page.map(Lodged::entity).items())
        .map(standings -> page.map(lodged -> lodged.offeredTo(standings)));
  }

  Uni<SubmissionAppeals> of(Caller caller, String id) {
    return submissions.read(
        caller, id, null, dossier -> AppealStore.of(dossier).map(all -> shown(dossier, all)));
  }

  private static SubmissionAppeals shown(Dossier dossier, List<Lodged> all) {
    var open =
        AppealRules.opinionStep(dossier)
            .filter(step -> all.stream().noneMatch(each -> each.step() == step));
    return new SubmissionAppeals(
        all.stream().map(each -> each.appeal().offeredTo(dossier.standing())).toList(),
        open.map(step -> AppealRules.lastDay(dossier, step)).orElse(null),
        open.isPresent() && dossier.standing().has(AppealRules.APPELLANTS)
            ? List.of("appeal")
            : List.of());
  }

  /** A late one is taken and marked, since holidays are not known here. */
  Uni<Appeal> lodge(Caller caller, String id, AppealRequest request) {
    return submissions.change(
        caller, id, request.revision(), dossier -> lodge(dossier, request.grounds()));
  }

  private Uni<Appeal> lodge(Dossier dossier, String grounds) {
    int revision = dossier.revision().number();
    int step =
        AppealRules.opinionStep(dossier)
            .orElseThrow(() -> new Problem(409, AppealError.NO_OPINION_TO_APPEAL, revision));
    return AppealStore.of(dossier)
        .map(earlier -> earlier.stream().noneMatch(each -> each.step() == step))
        .invoke(first -> Problem.unless(first, 409, AppealError.ALREADY_APPEALED))
        .chain(() -> AppealStore.add(dossier, step, grounds))
        .call(
            id ->
                submissions.record(
                    dossier,
                    "appeal.lodged",
                    change -> change.with("appeal", id).with("comment", grounds)))
        .chain(id -> find(dossier, id.toString()))
        .map(found -> found.appeal().offeredTo(dossier.standing()));
  }

  Uni<Appeal> decide(Caller caller, String id, String appeal, AppealDecisionRequest decision) {
    return submissions.change(
        caller,
        id,
        null,
        dossier -> find(dossier, appeal).chain(found -> decide(caller, dossier, found, decision)));
  }

  /**
   * An opinion that is set aside while it still stands has its report returned, in the same
   * transaction.
   */
  private Uni<Appeal> decide(
      Caller caller, Dossier newest, Lodged found, AppealDecisionRequest decision) {
    var appeal = found.appeal();
    Problem.unless(appeal.decision() == null, 409, AppealError.APPEAL_DECIDED);
    boolean returns =
        decision.outcome() == AppealDecisionRequest.AppealOutcome.OPINION_SET_ASIDE
            && AppealRules.opinionStep(newest).equals(Optional.of(found.step()));
    var reason = "经复核，撤销核查结论：" + decision.reasons();
    UnaryOperator<Change> details =
        change ->
            change
                .with("appeal", appeal.id())
                .with("outcome", Spelling.of(decision.outcome()))
                .with("comment", decision.reasons());
    return AppealStore.decide(appeal.id(), decision, caller.subject())
        .chain(() -> SubmissionStore.revision(appeal.submission(), appeal.revision()))
        .chain(revision -> submissions.record(newest.at(revision), "appeal.decided", details))
        .chain(() -> Unis.when(returns, () -> review.returnWithin(caller, newest, reason)))
        .chain(() -> find(newest, appeal.id().toString()))
        .map(Lodged::appeal);
  }

  private static Uni<Lodged> find(Dossier dossier, String id) {
    var key = Parameters.id(id, AppealError.APPEAL_NOT_FOUND);
    return AppealStore.of(dossier)
        .map(all -> all.stream().filter(each -> each.appeal().id().equals(key)).findFirst())
        .map(Problem.ifAbsent(404, AppealError.APPEAL_NOT_FOUND, id));
  }

  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    Predicate<Appeal> ofRevision = appeal -> appeal.revision() == dossier.revision().number();
    return AppealStore.of(dossier)
        .map(all -> all.stream().map(Lodged::appeal).filter(ofRevision).toList())
        .map(own -> own.isEmpty() ? List.of() : List.of(new Enclosed.Written(FILE, own)));
  }
}

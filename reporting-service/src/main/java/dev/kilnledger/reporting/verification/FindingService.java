package dev.kilnledger.reporting.verification;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Raises, answers and closes findings. */
@Singleton
public final class FindingService {

  private final SubmissionTransactions submissions;
  private final FindingReader reader;
  private final Appraisal appraisal;

  FindingService(SubmissionTransactions submissions, FindingReader reader, Appraisal appraisal) {
    this.submissions = submissions;
    this.reader = reader;
    this.appraisal = appraisal;
  }

  /** The engine is asked with no lock held, and the rules are then applied again. */
  Uni<VerifierFinding> raise(Caller caller, String id, FindingRequest request, Language language) {
    return submissions
        .read(caller, id, request.revision(), FindingService::basis)
        .chain(basis -> appraise(basis, request, language))
        .chain(appraised -> commit(caller, id, appraised));
  }

  /** An answer of the plant's, or the verifier's closing words. */
  Uni<VerifierFinding> note(
      Caller caller, String id, String finding, FindingStatus next, NoteRequest said) {
    return submissions.change(caller, id, null, dossier -> note(dossier, finding, next, said));
  }

  private Uni<VerifierFinding> note(
      Dossier dossier, String id, FindingStatus next, NoteRequest said) {
    return reader
        .find(dossier, id)
        .invoke(finding -> FindingRules.checkNote(finding, next))
        .chain(finding -> FindingStore.addNote(finding, next, said, dossier))
        .call(finding -> journalNote(dossier, finding, said))
        .map(finding -> finding.offeredTo(dossier.standing()));
  }

  private static Uni<Appraisal.Basis> basis(Dossier dossier) {
    return checkRaising(dossier).chain(() -> Appraisal.basis(dossier.revision()));
  }

  private static Uni<Status> checkRaising(Dossier dossier) {
    return DisclosedRevisions.newestStatus(dossier)
        .invoke(
            newest -> FindingRules.checkRaising(dossier.standing(), dossier.revision(), newest));
  }

  private Uni<AppraisedFinding> appraise(
      Appraisal.Basis basis, FindingRequest request, Language language) {
    var name = request.figure();
    if (name == null) {
      var title = requireNonNull(request.pointOrOther()).title().zh();
      var point = new PinnedFigure(basis.revision(), title, null, null);
      return Uni.createFrom().item(new AppraisedFinding(request, null, point, null));
    }
    var target = new FigurePart(name, null);
    var unknown = VerificationError.UNKNOWN_FIGURE.at("/figure", name, basis.revision());
    var proposal =
        Optional.ofNullable(request.proposedValue()).map(value -> new ValueProposal(target, value));
    return Database.inTurn(
        appraisal
            .locate(basis, List.of(target))
            .map(
                found ->
                    Optional.ofNullable(found.get(target)).orElseThrow(() -> new Refusal(unknown))),
        Unis.ifPresent(proposal, one -> appraisal.stake(basis, List.of(one), language)),
        (figure, stake) -> new AppraisedFinding(request, null, figure, stake.orElse(null)));
  }

  private Uni<VerifierFinding> commit(Caller caller, String id, AppraisedFinding appraised) {
    int revision = appraised.figure().revision();
    return submissions.change(
        caller,
        id,
        revision,
        dossier -> checkRaising(dossier).chain(() -> add(dossier, appraised)));
  }

  /** In a transaction that has locked the entity, and has found that the caller may raise it. */
  public Uni<VerifierFinding> add(Dossier dossier, AppraisedFinding appraised) {
    return FindingStore.count(dossier.submission().id())
        .map(FindingRules::nextNumber)
        .chain(number -> FindingStore.add(dossier, number, appraised))
        .call(
            finding ->
                submissions.record(dossier, "finding.raised", change -> raised(change, finding)))
        .map(finding -> finding.offeredTo(dossier.standing()));
  }

  private static Change raised(Change change, VerifierFinding finding) {
    return change
        .with("finding", finding.number())
        .with("figure", finding.figure())
        .with("description", finding.description())
        .with("clause", finding.clause())
        .with("part", finding.part())
        .with("point", finding.point())
        .with("severity", finding.severity())
        .with("due", finding.due())
        .with("estimatedTonnes", finding.estimatedTonnes())
        .with("proposedValue", finding.proposedValue())
        .with("atStake", finding.atStake());
  }

  /** Recorded against the finding's own revision, so that the verifier hears of an answer. */
  private Uni<Void> journalNote(Dossier dossier, VerifierFinding finding, NoteRequest said) {
    UnaryOperator<Change> details =
        change ->
            change
                .with("finding", finding.number())
                .with("comment", said.comment())
                .with("uncorrected", said.uncorrected());
    return SubmissionStore.revision(finding.submission(), finding.raisedOn().revision())
        .chain(own -> submissions.record(dossier.at(own), "finding." + finding.status(), details));
  }
}

package dev.kilnledger.reporting.verification.workpaper;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.verification.FindingRules;
import dev.kilnledger.reporting.verification.VerifierFinding;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who may add to a verification's papers, and when. */
public final class WorkingPaperRules {
  private WorkingPaperRules() {}

  /** The sample must not reach the plant before the visit. */
  public static Role[] readers() {
    return new Role[] {Role.VERIFIER, Role.AUTHORITY, Role.ADMIN};
  }

  /** For the desk review and the sample, which are the team's. */
  public static void checkWorking(Verification at, @Nullable Integer seenRevision) {
    checkOpen(at, seenRevision);
    requireIndependence(at);
  }

  public static void checkReviewing(Verification at) {
    checkOpen(at, null);
    var caller = at.dossier().standing().subject();
    if (at.papers().technicalReviewer().filter(caller::equals).isEmpty()) {
      throw new Problem(403, WorkingPaperError.NOT_THE_TECHNICAL_REVIEWER);
    }
    var authors =
        Stream.of(
                at.papers().teamsWork().map(WorkingPaper::by),
                at.findings().stream().map(VerifierFinding::raisedBy),
                at.findings().stream()
                    .flatMap(finding -> Stream.ofNullable(finding.closure()))
                    .map(VerifierFinding.FindingNote::by),
                Stream.of(at.dossier().revision().preparedBy()))
            .flatMap(some -> some);
    if (authors.anyMatch(caller::equals)) {
      throw new Problem(403, WorkingPaperError.REVIEWER_HAS_TAKEN_PART);
    }
  }

  /**
   * Guangdong's rules, 5.5. Where no technical reviewer is named, the report lists that as a gap.
   */
  public static void checkOpinion(Verification at, Opinion wanted) {
    if (at.papers().technicalReviewer().isEmpty()) {
      return;
    }
    requireIndependence(at);
    var approved =
        at.currentReview()
            .map(review -> review.content().opinion())
            .orElseThrow(() -> new Problem(409, WorkingPaperError.TECHNICAL_REVIEW_NEEDED));
    Problem.unless(approved == wanted, 409, WorkingPaperError.OPINION_NOT_THE_REVIEWED);
  }

  public static boolean mayWork(Verification at) {
    return Problem.passes(() -> checkWorking(at, null));
  }

  public static boolean mayReview(Verification at) {
    return Problem.passes(() -> checkReviewing(at));
  }

  private static void checkOpen(Verification at, @Nullable Integer seenRevision) {
    at.dossier().standing().require(Role.VERIFIER);
    if (FindingRules.isOver(at.newest())) {
      throw new Problem(409, WorkingPaperError.PAPERS_CLOSED, Spelling.of(at.newest()));
    }
    int last = requireNonNull(at.dossier().submission().disclosedRevision());
    int seen = requireNonNullElse(seenRevision, at.revision());
    Problem.unless(seen == last, 409, WorkingPaperError.NOT_THE_REVISION_VERIFIED, seen, last);
    at.dossier().revision().requireResult();
  }

  private static void requireIndependence(Verification at) {
    if (at.papers()
        .technicalReviewer()
        .filter(at.dossier().standing().subject()::equals)
        .isPresent()) {
      throw new Problem(403, WorkingPaperError.REVIEWER_STAYS_INDEPENDENT);
    }
  }
}

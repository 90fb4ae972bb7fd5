package dev.kilnledger.reporting.verification.workpaper;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.VerifierFinding;
import java.util.List;
import java.util.Optional;

/**
 * A verification under way, at one revision that the verifier may see.
 *
 * @param newest the status of the submission's newest revision, which may be a later one
 * @param findings those that were raised up to this revision
 */
public record Verification(
    Dossier dossier, Status newest, WorkingPapers papers, List<VerifierFinding> findings) {
  public int revision() {
    return dossier.revision().number();
  }

  public String state() {
    return papers.state(revision(), findings);
  }

  public Optional<WorkingPaper<ReviewVerdict>> currentReview() {
    return papers.currentReview(revision(), findings);
  }

  /** The numbers of the findings under a point of the desk review. */
  public List<Integer> findingsUnder(ReviewPoint point) {
    return findings.stream()
        .filter(finding -> Spelling.of(point).equals(finding.point()))
        .map(VerifierFinding::number)
        .toList();
  }
}

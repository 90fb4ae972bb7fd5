package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.verification.workpaper.ReviewVerdict;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.Verifications;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the technical reviews. */
@Singleton
final class TechnicalReviewService {
  private final Verifications verifications;

  TechnicalReviewService(Verifications verifications) {
    this.verifications = verifications;
  }

  Uni<TechnicalReviews> list(Caller caller, String id, @Nullable Integer revision) {
    return verifications
        .read(caller, id, revision, WorkingPaperRules.readers(), at -> Uni.createFrom().item(at))
        .map(TechnicalReviews::of);
  }

  Uni<TechnicalReviews> add(Caller caller, String id, TechnicalReviewRequest request) {
    return verifications.change(caller, id, at -> add(at, request)).map(TechnicalReviews::of);
  }

  private Uni<Void> add(Verification at, TechnicalReviewRequest request) {
    WorkingPaperRules.checkReviewing(at);
    if (request.papersSeen() != null && !request.papersSeen().equals(at.state())) {
      throw new Problem(409, WorkingPaperError.PAPERS_CHANGED_MEANWHILE);
    }
    var verdict =
        new ReviewVerdict(
            at.revision(),
            request.approved() ? request.opinion() : null,
            request.comment(),
            at.state());
    boolean repeated = at.currentReview().map(WorkingPaper::content).equals(Optional.of(verdict));
    int number = at.papers().reviews().size() + 1;
    return Unis.when(
        !repeated,
        () -> verifications.add(at, WorkingPaper.Kind.TECHNICAL_REVIEW, number, verdict));
  }
}

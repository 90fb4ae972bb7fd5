package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.reporting.verification.workpaper.ReviewVerdict;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The technical reviews of a submission, oldest first. */
public record TechnicalReviews(
    @Schema(description = "The state of the papers now, which a review sends back as papersSeen")
        String papers,
    List<TechnicalReview> items,
    @Schema(description = "review, where the caller may") List<String> allowedActions) {

  /** One of them. */
  public record TechnicalReview(
      int revision,
      boolean approved,
      @Nullable String opinion,
      String comment,
      String by,
      Instant at,
      @Schema(description = "Whether it is the last, and nothing has changed since")
          boolean current) {}

  static TechnicalReviews of(Verification at) {
    var items = at.papers().reviews().stream().map(paper -> item(at, paper)).toList();
    return new TechnicalReviews(
        at.state(), items, WorkingPaperRules.mayReview(at) ? List.of("review") : List.of());
  }

  private static TechnicalReview item(Verification at, WorkingPaper<ReviewVerdict> paper) {
    var review = paper.content();
    var opinion = review.opinion() == null ? null : Spelling.of(review.opinion());
    boolean current = at.currentReview().equals(Optional.of(paper));
    return new TechnicalReview(
        review.revision(),
        opinion != null,
        opinion,
        review.comment(),
        paper.by(),
        paper.at(),
        current);
  }
}

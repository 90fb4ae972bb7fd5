package dev.kilnledger.reporting.verification.desk;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Tagged;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.workpaper.PointJudgement;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The desk review of one revision. */
public record DeskReview(
    int revision,
    List<DeskPoint> points,
    @Schema(description = "judge, where the caller may") List<String> allowedActions) {
  /** One point of the MEE's verification guide of 2021. */
  public record DeskPoint(
      @Schema(example = "boundary") String point,
      @Schema(example = "4.2.1.2") String clause,
      String title,
      List<KnownFact> facts,
      @Schema(description = "What the calculation and the filing have pointed out")
          List<Finding> checks,
      @Schema(description = "The numbers of the verifier's findings under it")
          List<Integer> findings,
      @Nullable DeskJudgement judgement) {}

  /** Something that the system knows, and whether it is worth a look. */
  public record KnownFact(String text, boolean attention) {}

  /** It carries over to later revisions until it is given again. */
  public record DeskJudgement(
      int revision,
      @Schema(description = "conforms, does-not-conform or not-applicable") String verdict,
      @Nullable String note,
      String by,
      Instant at,
      String etag)
      implements Tagged {

    static DeskJudgement of(WorkingPaper<PointJudgement> paper) {
      var given = paper.content();
      return new DeskJudgement(
          given.revision(),
          Spelling.of(given.verdict()),
          given.note(),
          paper.by(),
          paper.at(),
          paper.etag());
    }
  }

  static DeskReview of(Verification at, DeskFile file, Language language) {
    var facts = DeskRules.facts(file);
    var points = new ArrayList<DeskPoint>();
    for (var point : ReviewPoint.values()) {
      var known =
          facts.stream()
              .filter(fact -> fact.point() == point)
              .map(fact -> new KnownFact(language.of(fact.words()), fact.attention()));
      var judgement = at.papers().judgements().get(point);
      points.add(
          new DeskPoint(
              Spelling.of(point),
              point.clause(),
              language.of(point.title()),
              known.toList(),
              CheckPoints.under(file, point).stream().map(check -> check.in(language)).toList(),
              at.findingsUnder(point),
              judgement == null ? null : DeskJudgement.of(judgement)));
    }
    return new DeskReview(
        at.revision(), points, WorkingPaperRules.mayWork(at) ? List.of("judge") : List.of());
  }
}

package dev.kilnledger.reporting.analysis.risk;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Wording;
import dev.kilnledger.reporting.submission.facts.ResultFact;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A part of one year's ranking, the report most worth a look first. None of it is a finding. */
public record RiskList(
    int year,
    List<RankedReport> items,
    @Schema(description = "How many reports are ranked") int total,
    int offset,
    int limit,
    @Schema(
            description =
                "How many plants have changed since they were last screened, or have not been yet")
        long pending) {

  /** A report, by its last revision that has a result. */
  public record RankedReport(
      UUID submission,
      @Schema(description = "0 without a reason. It orders the reports, and is no probability")
          BigDecimal score,
      List<RiskReason> reasons,
      ReportingEntity entity,
      String method,
      int revision,
      String status,
      Map<String, BigDecimal> reported,
      @Schema(description = ResultFact.UNROUNDED_TOTAL) @Nullable BigDecimal unroundedTotal) {}

  /** A reason to look. */
  public record RiskReason(
      String code,
      String message,
      @Schema(
              description =
                  "About how many tCO2 it concerns, as the message explains. Absent where that cannot be told")
          @Nullable BigDecimal tonnes,
      @Schema(description = "What it weighs") BigDecimal points,
      Wording wording) {

    static RiskReason of(Reason reason, Language language) {
      var wording = reason.wording();
      return new RiskReason(
          reason.note().code(),
          language.of(wording.words()),
          reason.shownTonnes(),
          tenths(reason.points()),
          wording.in(language));
    }
  }

  static BigDecimal tenths(double points) {
    return BigDecimal.valueOf(points).setScale(1, RoundingMode.HALF_UP);
  }
}

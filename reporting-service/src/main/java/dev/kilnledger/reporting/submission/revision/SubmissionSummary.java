package dev.kilnledger.reporting.submission.revision;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.facts.ResultFact;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A revision in a list, without its result. */
public record SubmissionSummary(
    UUID id,
    ReportingEntity entity,
    int year,
    String method,
    int revision,
    String status,
    String calculation,
    String origin,
    String preparedBy,
    Instant preparedAt,
    @Schema(description = "Why this revision was made") @Nullable String reason,
    @Nullable Map<String, BigDecimal> reported,
    @Schema(description = ResultFact.UNROUNDED_TOTAL) @Nullable BigDecimal unroundedTotal,
    @Schema(nullable = true) @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable OfRecord ofRecord,
    @Schema(description = "The reported total plus the entity's other production, in tCO2e")
        @Nullable BigDecimal entityTotal,
    @Schema(description = Turns.RECORDED_STEPS) List<String> recordedSteps,
    @Schema(description = Turns.ALLOWED_ACTIONS) List<String> allowedActions,
    @Schema(description = Turns.WAITS_FOR, example = "reviewer") @Nullable String waitsFor,
    FindingCounts counts) {

  static SubmissionSummary of(
      EntityRecord entity,
      SubmissionState submission,
      Revision revision,
      @Nullable Revision record,
      Turns.Turn turn,
      FindingCounts counts,
      @Nullable BigDecimal unroundedTotal) {
    return new SubmissionSummary(
        submission.id(),
        ReportingEntity.of(entity, revision),
        submission.year(),
        submission.method(),
        revision.number(),
        Spelling.of(revision.status()),
        Spelling.of(revision.calculation()),
        Spelling.of(revision.origin()),
        revision.preparedBy(),
        revision.preparedAt(),
        revision.inputs().reason(),
        Results.reported(revision),
        unroundedTotal,
        Results.ofRecord(submission, record),
        Results.entityTotal(revision),
        turn.recordedSteps(),
        turn.allowedActions(),
        turn.waitsFor(),
        counts);
  }
}

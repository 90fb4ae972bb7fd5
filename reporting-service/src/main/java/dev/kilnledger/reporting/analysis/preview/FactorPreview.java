package dev.kilnledger.reporting.analysis.preview;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.EditionEffect;
import dev.kilnledger.reporting.submission.facts.ResultFact;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A preview, and how far it has come. */
public record FactorPreview(
    UUID id,
    String factorSet,
    Instant createdAt,
    @Schema(description = "running or done") String status,
    @Schema(description = "How many revisions it covers") long total,
    @Schema(description = "How many of them have been worked out") long done,
    @Schema(description = "How many have each outcome") Map<String, Long> outcomes) {

  /** What the draft would do to one revision. Tonnes are tCO2. */
  public record RevisionEffect(
      UUID submission,
      ReportingEntity entity,
      int year,
      String method,
      int revision,
      String status,
      @Schema(description = "Whether registers and totals use this revision") boolean ofRecord,
      @Schema(description = "pending, moved, flagged, computable, refused, unmoved or unknown")
          String outcome,
      @Schema(description = "As the revision was calculated") @Nullable BigDecimal reportedTotal,
      @Schema(description = ResultFact.UNROUNDED_TOTAL) @Nullable BigDecimal unroundedTotal,
      @Schema(description = "With the editions that apply now") EditionEffect.@Nullable Side now,
      @Schema(description = "With the draft published") EditionEffect.@Nullable Side then,
      @Nullable BigDecimal change,
      @Nullable BigDecimal reportedChange) {}

  static FactorPreview of(Preview preview, Map<Movement, Long> counts) {
    var outcomes = new LinkedHashMap<String, Long>();
    for (var movement : Movement.values()) {
      outcomes.put(Spelling.of(movement), counts.getOrDefault(movement, 0L));
    }
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    long pending = counts.getOrDefault(Movement.PENDING, 0L);
    return new FactorPreview(
        preview.id(),
        preview.factorSet(),
        preview.createdAt(),
        pending == 0 ? "done" : "running",
        total,
        total - pending,
        outcomes);
  }
}

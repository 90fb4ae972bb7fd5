package dev.kilnledger.reporting.quality.plan;

import com.fasterxml.jackson.databind.util.RawValue;
import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Tagged;
import dev.kilnledger.reporting.documents.forms.Gap;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A version of a plan, as a client sees it. A list leaves out its gaps, its content and its
 * actions.
 *
 * @param binds whether submissions are checked against it, for the years that no later one covers
 */
public record PlanVersion(
    UUID id,
    String creditCode,
    String entityName,
    String method,
    int version,
    String status,
    boolean binds,
    LocalDate effectiveFrom,
    String reason,
    @Nullable String remark,
    LocalDate preparedOn,
    String preparedBy,
    List<PlanStep> steps,
    @Nullable List<Gap> gaps,
    @Schema(ref = "PlanContent") @Nullable Object content,
    @Nullable List<String> allowedActions,
    String etag)
    implements Tagged {

  static PlanVersion of(
      StoredPlan plan,
      @Nullable List<Gap> gaps,
      @Nullable Json content,
      @Nullable List<String> allowedActions) {
    return new PlanVersion(
        plan.id(),
        plan.creditCode(),
        plan.entityName(),
        plan.method(),
        plan.number(),
        Spelling.of(plan.status()),
        plan.binds(),
        plan.effectiveFrom(),
        plan.reason(),
        plan.remark(),
        plan.preparedOn(),
        plan.preparedBy(),
        plan.steps(),
        gaps,
        content == null ? null : new RawValue(content.write()),
        allowedActions,
        plan.etag());
  }
}

package dev.kilnledger.reporting.quality.plan;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.documents.plan.Version;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.revision.ExternalStep;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One version of a plan, without its content. Only its status and its steps ever change.
 *
 * @param request as it was posted: a key of the stored contents
 */
record StoredPlan(
    UUID id,
    String creditCode,
    String method,
    int number,
    String entityName,
    LocalDate effectiveFrom,
    String reason,
    @Nullable String remark,
    LocalDate preparedOn,
    String preparedBy,
    String request,
    PlanStatus status,
    List<PlanStep> steps) {

  static StoredPlan draft(
      EntityRecord entity, int number, PlanRequest.Read read, String request, String by) {
    var posted = read.request();
    return new StoredPlan(
        UUID.randomUUID(),
        entity.creditCode(),
        read.plan().method(),
        number,
        entity.name(),
        posted.effectiveFrom(),
        posted.reason(),
        posted.remark(),
        requireNonNullElse(posted.preparedOn(), Times.today()),
        by,
        request,
        PlanStatus.DRAFT,
        List.of());
  }

  StoredPlan after(
      PlanStatus next, String by, @Nullable String comment, @Nullable ExternalStep external) {
    var step = new PlanStep(Spelling.of(next), by, Times.now(), comment, external);
    return new StoredPlan(
        id,
        creditCode,
        method,
        number,
        entityName,
        effectiveFrom,
        reason,
        remark,
        preparedOn,
        preparedBy,
        request,
        next,
        Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** Whether submissions are checked against it. */
  boolean binds() {
    return Reports.plan(method).filter(forms -> status.binds(forms.needsApproval())).isPresent();
  }

  String etag() {
    return EntityTags.of(List.of(id, status));
  }

  /** The ids of all who have acted on these. */
  static List<String> people(List<StoredPlan> plans) {
    return plans.stream()
        .flatMap(
            plan ->
                Stream.concat(Stream.of(plan.preparedBy), plan.steps.stream().map(PlanStep::by)))
        .toList();
  }

  Version version(Names names) {
    var signatures =
        steps.stream().collect(Collectors.toMap(PlanStep::status, step -> step.signature(names)));
    return new Version(
        number,
        Spelling.of(status),
        effectiveFrom,
        reason,
        remark,
        new Version.Signature(names.of(preparedBy), preparedOn, null),
        signatures.get(Spelling.of(PlanStatus.SIGNED)),
        signatures.get(Spelling.of(PlanStatus.APPROVED)));
  }
}

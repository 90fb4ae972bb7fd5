package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Tagged;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.access.organisation.Organisation;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPapers;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where the verification of one plant's year stands. */
public record Engagement(
    ReportingEntity entity,
    int year,
    @Schema(description = "The name of the firm that the register assigns") @Nullable String firm,
    @Schema(description = "Absent until there is one that a verifier may see")
        @Nullable UUID submission,
    @Schema(description = "Of the last revision that a verifier may see") @Nullable String status,
    @Schema(description = "Absent until the verifier has entered them")
        @Nullable EngagementTerms terms,
    List<EngagedPerson> people,
    List<EngagementStep> steps,
    @Schema(
            description =
                "The first step that is overdue, or else not done; absent once an opinion stands")
        @Nullable EngagementStep next,
    int openFindings,
    int sampled,
    int checked,
    @Schema(description = "The firm's verifiers, for one of them who reads a single engagement")
        List<Colleague> colleagues,
    @Schema(description = "change and declare, where the caller may") List<String> allowedActions,
    @Schema(description = "Of its terms") @Nullable String etag)
    implements Tagged {

  /** Somebody whom the engagement names. */
  public record EngagedPerson(
      String id,
      String name,
      @Schema(description = "lead, member or technical-reviewer") String role,
      @Schema(description = "When they declared that they have no conflict of interest")
          @Nullable Instant declaredAt) {}

  /** Somebody whom it can name. */
  public record Colleague(String id, String name) {}

  static Engagement of(
      Entities.Opened plant,
      int year,
      WorkingPapers papers,
      Optional<Verification> work,
      Names names,
      List<Colleague> colleagues) {
    var schedule = new ScheduleRules(papers, work, Times.today());
    var steps = schedule.steps();
    var next =
        Stream.concat(
                steps.stream().filter(EngagementStep::overdue),
                steps.stream().filter(step -> !step.done()))
            .findFirst()
            .filter(step -> !schedule.concluded());

    return new Engagement(
        ReportingEntity.of(plant.entity()),
        year,
        papers.firm().map(Organisation::name).orElse(null),
        work.map(at -> at.dossier().submission().id()).orElse(null),
        work.map(at -> Spelling.of(at.dossier().revision().status())).orElse(null),
        papers.terms().orElse(null),
        papers.people().stream().map(id -> person(id, papers, names)).toList(),
        steps,
        next.orElse(null),
        (int) VerifierFinding.countOpen(work.map(Verification::findings).orElse(List.of())),
        papers.items().size(),
        papers.checks().size(),
        colleagues,
        EngagementRules.allowedActions(plant.standing(), papers),
        papers.engagement().map(WorkingPaper::etag).orElse(null));
  }

  private static EngagedPerson person(String id, WorkingPapers papers, Names names) {
    var role =
        papers.technicalReviewer().filter(id::equals).isPresent() ? "technical-reviewer" : "member";
    return new EngagedPerson(
        id,
        names.of(id),
        papers.people().indexOf(id) == 0 ? "lead" : role,
        Optional.ofNullable(papers.declarations().get(id)).map(WorkingPaper::at).orElse(null));
  }
}

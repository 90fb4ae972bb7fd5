package dev.kilnledger.reporting.verification;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A verifier's finding, as a client sees it. */
public record VerifierFinding(
    UUID id,
    UUID submission,
    String creditCode,
    int year,
    @Schema(description = "Counts from 1 within its submission") int number,
    @Schema(example = "open", description = "open, answered or closed") String status,
    @Schema(
            example = "line[L1]/fuel[natural-gas]/consumption",
            description = "Empty if it is about no figure")
        String figure,
    String description,
    @Nullable String clause,
    @Nullable ProposedValue proposedValue,
    String raisedBy,
    Instant raisedAt,
    @Schema(description = "The figure in the revision on which the finding was raised")
        PinnedFigure raisedOn,
    @Schema(description = "The tonnes at stake in that revision") @Nullable Stake atStake,
    @Schema(description = "The figure in the revision that is read; absent if it is gone")
        @Nullable PinnedFigure current,
    @Schema(description = "The tonnes still at stake in the revision that is read")
        @Nullable Stake stillAtStake,
    List<FindingNote> answers,
    @Nullable FindingNote closure,
    @Schema(description = "answer and close, where the caller may. Others may be added.")
        @Nullable List<String> allowedActions,
    @Schema(
            example = "batches/2/ncv",
            description = "The sampled value of the figure that it is about")
        @Nullable String part,
    @Schema(example = "boundary", description = "Its point of the desk review")
        @Nullable String point,
    @Schema(description = "major, minor or observation; absent if release 1.0.0 stored it")
        @Nullable String severity,
    @Schema(description = "The last day for the plant's answer") @Nullable LocalDate due,
    @Schema(description = "Whether that day has passed with no answer") @Nullable Boolean overdue,
    @Schema(
            description =
                "The verifier's own estimate, in tCO2; positive if too little is reported")
        @Nullable BigDecimal estimatedTonnes) {

  /** Something that was said about a finding. */
  public record FindingNote(
      String comment,
      String by,
      Instant at,
      @Schema(description = "Of a closure: the last revision that the verifier had")
          @Nullable Integer revision,
      @Schema(description = "Of a closure: true if the error stays in the report")
          @Nullable Boolean uncorrected) {
    /** As a document prints it: with who said it, and on which day. */
    public String signed(Names names) {
      return comment + "（" + names.of(by) + "，" + Times.day(at) + "）";
    }
  }

  public FigurePart target() {
    return new FigurePart(figure, part);
  }

  /** Those who have answered or closed one of these. */
  public static List<String> authors(List<VerifierFinding> findings) {
    return findings.stream()
        .flatMap(
            finding -> Stream.concat(finding.answers.stream(), Stream.ofNullable(finding.closure)))
        .map(FindingNote::by)
        .toList();
  }

  public static long countOpen(List<VerifierFinding> findings) {
    return findings.stream().filter(finding -> finding.closure == null).count();
  }

  /** The findings that there were at that time, each as it then was. */
  public static List<VerifierFinding> asOf(List<VerifierFinding> findings, Instant time) {
    return findings.stream()
        .filter(finding -> !finding.raisedAt.isAfter(time))
        .map(finding -> finding.asOf(time))
        .toList();
  }

  private VerifierFinding asOf(Instant time) {
    return with(
        current,
        stillAtStake,
        answers.stream().filter(note -> !note.at.isAfter(time)).toList(),
        closure == null || closure.at.isAfter(time) ? null : closure,
        allowedActions,
        overdue);
  }

  VerifierFinding in(@Nullable PinnedFigure now, @Nullable Stake remaining) {
    return with(now, remaining, answers, closure, allowedActions, overdue);
  }

  VerifierFinding offeredTo(EntityPermissions caller) {
    boolean late =
        due != null && closure == null && answers.isEmpty() && due.isBefore(Times.today());
    return with(
        current, stillAtStake, answers, closure, FindingRules.allowedActions(caller, this), late);
  }

  private VerifierFinding with(
      @Nullable PinnedFigure now,
      @Nullable Stake remaining,
      List<FindingNote> said,
      @Nullable FindingNote closed,
      @Nullable List<String> actions,
      @Nullable Boolean late) {
    var unclosed = said.isEmpty() ? FindingStatus.OPEN : FindingStatus.ANSWERED;
    return new VerifierFinding(
        id,
        submission,
        creditCode,
        year,
        number,
        Spelling.of(closed == null ? unclosed : FindingStatus.CLOSED),
        figure,
        description,
        clause,
        proposedValue,
        raisedBy,
        raisedAt,
        raisedOn,
        atStake,
        now,
        remaining,
        said,
        closed,
        actions,
        part,
        point,
        severity,
        due,
        late,
        estimatedTonnes);
  }
}

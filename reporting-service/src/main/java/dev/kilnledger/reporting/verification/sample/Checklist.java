package dev.kilnledger.reporting.verification.sample;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.reporting.quality.month.PlantMonth;
import dev.kilnledger.reporting.verification.FigurePart;
import dev.kilnledger.reporting.verification.Stake;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.ItemCheck;
import dev.kilnledger.reporting.verification.workpaper.PlantRecords;
import dev.kilnledger.reporting.verification.workpaper.SampleRound;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperRules;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A submission's sample, as the checklist for its site visit. */
public record Checklist(
    @Schema(description = "The revision whose values it shows") int revision,
    @Schema(description = "Absent until a sample is drawn") @Nullable Long seed,
    @Schema(description = "The share that was asked for") @Nullable BigDecimal coveragePercent,
    List<ChecklistCoverage> coverage,
    List<ChecklistItem> items,
    @Schema(description = "draw and check, where the caller may") List<String> allowedActions) {

  /** How many of a stratum's values are in the sample, and their share of its tonnes or output. */
  public record ChecklistCoverage(
      @Schema(description = "amounts, tests, output or lines") String stratum,
      int values,
      int drawn,
      BigDecimal percent) {}

  /** One sampled value, beside what the plant's records hold for it. */
  public record ChecklistItem(
      int number,
      String figure,
      @Nullable String part,
      @Schema(description = "Its field in the activity data") String pointer,
      String label,
      @Schema(description = "In this revision, or as it was drawn if it is gone") Amount value,
      String stratum,
      @Schema(description = "Its effect on the total when it was drawn; absent for output")
          @Nullable BigDecimal tonnes,
      @Schema(description = "largest, odd, uncertain, no-evidence") List<String> reasons,
      @Schema(description = "The item whose difference had it drawn") @Nullable Integer widens,
      List<ItemFile> evidence,
      List<ItemCells> ledgers,
      @Schema(description = "How many readings it was assembled from") int readings,
      @Schema(description = "Its month, if the plant has closed that")
          @Nullable PlantMonth closedMonth,
      @Schema(description = "unchecked, agrees, differs, no-original, corrected, changed or gone")
          String state,
      @Nullable CheckedOriginal check,
      @Schema(description = "Of its check") @Nullable String etag) {}

  /** A file of the submission's evidence. */
  public record ItemFile(UUID id, String name, String kind) {}

  /** The cells of a ledger, which is among the evidence. */
  public record ItemCells(UUID evidence, String name, List<String> cells) {}

  /** What the verifier saw. */
  public record CheckedOriginal(
      int revision,
      String outcome,
      Amount stated,
      @Nullable BigDecimal original,
      @Nullable String document,
      @Nullable String note,
      @Schema(description = "The number of the finding that it became") @Nullable Integer finding,
      @Schema(description = "The tonnes at stake in that finding") @Nullable BigDecimal tonnes,
      String by,
      Instant at) {}

  static Checklist of(
      Verification at,
      Map<FigurePart, StatedValue> values,
      PlantRecords records,
      Language language) {
    var last = at.papers().lastRound();
    var items = new ArrayList<ChecklistItem>();
    for (var round : at.papers().rounds()) {
      for (var item : round.content().items()) {
        items.add(item(at, round.content(), item, values.get(item.name()), records, language));
      }
    }
    return new Checklist(
        at.revision(),
        last.map(SampleRound::seed).orElse(null),
        last.map(SampleRound::coveragePercent).orElse(null),
        last.stream().flatMap(round -> round.coverage().stream()).map(Checklist::coverage).toList(),
        items,
        WorkingPaperRules.mayWork(at) ? List.of("draw", "check") : List.of());
  }

  private static ChecklistCoverage coverage(SampleRound.StratumCoverage of) {
    return new ChecklistCoverage(Spelling.of(of.stratum()), of.values(), of.drawn(), of.percent());
  }

  private static ChecklistItem item(
      Verification at,
      SampleRound round,
      SampleRound.DrawnItem item,
      @Nullable StatedValue now,
      PlantRecords records,
      Language language) {
    var check = Optional.ofNullable(at.papers().checks().get(item.number()));
    var held = now == null ? PlantRecords.NONE : records;
    var pointer = now == null ? item.pointer() : now.pointer();
    return new ChecklistItem(
        item.number(),
        item.name().figure(),
        item.name().part(),
        pointer,
        language.of(item.label()),
        now == null ? item.value() : now.amount(),
        Spelling.of(item.stratum()),
        item.tonnes(),
        item.reasons().stream().map(Spelling::of).toList(),
        round.widens(),
        held.filesFor(item.name()).stream()
            .map(file -> new ItemFile(file.id(), file.name(), file.kind()))
            .toList(),
        held.ledgers().stream()
            .filter(ledger -> ledger.cells().containsKey(pointer))
            .map(
                one ->
                    new ItemCells(
                        one.evidence(), one.name(), requireNonNull(one.cells().get(pointer))))
            .toList(),
        held.readingsAt(pointer).size(),
        held.closedMonth(item.name()).orElse(null),
        Spelling.of(
            ItemState.of(
                check.map(WorkingPaper::content).orElse(null), now == null ? null : now.amount())),
        check.map(paper -> checked(at, paper)).orElse(null),
        check.map(WorkingPaper::etag).orElse(null));
  }

  private static CheckedOriginal checked(Verification at, WorkingPaper<ItemCheck> paper) {
    var check = paper.content();
    var tonnes =
        at.findings().stream()
            .filter(finding -> Objects.equals(finding.number(), check.finding()))
            .findFirst()
            .map(VerifierFinding::atStake)
            .map(Stake::change);
    return new CheckedOriginal(
        check.revision(),
        Spelling.of(check.outcome()),
        check.stated(),
        check.original(),
        check.document(),
        check.note(),
        check.finding(),
        tonnes.orElse(null),
        paper.by(),
        paper.at());
  }
}

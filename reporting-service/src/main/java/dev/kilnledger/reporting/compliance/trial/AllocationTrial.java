package dev.kilnledger.reporting.compliance.trial;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.documents.listing.Listing;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.compliance.coverage.Coverage;
import dev.kilnledger.reporting.compliance.coverage.CoverageChoices;
import dev.kilnledger.reporting.compliance.coverage.YearResult;
import dev.kilnledger.reporting.compliance.estimate.AllowanceRules;
import dev.kilnledger.reporting.compliance.estimate.AllowanceSheet;
import dev.kilnledger.reporting.compliance.estimate.AllowanceTerm;
import dev.kilnledger.reporting.compliance.estimate.EstimatedPart;
import dev.kilnledger.reporting.compliance.estimate.PlanHeading;
import dev.kilnledger.reporting.compliance.export.ListAnswers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a plan would grant a region's plants, in tCO2. It uses nothing of their own records. */
public record AllocationTrial(
    PlanHeading plan,
    @Schema(description = "The year whose output and emissions were taken") int year,
    @Schema(description = "The totals are of the plants that could be estimated")
        BigDecimal allowance,
    BigDecimal emissions,
    BigDecimal position,
    @Schema(description = "The sum of the shortfalls") BigDecimal shortfall,
    int plantsShort,
    int plantsNotEstimated,
    @Schema(description = "The largest shortfall first, and those without an estimate last")
        List<TriedPlant> plants) {

  /** One plant. Its findings say why it has no estimate, or what may be wrong with it. */
  public record TriedPlant(
      ReportingEntity entity,
      UUID submission,
      List<EstimatedPart> parts,
      @Nullable BigDecimal emissions,
      @Nullable BigDecimal allowance,
      @Nullable BigDecimal position,
      List<Finding> findings) {
    private Text sectors() {
      return Text.joined("; ", parts.stream().map(EstimatedPart::title).toList());
    }

    static TriedPlant of(
        EntityRecord entity,
        AllocationPlan plan,
        YearResult year,
        List<YearResult> baseYears,
        @Nullable String sector,
        Language language) {
      var sheet = new AllowanceSheet();
      var coverage =
          Coverage.of(
              plan.terms(), year.year(), year, baseYears, CoverageChoices.of(sector), sheet);
      if (!coverage.parts().isEmpty()) {
        new AllowanceRules(plan, sheet).position(coverage.parts(), false);
      }
      return new TriedPlant(
          ReportingEntity.of(entity),
          requireNonNull(year.report()).submission().id(),
          coverage.shown(sheet),
          sheet.value(AllowanceTerm.EMISSIONS),
          sheet.value(AllowanceTerm.ALLOWANCE),
          sheet.value(AllowanceTerm.POSITION),
          sheet.findings(language).stream()
              .filter(finding -> finding.severity() != Severity.INFO)
              .toList());
    }
  }

  static AllocationTrial of(AllocationPlan plan, int year, List<TriedPlant> plants) {
    var shortOnes =
        plants.stream()
            .filter(plant -> plant.position() != null && plant.position().signum() < 0)
            .toList();
    return new AllocationTrial(
        PlanHeading.of(plan),
        year,
        sum(plants, TriedPlant::allowance),
        sum(plants, TriedPlant::emissions),
        sum(plants, TriedPlant::position),
        sum(shortOnes, TriedPlant::position).negate(),
        shortOnes.size(),
        (int) plants.stream().filter(plant -> plant.position() == null).count(),
        plants.stream()
            .sorted(
                Comparator.comparing(
                    TriedPlant::position, Comparator.nullsLast(Comparator.naturalOrder())))
            .toList());
  }

  Listing<TriedPlant> listing(Language language) {
    BiFunction<Text, Listing.Cell<TriedPlant>, Listing.Column<TriedPlant>> column =
        (heading, cell) -> new Listing.Column<>(language.of(heading), cell);
    return new Listing<>(
        language.of(new Text("配额试算", "Trial")),
        plants,
        List.of(
            column.apply(new Text("统一社会信用代码", "Credit code"), row -> row.entity().creditCode()),
            column.apply(new Text("名称", "Name"), row -> row.entity().name()),
            column.apply(new Text("数据年度", "Year of the figures"), row -> year),
            column.apply(new Text("行业", "Sector"), row -> language.of(row.sectors())),
            column.apply(
                new Text("覆盖的排放量（tCO2）", "Covered emissions (tCO2)"), TriedPlant::emissions),
            column.apply(new Text("配额（tCO2）", "Allowance (tCO2)"), TriedPlant::allowance),
            column.apply(new Text("盈缺量（tCO2）", "Position (tCO2)"), TriedPlant::position),
            column.apply(new Text("说明", "Remarks"), row -> ListAnswers.remarks(row.findings()))));
  }

  private static BigDecimal sum(
      List<TriedPlant> plants, Function<TriedPlant, @Nullable BigDecimal> value) {
    return plants.stream()
        .flatMap(plant -> Stream.ofNullable(value.apply(plant)))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}

package dev.kilnledger.reporting.compliance.group;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.reporting.activity.running.Forecast;
import dev.kilnledger.reporting.activity.running.YearOutlook;
import dev.kilnledger.reporting.compliance.account.AllowanceAccount;
import dev.kilnledger.reporting.compliance.account.ComplianceInputs;
import dev.kilnledger.reporting.compliance.account.ComplianceYear;
import dev.kilnledger.reporting.compliance.coverage.LinesOutput;
import dev.kilnledger.reporting.compliance.coverage.StoredReport;
import dev.kilnledger.reporting.compliance.coverage.YearResult;
import dev.kilnledger.reporting.compliance.estimate.PlanHeading;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.Status;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One plant of a group in one year, in tCO2. */
public record GroupPlant(
    ReportingEntity entity,
    @Nullable String method,
    @Schema(description = "filed, verified, in-progress or not-started") String progress,
    @Nullable UUID submission,
    @Schema(description = "Its reports by other methods, which are in no total") int otherReports,
    @Schema(description = "As reported; absent until it is verified or filed")
        @Nullable BigDecimal ofRecord,
    @Schema(description = "Of a report that is not yet of record") @Nullable BigDecimal unverified,
    @Nullable Forecast forecast,
    @Schema(description = "The first of ofRecord, the forecast and unverified that it has")
        @Nullable BigDecimal expected,
    @Schema(description = "The kinds of source in its figures: its boundary") List<String> sources,
    List<GroupIntensity> intensities,
    @Nullable PlanHeading plan,
    @Schema(description = "What it has for surrender less its covered emissions")
        @Nullable BigDecimal balance,
    @Schema(description = "Of its shortfall, in yuan at its own price") @Nullable BigDecimal cost,
    @Schema(description = "Why it has no balance, or what may be wrong with it")
        List<Finding> findings) {

  private static final int PLACES = 6;

  /** Of the lines whose output is of one kind; in the running year, so far. */
  public record GroupIntensity(Amount output, BigDecimal kgCo2PerUnit) {}

  static GroupPlant of(ComplianceInputs inputs, Language language) {
    var entity = inputs.entity();
    var year = ComplianceYear.of(inputs, false, false, language);
    var result = Optional.ofNullable(inputs.result());
    var report = inputs.report();
    var total = report.filter(StoredReport::hasFigures).map(StoredReport::total);
    var ofRecord = total.filter(known -> report.orElseThrow().isOfRecord());
    var forecast = result.map(YearResult::outlook).map(YearOutlook::forecast);
    var account = Optional.ofNullable(year.account());
    return new GroupPlant(
        ReportingEntity.of(entity),
        result
            .map(YearResult::method)
            .or(() -> report.map(each -> each.submission().method()))
            .orElse(null),
        report.map(GroupPlant::progress).orElse("not-started"),
        report.map(each -> each.submission().id()).orElse(null),
        (int)
            inputs.reports().stream()
                .filter(other -> other.hasFigures() && !report.equals(Optional.of(other)))
                .count(),
        ofRecord.orElse(null),
        ofRecord.isPresent() ? null : total.orElse(null),
        forecast.orElse(null),
        ofRecord.or(() -> forecast.map(Forecast::total)).or(() -> total).orElse(null),
        result.map(GroupPlant::sources).orElse(List.of()),
        result.map(GroupPlant::intensities).orElse(List.of()),
        year.plan(),
        account.map(AllowanceAccount::balance).orElse(null),
        account.map(AllowanceAccount::cost).orElse(null),
        year.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList());
  }

  private static String progress(StoredReport report) {
    if (report.isOfRecord()) {
      return report.status();
    }
    return report.revision().status() == Status.VOID ? "not-started" : "in-progress";
  }

  private static List<String> sources(YearResult year) {
    return year.result()
        .counted()
        .flatMap(part -> part.sources().stream())
        .map(EmissionSource::kind)
        .distinct()
        .sorted()
        .map(Spelling::of)
        .toList();
  }

  private static List<GroupIntensity> intensities(YearResult year) {
    var byKind = new EnumMap<Dimension, LinesOutput>(Dimension.class);
    year.lines().stream()
        .flatMap(line -> LinesOutput.of(line).stream())
        .forEach(made -> byKind.merge(made.kind(), made, LinesOutput::plus));
    return byKind.values().stream()
        .map(
            made ->
                new GroupIntensity(
                    new Amount(made.output().shortened(PLACES), made.unit()),
                    made.kilogramsEach(made.emissions()).shortened(PLACES)))
        .toList();
  }
}

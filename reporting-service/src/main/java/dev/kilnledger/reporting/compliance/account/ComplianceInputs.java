package dev.kilnledger.reporting.compliance.account;

import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.reporting.compliance.coverage.StoredReport;
import dev.kilnledger.reporting.compliance.coverage.YearResult;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one plant's compliance year is worked out from.
 *
 * @param version absent while the plant has entered nothing
 * @param reports those of this year
 * @param report the one of them that stands for the year
 * @param result the year's own figures, of a report or of the readings
 */
public record ComplianceInputs(
    EntityRecord entity,
    int year,
    @Nullable ComplianceVersion version,
    ComplianceRecords records,
    @Nullable AllocationPlan plan,
    List<StoredReport> reports,
    Optional<StoredReport> report,
    @Nullable YearResult result,
    List<YearResult> baseYears) {

  /**
   * A report goes first once it is signed or its year is over. Until then the readings are newer.
   */
  static boolean wantsForecast(
      ComplianceRecords records, Optional<StoredReport> report, int year, LocalDate today) {
    if (records.basis() != null) {
      return records.basis() == ComplianceRecords.Basis.FORECAST;
    }
    var settled = report.filter(each -> each.isOfRecord() || each.revision().status().isLocked());
    return report.isEmpty() || (settled.isEmpty() && year >= today.getYear());
  }

  ComplianceInputs with(List<ComplianceRecords.SavingMeasure> measures) {
    return new ComplianceInputs(
        entity, year, version, records.with(measures), plan, reports, report, result, baseYears);
  }

  ComplianceInputs since(List<YearResult> earlier) {
    return new ComplianceInputs(
        entity, year, version, records, plan, reports, report, result, earlier);
  }

  /** What it takes to go through it, in bytes. */
  public int weight() {
    return Stream.concat(Stream.ofNullable(result), baseYears.stream())
            .mapToInt(YearResult::weight)
            .sum()
        + 4000 * records.measures().size();
  }
}

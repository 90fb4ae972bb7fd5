package dev.kilnledger.reporting.compliance.coverage;

import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.result.Outlines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads the results of stored reports. Call it inside a read. */
@Singleton
public final class YearResults {
  private final Outlines outlines;

  YearResults(Outlines outlines) {
    this.outlines = outlines;
  }

  public Uni<YearResult> of(StoredReport report) {
    var submission = report.submission();
    return outlines
        .of(report.revision())
        .map(outline -> ReportingMethods.result(submission.method(), outline))
        .map(
            result -> new YearResult(submission.year(), submission.method(), result, report, null));
  }

  /** Those of the plan's base years that are of record, by this method where there is a choice. */
  public Uni<List<YearResult>> baseYears(
      List<StoredReport> reports, AllocationTerms terms, @Nullable String method) {
    var ofRecord = reports.stream().filter(StoredReport::isOfRecord).toList();
    return Database.each(
        terms.sectors().stream()
            .flatMap(sector -> sector.baseYears().stream())
            .distinct()
            .flatMap(year -> StoredReport.standing(ofRecord, year, method).stream())
            .toList(),
        this::of);
  }
}

package dev.kilnledger.reporting.compliance.coverage;

import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.RevisionRow;
import dev.kilnledger.reporting.submission.revision.SubmissionRow;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;

/** The reports from which estimates take their figures. */
public final class StoredReportStore {

  private StoredReportStore() {}

  /** Of all methods, up to and including this year. */
  public static Uni<List<StoredReport>> until(String creditCode, int year) {
    return Sql.hql(
            Object[].class,
            """
            select s, r from SubmissionRow s
            join RevisionRow r on r.submissionId = s.id and r.number = coalesce(s.recordRevision, s.newestRevision)
            where s.creditCode = ?1 and s.year <= ?2""",
            creditCode,
            year)
        .list(StoredReportStore::report);
  }

  /** The method by which the register asks for that year's report. */
  public static Uni<Optional<String>> owedMethod(String creditCode, int year) {
    return Sql.first(
        String.class,
        "select method from obligation where credit_code = $1 and year = $2 and not further",
        creditCode,
        year);
  }

  private static StoredReport report(Object[] row) {
    var revision = ((RevisionRow) row[1]).read();
    var reported = Results.reported(revision);
    return new StoredReport(
        ((SubmissionRow) row[0]).read(), revision, reported == null ? null : reported.get("total"));
  }
}

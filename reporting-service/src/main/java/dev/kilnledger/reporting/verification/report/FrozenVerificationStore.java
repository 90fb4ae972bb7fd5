package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.reports.freezing.FrozenReport;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** The verification reports that opinions have frozen. */
final class FrozenVerificationStore {
  /** One file, and the number of the step that gave its opinion. */
  record Kept(int step, FrozenReport report) {}

  private FrozenVerificationStore() {}

  /** For the opinion that the dossier's last step gave. */
  static Uni<Integer> add(Dossier after, FrozenReport report) {
    return Sql.update(
        "insert into frozen_verification values ($1, $2, $3, $4, $5, $6)",
        after.revision().id(),
        after.steps().size(),
        report.format(),
        report.fileName(),
        report.mediaType(),
        report.content());
  }

  /** Oldest first. */
  static Uni<List<Kept>> of(Revision revision) {
    return Sql.select(
            "select format, false, file_name, media_type, content, step from frozen_verification where revision_id = $1 order by step, format",
            revision.id())
        .list(row -> new Kept((Integer) row[5], Columns.as(FrozenReport.class).apply(row)));
  }
}

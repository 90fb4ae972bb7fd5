package dev.kilnledger.reporting.compliance.account;

import dev.kilnledger.http.EntityTags;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The versions of each plant's records of each year. */
final class ComplianceStore {
  private static final String VERSIONS =
      "select version, saved_by, saved_at, records from compliance_year where credit_code = $1 and year = $2 order by version desc limit $3 offset $4";

  private ComplianceStore() {}

  static Uni<Optional<ComplianceVersion>> newest(String creditCode, int year) {
    return versions(creditCode, year, 1, 0).map(found -> found.stream().findFirst());
  }

  /** The versions count from 1, so the newest gives their number. */
  static Uni<Page<ComplianceVersion>> page(String creditCode, int year, Paging paging) {
    return Database.inTurn(
        newest(creditCode, year).map(newest -> newest.map(ComplianceVersion::version).orElse(0)),
        versions(creditCode, year, paging.limit(), paging.offset()),
        (total, items) -> new Page<>(items, total, true, paging.offset(), paging.limit()));
  }

  /** The newest first. */
  static Uni<List<ComplianceVersion>> versions(
      String creditCode, int year, long limit, long offset) {
    return Sql.select(VERSIONS, creditCode, year, limit, offset)
        .list(
            row ->
                new ComplianceVersion(
                    (Integer) row[0],
                    (String) row[1],
                    (Instant) row[2],
                    (String) row[3],
                    EntityTags.of(row[0])));
  }

  /** The entity must be locked. */
  static Uni<Integer> add(String creditCode, int year, String by, String records) {
    return Sql.update(
        """
        insert into compliance_year (credit_code, year, version, saved_by, records)
        select $1, $2, coalesce(max(version), 0) + 1, $3, $4 from compliance_year where credit_code = $1 and year = $2""",
        creditCode,
        year,
        by,
        records);
  }
}

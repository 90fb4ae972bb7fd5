package dev.kilnledger.reporting.activity.draft;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of unsent copies. It asks nothing about the caller. */
final class UnsentReportStore {
  /** A copy with its content. */
  record Whole(UnsentReport head, Packed content) {}

  /** The plants that a list covers: all, or those with these codes, or in regions that begin so. */
  record Scope(boolean all, List<String> creditCodes, List<String> regionPrefixes) {}

  private static final String ETAG = "'\"' || u.version || '\"'";

  /** An {@link UnsentReport} without its content. */
  private static final String HEAD =
      "u.credit_code, u.year, u.method, u.entity_name, u.base_revision, u.saved_by,"
          + " cast(u.saved_at as timestamptz(3)), "
          + ETAG
          + ", cast(null as text)";

  private static final String OF_KEY =
      " from unsent_report u where credit_code = $1 and year = $2 and method = $3";

  private UnsentReportStore() {}

  /** Keeps other changes to this plant's copies waiting, to the end of the transaction. */
  static Uni<Void> lock(String creditCode) {
    return Sql.lock("unsent-report/" + creditCode);
  }

  static Uni<List<UnsentReport>> list(Scope scope, @Nullable String creditCode, int most) {
    return Sql.select(
            "select "
                + HEAD
                + """
             from unsent_report u left join entity e on e.credit_code = u.credit_code
            where ($1 or u.credit_code = any($2) or e.region ^@ any($3)) and $4 in ('', u.credit_code)
            order by u.saved_at desc limit $5""",
            scope.all(),
            scope.creditCodes(),
            scope.regionPrefixes(),
            Objects.requireNonNullElse(creditCode, ""),
            (long) most)
        .list(Columns.as(UnsentReport.class));
  }

  static Uni<Optional<String>> etag(ReportKey key) {
    return Sql.first(
        String.class, "select " + ETAG + OF_KEY, key.creditCode(), key.year(), key.method());
  }

  static Uni<Optional<Whole>> find(ReportKey key) {
    var head = Columns.as(UnsentReport.class);
    var sql = "select " + HEAD + ", sha256, gzip" + OF_KEY;
    return Sql.select(sql, key.creditCode(), key.year(), key.method())
        .first(row -> new Whole(head.apply(row), new Packed((String) row[9], (byte[]) row[10])));
  }

  static Uni<Long> count(String creditCode) {
    return Sql.value(
        Long.class, "select count(*) from unsent_report where credit_code = $1", creditCode);
  }

  /** Each save has a new tag, so that one from a copy that was discarded never fits the next. */
  static Uni<UnsentReport> save(
      ReportKey key, UnsentReportRequest request, Packed content, String actor) {
    return Sql.select(
            """
            insert into unsent_report as u values ($1, $2, $3, $4, $5, $6, now(), $7, $8, $9)
            on conflict (credit_code, year, method) do update
            set entity_name = $4, base_revision = $5, saved_by = $6, saved_at = now(), version = $7, sha256 = $8, gzip = $9
            returning\s"""
                + HEAD,
            key.creditCode(),
            key.year(),
            key.method(),
            request.entityName(),
            request.baseRevision(),
            actor,
            UUID.randomUUID(),
            content.sha256(),
            content.gzip())
        .first(Columns.as(UnsentReport.class))
        .map(Optional::orElseThrow);
  }

  static Uni<Void> delete(ReportKey key) {
    return Sql.update("delete" + OF_KEY, key.creditCode(), key.year(), key.method())
        .replaceWithVoid();
  }
}

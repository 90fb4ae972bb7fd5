package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.result.Traced;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The table of entered years, and the revisions of record that stand beside them. */
final class EarlierYearStore {
  /** A year's revision that has a result. */
  record CalculatedYear(int year, UUID submission, int revision, String trace) implements Traced {
    @Override
    public void requireResult() {}
  }

  private EarlierYearStore() {}

  /** From the first year to the last, both included; the latest first. */
  static Uni<List<EarlierYear>> entered(String creditCode, int first, int last) {
    return Sql.list(
            String.class,
            "select figures from entered_year where credit_code = $1 and year between $2 and $3 order by year desc",
            creditCode,
            first,
            last)
        .map(all -> all.stream().map(figures -> Codec.read(figures, EarlierYear.class)).toList());
  }

  static Uni<Optional<EarlierYear>> entered(String creditCode, int year) {
    return entered(creditCode, year, year).map(found -> found.stream().findFirst());
  }

  static Uni<List<CalculatedYear>> ofRecord(String creditCode, String method, int first, int last) {
    return Sql.select(
            """
            select s.year, s.id, r.number, r.trace
            from submission s join revision r on r.submission_id = s.id and r.number = s.record_revision
            where s.credit_code = $1 and s.method = $2 and s.year between $3 and $4""",
            creditCode,
            method,
            first,
            last)
        .list(Columns.as(CalculatedYear.class));
  }

  /** Of the latest year that has a result. */
  static Uni<Optional<CalculatedYear>> newestCalculated(String creditCode, String method) {
    return Sql.select(
            """
            select s.year, s.id, r.number, r.trace from submission s join revision r on r.submission_id = s.id
            where s.credit_code = $1 and s.method = $2 and r.trace is not null
            order by s.year desc, r.number desc limit 1""",
            creditCode,
            method)
        .first(Columns.as(CalculatedYear.class));
  }

  static Uni<Integer> save(String creditCode, EarlierYear year) {
    return Sql.update(
        """
        insert into entered_year (id, credit_code, year, method, figures) values ($1, $2, $3, $4, $5)
        on conflict (credit_code, year) do update set method = $4, figures = $5""",
        UUID.randomUUID(),
        creditCode,
        year.year(),
        year.method(),
        Codec.write(year));
  }

  static Uni<Integer> remove(String creditCode, int year) {
    return Sql.update(
        "delete from entered_year where credit_code = $1 and year = $2", creditCode, year);
  }
}

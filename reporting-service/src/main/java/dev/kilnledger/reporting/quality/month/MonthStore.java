package dev.kilnledger.reporting.quality.month;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.quality.month.PlantMonth.MonthClosing;
import dev.kilnledger.reporting.quality.month.PlantMonth.MonthFile;
import io.smallrye.mutiny.Uni;
import java.time.YearMonth;
import java.util.List;

/** The tables of months' closings and files. */
final class MonthStore {
  private MonthStore() {}

  static Uni<List<MonthClosing>> closings(String creditCode, YearMonth month) {
    return Sql.select(
            """
        select content, note, closed_by, closed_at
        from month_closing where credit_code = $1 and month = $2 order by closed_at""",
            creditCode,
            month.toString())
        .list(Columns.as(MonthClosing.class));
  }

  static Uni<List<YearMonth>> closedIn(String creditCode, int year) {
    return Sql.list(
            String.class,
            "select distinct month from month_closing where credit_code = $1 and month like $2",
            creditCode,
            year + "-%")
        .map(months -> months.stream().map(YearMonth::parse).toList());
  }

  static Uni<Integer> close(String creditCode, YearMonth month, MonthClosing closing) {
    return Sql.update(
        "insert into month_closing values ($1, $2, $3, nullif($4, ''), $5, $6)",
        creditCode,
        month.toString(),
        closing.hash(),
        requireNonNullElse(closing.note(), ""),
        closing.closedBy(),
        closing.closedAt());
  }

  static Uni<List<MonthFile>> files(String creditCode, YearMonth month, boolean withdrawnToo) {
    return Sql.select(
            "select name, content from month_file where credit_code = $1 and month = $2 and ($3 or not withdrawn) order by name, content",
            creditCode,
            month.toString(),
            withdrawnToo)
        .list(Columns.as(MonthFile.class));
  }

  /** The closings of a year, and the files of its closed months, each named for its month. */
  static Uni<List<MonthFile>> closedContent(String creditCode, int year) {
    return Sql.select(
            """
            with closing as (
              select month, content from month_closing where credit_code = $1 and month like $2)
            select month || '.ndjson', content from closing
            union
            select month || '-' || name, content from month_file
            where credit_code = $1 and not withdrawn and month in (select month from closing)
            order by 1, 2""",
            creditCode,
            year + "-%")
        .list(Columns.as(MonthFile.class));
  }

  static Uni<Integer> putFile(
      String creditCode, YearMonth month, MonthFile file, boolean withdrawn) {
    return Sql.update(
        """
        insert into month_file values ($1, $2, $3, $4, $5)
        on conflict (credit_code, month, content) do update set name = $4, withdrawn = $5""",
        creditCode,
        month.toString(),
        file.sha256(),
        file.name(),
        withdrawn);
  }
}

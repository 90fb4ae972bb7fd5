package dev.kilnledger.reporting.activity.running;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.activity.running.YearTargets.StoredTargets;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The tables of running years, of their alerts, and of the revisions that were assembled. */
final class RunningYearStore {
  record Watched(String creditCode, int year) {}

  /** The origins are a key of stored content. */
  record Assembly(String origins, List<Finding> findings) {}

  private record Reported(String method, int year) {}

  private RunningYearStore() {}

  static Uni<Optional<StoredTargets>> targets(String creditCode, int year) {
    return Sql.select(
            "select targets from running_year where credit_code = $1 and year = $2 and targets is not null",
            creditCode,
            year)
        .first(row -> Codec.read((String) row[0], StoredTargets.class));
  }

  static Uni<Integer> setTargets(String creditCode, int year, StoredTargets targets) {
    return Sql.update(
        """
        insert into running_year (credit_code, year, targets, watch_at) values ($1, $2, $3, now())
        on conflict (credit_code, year) do update set targets = $3, watch_at = now()""",
        creditCode,
        year,
        Codec.write(targets));
  }

  /** That of the plant's report or obligation which is nearest to this year. */
  static Uni<Optional<String>> usualMethod(String creditCode, int year) {
    return Sql.select(
            """
            select method, year from (select method, year from submission where credit_code = $1
          union all select method, year from obligation where credit_code = $1 and not further) known
        order by abs(year - $2), method""",
            creditCode,
            year)
        .list(Columns.as(Reported.class))
        .map(known -> usual(known, year));
  }

  /**
   * A report of other production gives way to the main one with which it shares the readings.
   *
   * @param known methods with their years, the nearest first
   */
  private static Optional<String> usual(List<Reported> known, int year) {
    var nearest = known.stream().map(Reported::method).filter(Reports::hasForms).findFirst();
    var main =
        nearest
            .filter(Reports.methodsForOtherProduction()::contains)
            .map(Reports::companionsOf)
            .orElse(List.of());
    return known.stream()
        .filter(each -> each.year() == year || each.year() == year - 1)
        .map(Reported::method)
        .filter(main::contains)
        .findFirst()
        .or(() -> nearest);
  }

  /** Takes a year whose turn has come. It is looked at again in a day, until March of the next. */
  static Uni<Optional<Watched>> takeDue() {
    return Sql.select(
            """
        update running_year set watch_at = case when now() < make_date(year + 1, 3, 1) then now() + interval '1 day' end
        where (credit_code, year) in (select credit_code, year from running_year
          where watch_at <= now() order by watch_at limit 1 for update skip locked)
        returning credit_code, year""")
        .first(Columns.as(Watched.class));
  }

  static Uni<Integer> watchSoon(Watched year) {
    return Sql.update(
        "update running_year set watch_at = now() + interval '5 minutes' where credit_code = $1 and year = $2",
        year.creditCode(),
        year.year());
  }

  /** Gives so many of the subjects that no event has told of yet. */
  static Uni<List<String>> addAlerts(Watched year, Collection<String> subjects, int most) {
    return Sql.list(
        String.class,
        """
        insert into year_alert select $1, $2, fresh from unnest(cast($3 as text[])) as fresh
        where not exists (select from year_alert where credit_code = $1 and year = $2 and subject = fresh)
        order by fresh limit $4 returning subject""",
        year.creditCode(),
        year.year(),
        subjects,
        (long) most);
  }

  /** Assembling the same figures again makes no revision, and leaves the first origins. */
  static Uni<Boolean> addAssembly(Revision revision, Assembly assembly) {
    return Sql.updateOne(
        "insert into revision_assembly values ($1, $2, $3, $4) on conflict do nothing",
        revision.submissionId(),
        revision.number(),
        assembly.origins(),
        Codec.write(assembly.findings()));
  }

  /** Of this revision, or of the last one before it that had the same activity data. */
  static Uni<Optional<Assembly>> assembly(Revision revision) {
    return Sql.select(
            """
        select a.origins, a.findings from revision_assembly a
        join revision r on r.submission_id = a.submission_id and r.number = a.revision
        where a.submission_id = $1 and a.revision <= $2 and r.activity = $3 order by a.revision desc limit 1""",
            revision.submissionId(),
            revision.number(),
            revision.activity())
        .first(
            row ->
                new Assembly(
                    (String) row[0], List.of(Codec.read((String) row[1], Finding[].class))));
  }
}

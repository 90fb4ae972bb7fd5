package dev.kilnledger.reporting.analysis.risk;

import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.Status;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which plants must be screened again, and the profiles that screening leaves. */
final class ScreeningStore {
  /** With the three parameters of a reach first. */
  private static final String WITHIN =
      "($1 or %1$s.credit_code = any(cast($2 as text[])) or %1$s.region like any(cast($3 as text[])))";

  private static final String DUE =
      "select d.credit_code, d.from_year, d.ticket from screening_due d where d.due_at <= now() and ";

  private static final String OF_A_YEAR =
      "d.from_year <= $4 and exists (select 1 from submission s where s.credit_code = d.credit_code and s.year = $4 and "
          + WITHIN.formatted("s")
          + ")";

  private static final String SAVE =
      """
      with counted as (
        insert into risk_year values ($2, 1)
        on conflict (year) do update set version = risk_year.version + 1 returning version)
      insert into risk_profile select $1, $2, version, $4, nullif($3, '') from counted
      on conflict (submission_id) do update set version = excluded.version, revision = excluded.revision, profile = excluded.profile""";

  private static final String SHOWN =
      """
      select s.id, p.profile, e.credit_code, e.name, e.region, s.method, r.status, r.reported, r.id
      from risk_profile p join submission s on s.id = p.submission_id join entity e on e.credit_code = s.credit_code
      join revision r on r.submission_id = s.id and r.number = p.revision
      where p.submission_id = any($1) and p.profile is not null""";

  /**
   * A plant whose reports from that year on are to be screened. A later change gives another
   * ticket.
   */
  record Due(String creditCode, int fromYear, UUID ticket) {}

  /** A profile as JSON, absent where the report has left the ranking. */
  record Versioned(UUID submission, long version, @Nullable String profile) {}

  /** A ranked report. Its profile and its reported figures are JSON. */
  record Shown(
      String profile,
      ReportingEntity entity,
      String method,
      Status status,
      String reported,
      UUID revision) {}

  private ScreeningStore() {}

  /** In no order, so that replicas seldom take the same. None while results are coming in. */
  static Uni<List<Due>> due(int most) {
    var quiet =
        "not exists (select 1 from dispatch where created_at > now() - interval '2 seconds')";
    return Sql.rows(DUE + quiet + " order by random() limit $1", most).map(ScreeningStore::due);
  }

  /** Those that bear on one ranking. */
  static Uni<List<Due>> due(RiskReach reach, int year, int most) {
    return rows(DUE + OF_A_YEAR + " order by random() limit $5", reach, year, most)
        .map(ScreeningStore::due);
  }

  /** With those that are put off. */
  static Uni<Long> countDue(RiskReach reach, int year) {
    return rows("select count(*) from screening_due d where " + OF_A_YEAR, reach, year)
        .map(rows -> (Long) rows.get(0)[0]);
  }

  static Uni<Optional<Integer>> lastYear(RiskReach reach) {
    return rows("select max(s.year) from submission s where " + WITHIN.formatted("s"), reach)
        .map(rows -> Optional.ofNullable((Integer) rows.get(0)[0]));
  }

  /** By year, which is also the order in which their years' rows are locked. */
  static Uni<List<UUID>> submissions(Due due) {
    return Sql.list(
        UUID.class,
        "select id from submission where credit_code = $1 and year >= $2 order by year",
        due.creditCode(),
        due.fromYear());
  }

  /** Says whether the plant is still as it was screened, and nobody else has finished first. */
  static Uni<Boolean> finish(Due due) {
    return Sql.updateOne(
        "delete from screening_due where credit_code = $1 and ticket = $2",
        due.creditCode(),
        due.ticket());
  }

  static Uni<Integer> putOff(Due due) {
    return Sql.update(
        "update screening_due set due_at = now() + interval '1 minute' where credit_code = $1 and ticket = $2",
        due.creditCode(),
        due.ticket());
  }

  /** An empty profile takes the report out of the ranking. */
  static Uni<Integer> save(UUID submission, int year, int revision, String profile) {
    return Sql.update(SAVE, submission, year, profile, revision);
  }

  /** The next few profiles of a year, in the order in which they were saved. */
  static Uni<List<Versioned>> since(int year, long version, int most) {
    return Sql.select(
            "select submission_id, version, profile from risk_profile where year = $1 and version > $2 order by version limit $3",
            year,
            version,
            most)
        .list(row -> new Versioned((UUID) row[0], (Long) row[1], (String) row[2]));
  }

  /** By the submission's id. */
  static Uni<Map<UUID, Shown>> shown(List<UUID> submissions) {
    return Sql.select(SHOWN, Sql.ids(submissions))
        .byKey(row -> (UUID) row[0], ScreeningStore::shown);
  }

  private static Shown shown(Object[] row) {
    var entity = new ReportingEntity((String) row[2], (String) row[3], (String) row[4]);
    return new Shown(
        (String) row[1],
        entity,
        (String) row[5],
        Status.valueOf((String) row[6]),
        (String) row[7],
        (UUID) row[8]);
  }

  private static Uni<List<Object[]>> rows(String sql, RiskReach reach, Object... more) {
    var patterns = reach.prefixes().stream().map(prefix -> prefix + "%").toArray(String[]::new);
    var values =
        Stream.<Object>of(reach.all(), reach.creditCodes().toArray(String[]::new), patterns);
    return Sql.rows(sql, Stream.concat(values, Stream.of(more)).toArray());
  }

  private static List<Due> due(List<Object[]> rows) {
    return rows.stream()
        .map(row -> new Due((String) row[0], (Integer) row[1], (UUID) row[2]))
        .toList();
  }
}

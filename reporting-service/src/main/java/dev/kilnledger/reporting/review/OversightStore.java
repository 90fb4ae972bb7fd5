package dev.kilnledger.reporting.review;

import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Status;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What the review's rules need from beyond a submission's own row. */
final class OversightStore {
  private static final String FACTS =
      """
      select s.id, n.status,
        (select count(*) from verifier_finding f where f.submission_id = s.id and f.status <> 'CLOSED'),
        exists (select 1 from obligation b
                where b.credit_code = s.credit_code and b.year = s.year and b.verifier is not null)
          or exists (select 1 from authority_assignment a
                     where a.credit_code = s.credit_code and a.year = s.year)
          or exists (select 1 from submission y
                     where y.credit_code = s.credit_code and y.year = s.year and (y.verifier_acted
                       or exists (select 1 from revision r where r.submission_id = y.id and r.origin <> 'PREPARED')
                       or exists (select 1 from verifier_finding f where f.submission_id = y.id and f.status <> 'CLOSED'))),
        exists (select 1 from submission y
                where y.credit_code = s.credit_code and y.year = s.year and y.authority_acted),
        exists (select 1 from recording_rule_in_force w where not w.allowed and starts_with(e.region, w.prefix))
      from submission s
      join entity e on e.credit_code = s.credit_code
      join revision n on n.submission_id = s.id and n.number = s.newest_revision
      where s.id = any($1)""";

  /** A return ends what came before it, and a later step ends the return. */
  private static final String RECORDED =
      """
      select r.id, t.action from revision r
      join step t on t.submission_id = r.submission_id and t.revision = r.number
      where r.id = any($1) and t.external_by is not null
        and not exists (select 1 from step l
                        where l.submission_id = t.submission_id and l.revision = t.revision
                          and l.number > t.number and (l.action in ('RETURN', 'VOID') or t.action = 'RETURN'))
      order by t.number""";

  /** With the status of the newest revision, which a verifier may not be shown. */
  record Facts(Oversight oversight, Status newest) {}

  private OversightStore() {}

  /** By the submission's id. */
  static Uni<Map<UUID, Facts>> facts(List<UUID> submissions) {
    return Sql.select(FACTS, Sql.ids(submissions))
        .byKey(row -> (UUID) row[0], OversightStore::facts);
  }

  static Uni<Oversight> oversight(UUID submission) {
    return Sql.rows(FACTS, Sql.ids(List.of(submission)))
        .map(rows -> facts(rows.get(0)).oversight());
  }

  /** By the revision's id: the steps to its status that were only recorded. */
  static Uni<Map<UUID, List<Action>>> recordedSteps(List<UUID> revisions) {
    return Sql.select(RECORDED, Sql.ids(revisions))
        .grouped(row -> (UUID) row[0], row -> Action.valueOf((String) row[1]));
  }

  private static Facts facts(Object[] row) {
    return new Facts(
        new Oversight((Long) row[2], (Boolean) row[3], (Boolean) row[4], (Boolean) row[5]),
        Status.valueOf((String) row[1]));
  }
}

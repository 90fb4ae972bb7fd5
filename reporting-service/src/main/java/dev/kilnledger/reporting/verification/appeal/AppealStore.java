package dev.kilnledger.reporting.verification.appeal;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityRow;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.Visibility;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.SubmissionRow;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** The table of appeals. */
final class AppealStore {
  private static final String COLUMNS = "p, s, e";
  private static final String FROM =
      "from AppealRow p join SubmissionRow s on s.id = p.submissionId join EntityRow e on e.creditCode = s.creditCode ";

  /** With the number of the step that it is against. */
  record Lodged(Appeal appeal, int step, EntityRecord entity) {
    Appeal offeredTo(Entities.Standings caller) {
      return appeal.offeredTo(caller.in(entity, appeal.year()));
    }
  }

  private AppealStore() {}

  /** Oldest first. */
  static Uni<Page<Lodged>> withinReach(Caller caller, boolean onlyPending, Paging paging) {
    var visible = Visibility.of(caller);
    var rows =
        FROM
            + "where "
            + visible.reaches("s.year")
            + (onlyPending ? " and p.outcome is null" : "")
            + " order by p.lodgedAt, p.id";
    return PageStore.page(COLUMNS, Object[].class, rows, visible.bindings(), paging)
        .map(page -> page.map(AppealStore::read));
  }

  /** Oldest first. */
  static Uni<List<Lodged>> of(Dossier dossier) {
    var query = "select " + COLUMNS + " " + FROM + "where s.id = ?1 order by p.step";
    return Sql.hql(Object[].class, query, dossier.submission().id()).list(AppealStore::read);
  }

  static Uni<UUID> add(Dossier dossier, int step, String grounds) {
    var row = new AppealRow(dossier, step, grounds);
    return Sql.session().persist(row).call(() -> Sql.session().flush()).replaceWith(row.id);
  }

  static Uni<Void> decide(UUID id, AppealDecisionRequest decision, String by) {
    return Sql.session()
        .find(AppealRow.class, id)
        .invoke(row -> row.decide(decision, by))
        .chain(() -> Sql.session().flush());
  }

  private static Lodged read(Object[] columns) {
    var row = (AppealRow) columns[0];
    var entity = EntityStore.record((EntityRow) columns[2]);
    var appeal =
        new Appeal(
            row.id,
            row.submissionId,
            ReportingEntity.of(entity),
            ((SubmissionRow) columns[1]).read().year(),
            row.revision,
            row.outcome == null ? "pending" : Spelling.of(row.outcome),
            row.grounds,
            row.lodgedBy,
            row.lodgedAt,
            row.lastDay,
            Times.day(row.lodgedAt).isAfter(row.lastDay),
            AppealRules.decisionDue(row.lodgedAt),
            row.outcome == null
                ? null
                : new Appeal.AppealDecision(
                    requireNonNull(row.reasons),
                    requireNonNull(row.decidedBy),
                    requireNonNull(row.decidedAt)),
            List.of());
    return new Lodged(appeal, row.step, entity);
  }
}

package dev.kilnledger.reporting.quality.plan;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table of the versions of plans. */
final class PlanStore {
  /** What is absent keeps all, but a replaced draft is listed only if it is asked for. */
  record PlanFilter(
      @Nullable String creditCode, @Nullable String method, @Nullable PlanStatus status) {}

  private PlanStore() {}

  static Uni<Page<StoredPlan>> list(Caller caller, PlanFilter filter, Paging paging) {
    var visibility = Visibility.of(caller);
    var rows =
        """
        from PlanRow p join EntityRow e on e.creditCode = p.creditCode
        where %s and p.status %s :status
          and (cast(:creditCode as String) is null or p.creditCode = :creditCode)
          and (cast(:method as String) is null or p.method = :method)
        order by p.postedAt desc, p.id"""
            .formatted(
                visibility.reaches(null, "p.status not in (DRAFT, REPLACED)"),
                filter.status() == null ? "<>" : "=");
    var values =
        visibility
            .bindings()
            .and("status", requireNonNullElse(filter.status(), PlanStatus.REPLACED))
            .and("creditCode", filter.creditCode())
            .and("method", filter.method());
    return PageStore.page("p", PlanRow.class, rows, values, paging)
        .map(page -> page.map(PlanStore::plan));
  }

  /** Oldest first, without the drafts that were replaced. */
  static Uni<List<StoredPlan>> versions(String creditCode, String method) {
    return Sql.hql(
            PlanRow.class,
            "from PlanRow where creditCode = ?1 and method = ?2 and status <> ?3 order by number",
            creditCode,
            method,
            PlanStatus.REPLACED)
        .list(PlanStore::plan);
  }

  static Uni<Optional<StoredPlan>> find(UUID id) {
    return Sql.find(PlanRow.class, id, PlanStore::plan);
  }

  static Uni<Void> add(StoredPlan draft) {
    return Sql.session().persist(new PlanRow(draft));
  }

  /** At once, since a replaced draft must give up its number before the next is written. */
  static Uni<Void> saveSteps(StoredPlan plan) {
    return Sql.session()
        .find(PlanRow.class, plan.id())
        .invoke(row -> row.move(plan.status(), Codec.write(plan.steps())))
        .chain(() -> Sql.session().flush());
  }

  private static StoredPlan plan(PlanRow row) {
    return new StoredPlan(
        row.id,
        row.creditCode,
        row.method,
        row.number,
        row.entityName,
        row.effectiveFrom,
        row.reason,
        row.remark,
        row.preparedOn,
        row.preparedBy,
        row.request,
        row.status,
        List.of(Codec.read(row.steps, PlanStep[].class)));
  }
}

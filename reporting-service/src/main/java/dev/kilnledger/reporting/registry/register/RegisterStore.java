package dev.kilnledger.reporting.registry.register;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityRow;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.ObligationRow;
import dev.kilnledger.reporting.registry.entity.PlantSearch;
import dev.kilnledger.reporting.registry.entity.Visibility;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.Status;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The lists of entities and of obligations, and the table of obligations. */
final class RegisterStore {
  /** What is absent keeps all. A region is a pattern for {@code like}. */
  record EntityFilter(
      @Nullable String after, @Nullable String region, @Nullable String name, PlantSearch search) {}

  /** What is absent keeps all. */
  record ObligationFilter(
      @Nullable String creditCode,
      @Nullable String region,
      @Nullable Integer year,
      @Nullable String method,
      @Nullable String verifier,
      boolean overdue) {}

  private static final String COLUMNS =
      "e, o, s.recordRevision, r.submissionId, r.status, m.verifier";

  private RegisterStore() {}

  static Uni<Page<EntityRecord>> entities(Caller caller, EntityFilter filter, Paging paging) {
    var visibility = Visibility.of(caller);
    var rows =
        """
        from EntityRow e
        where %s and e.creditCode > :after
          and (cast(:region as String) is null or e.region like :region)
          and (cast(:name as String) is null or locate(:name, e.name) > 0) and %s
        order by e.creditCode"""
            .formatted(visibility.reaches(null), PlantSearch.CONDITION);
    var values =
        visibility
            .bindings()
            .and("after", requireNonNullElse(filter.after(), ""))
            .and("region", filter.region())
            .and("name", filter.name())
            .and("search", filter.search().text());
    return PageStore.page("e", EntityRow.class, rows, values, paging)
        .map(page -> page.map(EntityStore::record));
  }

  /** Those within reach, each with the newest revision that the caller may see. */
  static Uni<Page<Obligation>> obligations(Caller caller, ObligationFilter filter, Paging paging) {
    var visibility = Visibility.of(caller);
    return PageStore.page(
            COLUMNS, Object[].class, obligationRows(visibility), values(visibility, filter), paging)
        .map(page -> page.map(RegisterStore::obligation));
  }

  static Uni<Obligation> obligation(Caller caller, String creditCode, int year, String method) {
    var visibility = Visibility.of(caller);
    var values =
        values(visibility, new ObligationFilter(creditCode, null, year, method, null, false));
    return PageStore.select(
            "select " + COLUMNS + " " + obligationRows(visibility), Object[].class, values)
        .getSingleResult()
        .map(RegisterStore::obligation);
  }

  private static String obligationRows(Visibility visibility) {
    return """
        from ObligationRow o
        join EntityRow e on e.creditCode = o.creditCode
        left join ObligationRow m on m.creditCode = o.creditCode and m.year = o.year and m.further = false
        left join SubmissionRow s on s.creditCode = o.creditCode and s.year = o.year and s.method = o.method
        left join RevisionRow r on r.submissionId = s.id
          and r.number = case when %s then s.newestRevision else s.disclosedRevision end
        where %s
          and (cast(:creditCode as String) is null or o.creditCode = :creditCode)
          and (cast(:region as String) is null or e.region like :region)
          and (cast(:year as Integer) is null or o.year = :year)
          and (cast(:method as String) is null or o.method = :method)
          and (cast(:verifier as String) is null or m.verifier = :verifier)
          and (cast(:dueBefore as LocalDate) is null or (s.recordRevision is null and o.due < :dueBefore))
        order by o.due, o.creditCode, o.year, o.further, o.method"""
        .formatted(visibility.inside(), visibility.reaches("o.year"));
  }

  private static Bindings values(Visibility visibility, ObligationFilter filter) {
    return visibility
        .bindings()
        .and("creditCode", filter.creditCode())
        .and("region", filter.region())
        .and("year", filter.year())
        .and("method", filter.method())
        .and("verifier", filter.verifier())
        .and("dueBefore", filter.overdue() ? Times.today() : null);
  }

  static Uni<Optional<ObligationRequest>> terms(String creditCode, ObligationKey key) {
    return row(creditCode, key).map(row -> Optional.ofNullable(row).map(RegisterStore::terms));
  }

  static Uni<Void> save(String creditCode, ObligationKey key, ObligationRequest terms) {
    return row(creditCode, key)
        .replaceIfNullWith(() -> new ObligationRow(creditCode, key.year(), key.further() != null))
        .invoke(row -> row.amend(terms.method(), terms.due(), terms.verifier()))
        .chain(row -> Sql.session().persist(row))
        .chain(() -> Sql.session().flush());
  }

  static Uni<Integer> setAssignedByAuthority(String creditCode, int year, boolean assigned) {
    var sql =
        assigned
            ? "insert into authority_assignment values ($1, $2) on conflict do nothing"
            : "delete from authority_assignment where credit_code = $1 and year = $2";
    return Sql.update(sql, creditCode, year);
  }

  static Uni<Void> remove(String creditCode, ObligationKey key) {
    return row(creditCode, key).chain(row -> Sql.session().remove(row));
  }

  private static Uni<ObligationRow> row(String creditCode, ObligationKey key) {
    return Sql.session()
        .createSelectionQuery(
            "from ObligationRow where creditCode = ?1 and year = ?2 and further = ?3 and (further = false or method = ?4)",
            ObligationRow.class)
        .setParameter(1, creditCode)
        .setParameter(2, key.year())
        .setParameter(3, key.further() != null)
        .setParameter(4, requireNonNullElse(key.further(), ""))
        .getSingleResultOrNull();
  }

  private static ObligationRequest terms(ObligationRow row) {
    return new ObligationRequest(row.method, row.due, row.verifier);
  }

  private static Obligation obligation(Object[] row) {
    var entity = (EntityRow) row[0];
    var obligation = (ObligationRow) row[1];
    var record = (Integer) row[2];
    return new Obligation(
        new ReportingEntity(entity.creditCode, entity.name, entity.region),
        obligation.year,
        obligation.method,
        obligation.due,
        (String) row[5],
        (UUID) row[3],
        row[4] instanceof Status status ? Spelling.of(status) : null,
        record,
        record == null && obligation.due.isBefore(Times.today()),
        obligation.further,
        EntityTags.of(terms(obligation)));
  }
}

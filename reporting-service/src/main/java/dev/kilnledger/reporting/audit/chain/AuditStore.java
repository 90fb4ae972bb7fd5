package dev.kilnledger.reporting.audit.chain;

import dev.kilnledger.contracts.bundle.AuditTrail;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.EntityRow;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Each entity's chain. Its head stands in the entity's row. */
public final class AuditStore {
  private static final String LINK = "l.creditCode, l.position, l.record, l.hash";
  private static final String ENTRIES =
      """
      from AuditRow l join EntityRow e on e.creditCode = l.creditCode
      where l.creditCode = :creditCode and (cast(:year as Integer) is null or l.year = :year) and %s
      order by l.position""";

  private static final String TRAIL =
      """
      select l.position, coalesce(p.hash, ?5), l.record, l.hash from AuditRow l
      left join AuditRow p on p.creditCode = l.creditCode and p.position = l.position - 1
      where l.creditCode = ?1 and l.disclosed in (true, ?2)
        and (l.submissionId = ?3 or (l.submissionId is null and (l.year is null or l.year = ?4)))
      order by l.position""";

  private static final String ADD =
      """
      with made as (
        select * from unnest($1::uuid[], $2::text[], $3::bigint[], $4::uuid[], $5::integer[], $6::boolean[], $7::text[], $8::text[], $9::text[])
          with ordinality as one (id, credit_code, position, submission_id, year, disclosed, record, hash, body, turn)),
      link as (
        insert into audit_entry (id, credit_code, position, submission_id, year, disclosed, record, hash)
        select id, credit_code, position, submission_id, year, disclosed, record, hash from made)
      insert into event (id, credit_code, submission_id, year, disclosed, body)
      select id, credit_code, submission_id, year, disclosed, body from made order by turn""";

  /** How long a chain is, and its last hash. */
  record Head(long length, String hash) {}

  /** A change with its link and its public event. */
  record Written(Change change, ChainLink link, UUID eventId, String event) {
    @Nullable UUID submission() {
      return change.submission() == null ? null : change.submission().id();
    }
  }

  private AuditStore() {}

  static Uni<Head> head(String creditCode) {
    return Sql.session()
        .find(EntityRow.class, creditCode)
        .map(row -> new Head(row.auditLength, row.auditHead));
  }

  /** Moves the head of a locked entity's chain on, to the link that is made from it. */
  static Uni<ChainLink> extend(String creditCode, Function<Head, ChainLink> next) {
    return Sql.session()
        .find(EntityRow.class, creditCode)
        .map(
            row -> {
              var link = next.apply(new Head(row.auditLength, row.auditHead));
              row.extendChain(link.hash());
              return link;
            });
  }

  static Uni<Void> add(List<Written> all) {
    return Sql.update(
            ADD,
            all.stream().map(Written::eventId).toArray(UUID[]::new),
            all.stream().map(one -> one.link().creditCode()).toList(),
            all.stream().map(one -> one.link().position()).toArray(Long[]::new),
            all.stream().map(Written::submission).toArray(UUID[]::new),
            all.stream().map(one -> one.change().year()).toArray(Integer[]::new),
            all.stream().map(one -> one.change().disclosed()).toArray(Boolean[]::new),
            all.stream().map(one -> one.link().record()).toList(),
            all.stream().map(one -> one.link().hash()).toList(),
            all.stream().map(Written::event).toList())
        .replaceWithVoid();
  }

  static Uni<Page<ChainLink>> page(
      Caller caller, String creditCode, @Nullable Integer year, Paging paging) {
    var visible = Visibility.of(caller);
    var values = visible.bindings().and("creditCode", creditCode).and("year", year);
    return PageStore.page(
        LINK,
        ChainLink.class,
        ENTRIES.formatted(visible.reaches("coalesce(l.year, a.year)", "l.disclosed = true")),
        values,
        paging);
  }

  /** The next links past a position, up to the last. */
  static Uni<List<ChainLink>> links(String creditCode, long after, long last, int most) {
    var rows = " from AuditRow l where l.creditCode = ?1 and l.position > ?2 and l.position <= ?3";
    var hql = "select " + LINK + rows + " order by l.position limit ?4";
    return Sql.hql(ChainLink.class, hql, creditCode, after, last, most).all();
  }

  /** The links about a submission, and those of the register that concern its year. */
  public static Uni<AuditTrail> trail(
      String creditCode, UUID submission, int year, boolean withDrafts) {
    var first = ChainVerifier.NO_HASH;
    return Sql.hql(AuditTrail.Link.class, TRAIL, creditCode, !withDrafts, submission, year, first)
        .all()
        .map(AuditTrail::new);
  }
}

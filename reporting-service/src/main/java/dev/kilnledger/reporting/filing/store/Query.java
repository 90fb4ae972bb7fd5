package dev.kilnledger.reporting.filing.store;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jspecify.annotations.Nullable;

/** An HQL query that is put together from conditions. Values are always parameters. */
public final class Query {
  private String from;
  private final List<String> conditions = new ArrayList<>();
  private final Map<String, Object> values = new HashMap<>();

  public Query(String from) {
    this.from = from;
  }

  /** The placeholder that stands for this value. */
  public String bind(Object value) {
    var name = "p" + values.size();
    values.put(name, value);
    return ":" + name;
  }

  /** For a join whose condition has parameters. */
  public Query join(String clause) {
    from += " " + clause;
    return this;
  }

  public Query where(String condition) {
    conditions.add("(" + condition + ")");
    return this;
  }

  /** With the value in place of the question mark. Without a value it is left out. */
  public Query where(String condition, @Nullable Object value) {
    return value == null ? this : where(condition.replace("?", bind(value)));
  }

  public <T> Uni<List<T>> list(
      Session session, String select, Class<T> type, String order, int offset, int limit) {
    return create(session, select, type, " order by " + order)
        .setFirstResult(offset)
        .setMaxResults(limit)
        .getResultList();
  }

  public <T> Uni<Page<T>> page(
      Session session, String select, Class<T> type, String order, Paging paging) {
    int offset = paging.offset();
    int limit = paging.limit();
    return count(session)
        .chain(
            total ->
                list(session, select, type, order, offset, limit)
                    .map(items -> new Page<>(items, total, offset, limit)));
  }

  public Uni<Long> count(Session session) {
    return create(session, "count(*)", Long.class, "").getSingleResult();
  }

  private <T> Mutiny.SelectionQuery<T> create(
      Session session, String select, Class<T> type, String end) {
    var where = conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions);
    var query =
        session.createSelectionQuery("select " + select + " from " + from + where + end, type);
    values.forEach(query::setParameter);
    return query;
  }
}

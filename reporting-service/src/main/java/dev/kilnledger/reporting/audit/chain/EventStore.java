package dev.kilnledger.reporting.audit.chain;

import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/**
 * Puts events in the order in which readers get them. A number drawn while writing would not do: a
 * reader could pass it before its transaction commits. So events are numbered once they are
 * committed, by one transaction at a time, and none can ever appear behind a reader.
 */
public final class EventStore {
  /** An event in the feed. Its body is a CloudEvent of {@link EventData}. */
  public record Published(UUID id, long position, String body) {}

  private static final String PAST =
      """
    select v.id, v.position, v.body from EventRow v join EntityRow e on e.creditCode = v.creditCode
    where v.position > :after and v.position <= :last and (:register = true or v.submissionId is not null) and %s
    order by v.position""";

  private static final String NUMBER =
      """
      update event set position = numbered.position
      from (select id, (select coalesce(max(position), 0) from event)
                       + row_number() over (order by written) as position
            from event where position is null) numbered
      where event.id = numbered.id""";

  private EventStore() {}

  /** Gives a position to every committed event that has none. */
  public static Uni<Integer> advance() {
    return Sql.lock("event-feed").chain(() -> Sql.update(NUMBER));
  }

  /** The last position that was given, or 0. */
  public static Uni<Long> head() {
    return Sql.value(Long.class, "select coalesce(max(position), 0) from event");
  }

  /** Those that a caller may read, past a position and up to the last. The register's if asked. */
  public static Uni<List<Published>> past(
      Caller caller, long after, long last, boolean register, int most) {
    var visible = Visibility.of(caller);
    var values = visible.bindings().and("after", after).and("last", last).and("register", register);
    var hql = PAST.formatted(visible.reaches("coalesce(v.year, a.year)", "v.disclosed = true"));
    return PageStore.select(hql, Published.class, values).setMaxResults(most).getResultList();
  }

  public static Uni<String> body(UUID id) {
    return Sql.value(String.class, "select body from event where id = $1", id);
  }
}

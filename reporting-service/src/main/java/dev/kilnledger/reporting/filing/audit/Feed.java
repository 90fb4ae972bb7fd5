package dev.kilnledger.reporting.filing.audit;

import dev.kilnledger.reporting.filing.store.Database;
import io.smallrye.mutiny.Uni;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/**
 * Puts events in the order in which readers get them. A number drawn while writing would not do: a
 * reader could pass it before its transaction commits. So events are numbered once they are
 * committed, by one transaction at a time, and none can ever appear behind a reader.
 */
public final class Feed {
  private static final String NUMBER =
      """
      update event set position = numbered.position
      from (select id, (select coalesce(max(position), 0) from event)
                       + row_number() over (order by written) as position
            from event where position is null) numbered
      where event.id = numbered.id""";

  private Feed() {}

  /** Gives a position to every committed event that has none. */
  public static Uni<Integer> advance(Session session) {
    return Database.lock(session, "event-feed")
        .chain(() -> session.createNativeQuery(NUMBER).executeUpdate());
  }
}

package dev.kilnledger.reporting.platform.deadletter;

import dev.kilnledger.contracts.events.SetAside.Place;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import org.hibernate.LockMode;

/** The latest records that were set aside. */
final class SetAsideStore {
  private static final String KEEP =
      """
      insert into set_aside_event (id, fingerprint, topic, kafka_partition, kafka_offset, record_key,
                                   reason, value, times, first_at, last_at)
      values (gen_random_uuid(), $1, $2, $3, $4, $5, $6, $7, 1, now(), now())
      on conflict (fingerprint) do update
      set (kafka_partition, kafka_offset, reason, value, times, last_at, replayed_at) =
          (excluded.kafka_partition, excluded.kafka_offset, excluded.reason, excluded.value,
           set_aside_event.times + 1, now(), null)""";

  private static final String DROP_OLDEST =
      """
      delete from set_aside_event
      where id in (select id from set_aside_event order by last_at desc offset $1)""";

  private SetAsideStore() {}

  /** The same data in the same topic is kept once, and counted. */
  static Uni<Integer> keep(Place place, String reason, String value, String data, int most) {
    var fingerprint =
        Packed.sha256Of(storable(String.join("\n", place.topic(), place.key(), data)));
    return Sql.update(
            KEEP,
            fingerprint,
            storable(place.topic()),
            place.partition(),
            place.offset(),
            storable(place.key()),
            storable(reason),
            storable(value))
        .call(() -> Sql.update(DROP_OLDEST, most));
  }

  static Uni<Page<SetAsideEvent>> page(Paging paging) {
    return PageStore.page(
            "a",
            SetAsideRow.class,
            "from SetAsideRow a order by a.lastAt desc, a.id",
            new Bindings(),
            paging)
        .map(page -> page.map(row -> row.read(null)));
  }

  /** With its value. */
  static Uni<SetAsideEvent> get(String id) {
    return lock(id)
        .chain(
            row ->
                Sql.value(String.class, "select value from set_aside_event where id = $1", row.id)
                    .map(row::read));
  }

  static Uni<SetAsideEvent> markReplayed(String id) {
    return lock(id).invoke(row -> row.replayedAt = Times.now()).map(row -> row.read(null));
  }

  static Uni<Void> remove(String id) {
    return lock(id).chain(row -> Sql.session().remove(row));
  }

  private static Uni<SetAsideRow> lock(String id) {
    var unknown = SetAsideError.SET_ASIDE_EVENT_NOT_FOUND;
    return Sql.session()
        .find(SetAsideRow.class, Parameters.id(id, unknown), LockMode.PESSIMISTIC_WRITE)
        .map(Optional::ofNullable)
        .map(Problem.ifAbsent(404, unknown, id));
  }

  /** PostgreSQL's text holds no NUL. It gets the mark that a byte outside UTF-8 has got already. */
  private static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }
}

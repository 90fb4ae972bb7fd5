package dev.kilnledger.reporting.audit.webhook;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The events on their way to a webhook, and the log of those that were sent. */
final class DeliveryStore {

  private static final TypeReference<List<Attempt>> ATTEMPTS = new TypeReference<>() {};
  private static final int ATTEMPTS_KEPT = 20;

  private static final String BEYOND_REACH =
      """
      delete from DeliveryRow d where d.webhookId = :webhook and not exists (
        select 1 from EventRow v join EntityRow e on e.creditCode = v.creditCode
        where v.id = d.eventId and %s)""";

  /** An event to send. */
  record Wanted(UUID event, long position, String type) {}

  /** A delivery whose time has come, after so many failures. */
  record Due(UUID id, UUID event, int failures) {}

  /** What an attempt leaves: when the next is due, or when it was settled. */
  record Settled(DeliveryState state, int failures, Instant dueAt, Attempt attempt) {}

  private DeliveryStore() {}

  static Uni<Void> add(UUID webhook, List<Wanted> events) {
    return Sql.session()
        .persistAll(
            events.stream()
                .map(each -> new DeliveryRow(webhook, each.event(), each.position(), each.type()))
                .toArray());
  }

  static Uni<Page<Delivery>> page(UUID webhook, @Nullable DeliveryState state, Paging paging) {
    var states = state == null ? List.of(DeliveryState.values()) : List.of(state);
    return PageStore.page(
            "d",
            DeliveryRow.class,
            "from DeliveryRow d where d.webhookId = :webhook and d.state in :states order by d.position desc",
            new Bindings().and("webhook", webhook).and("states", states),
            paging)
        .map(page -> page.map(DeliveryStore::read));
  }

  static Uni<Optional<Due>> nextDue(UUID webhook) {
    var hql =
        """
        select id, eventId, failures from DeliveryRow
        where webhookId = ?1 and state = ?2 and dueAt <= ?3 order by position limit 1""";
    return Sql.hql(Due.class, hql, webhook, DeliveryState.PENDING, Times.now()).first(due -> due);
  }

  /**
   * The outcome is worked out from the failures so far, which a replay may have reset meanwhile.
   */
  static Uni<Void> settle(UUID id, Function<Integer, Settled> outcome) {
    return Sql.session()
        .find(DeliveryRow.class, id)
        .invoke(row -> settle(row, outcome.apply(row.failures)))
        .replaceWithVoid();
  }

  private static void settle(DeliveryRow row, Settled settled) {
    var attempts = new ArrayList<>(Codec.read(row.attempts, ATTEMPTS));
    attempts.add(settled.attempt());
    int dropped = Math.max(0, attempts.size() - ATTEMPTS_KEPT);
    row.attempts = Codec.write(attempts.subList(dropped, attempts.size()));
    row.state = settled.state();
    row.failures = settled.failures();
    row.dueAt = settled.dueAt();
  }

  static Uni<Optional<Delivery>> replay(UUID webhook, UUID event) {
    return Sql.hql(
            DeliveryRow.class,
            "from DeliveryRow where webhookId = ?1 and eventId = ?2",
            webhook,
            event)
        .all()
        .invoke(rows -> rows.forEach(DeliveryRow::replay))
        .map(rows -> rows.stream().findFirst().map(DeliveryStore::read));
  }

  /** Gives how many there were. */
  static Uni<Integer> replayFailed(UUID webhook) {
    return Sql.update(
        """
        update webhook_delivery set state = 'PENDING', failures = 0, due_at = now()
        where webhook_id = $1 and state = 'FAILED'""",
        webhook);
  }

  static Uni<Integer> dropBeyond(UUID webhook, Caller reach) {
    if (reach.grants().isEmpty()) {
      return Sql.update("delete from webhook_delivery where webhook_id = $1", webhook);
    }
    var visible = Visibility.of(reach);
    var query =
        Sql.session()
            .createMutationQuery(
                BEYOND_REACH.formatted(
                    visible.reaches("coalesce(v.year, a.year)", "v.disclosed = true")));
    visible.parameters().forEach(query::setParameter);
    return query.setParameter("webhook", webhook).executeUpdate();
  }

  static Uni<Integer> dropSettledBefore(Instant time) {
    return Sql.update(
        "delete from webhook_delivery where state <> 'PENDING' and due_at < $1", time);
  }

  private static Delivery read(DeliveryRow row) {
    return new Delivery(
        row.eventId,
        row.position,
        row.type,
        Spelling.of(row.state),
        row.state == DeliveryState.PENDING ? row.dueAt : null,
        Codec.read(row.attempts, ATTEMPTS));
  }
}

package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.hibernate.LockMode;
import org.jspecify.annotations.Nullable;

/** The webhooks. Whoever changes one, or its deliveries, locks it first. */
final class WebhookStore {

  private static final String WITH_WORK =
      """
      select id from webhook w
      where active and leased_until <= now()
        and (w.position < (select max(e.position) from event e)
             or exists (select 1 from webhook_delivery d
                        where d.webhook_id = w.id and d.state = 'PENDING' and d.due_at <= now()))
      order by leased_until limit 50 for update skip locked""";

  private WebhookStore() {}

  static Uni<Void> add(Subscription wanted) {
    var row = new WebhookRow();
    row.id = wanted.id();
    row.owner = wanted.reach().subject();
    row.caller = Codec.write(Subscriber.of(wanted.reach()));
    row.url = wanted.url();
    row.secret = wanted.secret();
    row.types = String.join(" ", wanted.types());
    row.register = wanted.register();
    row.contentType = wanted.contentType();
    row.active = wanted.active();
    row.position = wanted.position();
    row.createdAt = wanted.createdAt();
    row.leasedUntil = wanted.createdAt();
    return Sql.session().persist(row);
  }

  static Uni<Optional<Subscription>> find(UUID id) {
    return load(id, LockMode.NONE);
  }

  static Uni<Optional<Subscription>> lock(UUID id) {
    return load(id, LockMode.PESSIMISTIC_WRITE);
  }

  /** Oldest first. */
  static Uni<List<Subscription>> ownedBy(String owner) {
    return Sql.hql(
            WebhookRow.class, "from WebhookRow where owner = ?1 order by createdAt, id", owner)
        .list(WebhookStore::read);
  }

  static Uni<List<Subscription>> lockOwnedBy(String owner) {
    return Sql.list(
            UUID.class, "select id from webhook where owner = $1 order by id for update", owner)
        .chain(() -> ownedBy(owner));
  }

  static Uni<Page<Subscription>> all(Paging paging) {
    return PageStore.page(
            "w",
            WebhookRow.class,
            "from WebhookRow w order by w.createdAt, w.id",
            new Bindings(),
            paging)
        .map(page -> page.map(WebhookStore::read));
  }

  static Uni<Boolean> anyActive() {
    return Sql.value(Boolean.class, "select exists (select 1 from webhook where active)");
  }

  /** Those that have something to do and no turn under way. */
  static Uni<List<UUID>> lockWithWork() {
    return Sql.list(UUID.class, WITH_WORK);
  }

  /** Without a lease, the webhook is free from then on. */
  static Uni<Void> lease(UUID id, @Nullable UUID lease, Instant until) {
    return amend(
        id,
        row -> {
          row.lease = lease;
          row.leasedUntil = until;
        });
  }

  static Uni<Void> moveTo(UUID id, long position) {
    return amend(id, row -> row.position = position);
  }

  static Uni<Void> setActive(UUID id, boolean active) {
    return amend(id, row -> row.active = active);
  }

  /** It also takes the lease from a turn that is under way. */
  static Uni<Void> narrow(UUID id, Caller reach) {
    return amend(
        id,
        row -> {
          row.caller = Codec.write(Subscriber.of(reach));
          row.active &= !reach.grants().isEmpty();
          row.lease = null;
        });
  }

  static Uni<Void> remove(UUID id) {
    return Sql.session().find(WebhookRow.class, id).chain(row -> Sql.session().remove(row));
  }

  private static Uni<Void> amend(UUID id, Consumer<WebhookRow> change) {
    return Sql.session().find(WebhookRow.class, id).invoke(change).replaceWithVoid();
  }

  private static Uni<Optional<Subscription>> load(UUID id, LockMode lock) {
    return Sql.session()
        .find(WebhookRow.class, id, lock)
        .map(row -> Optional.ofNullable(row).map(WebhookStore::read));
  }

  private static Subscription read(WebhookRow row) {
    return new Subscription(
        row.id,
        Codec.read(row.caller, Subscriber.class).caller(),
        row.url,
        row.secret,
        row.types.isEmpty() ? List.of() : List.of(row.types.split(" ")),
        row.register,
        row.contentType,
        row.active,
        row.position,
        row.createdAt,
        row.lease);
  }
}

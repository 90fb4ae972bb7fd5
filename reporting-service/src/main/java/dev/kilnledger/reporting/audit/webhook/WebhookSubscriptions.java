package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.binding.Reading;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.audit.chain.EventStore;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** What a subscriber does with webhooks and their logs. */
@Singleton
final class WebhookSubscriptions {

  private final Database database;
  private final WebhookSender sender;
  private final int most;

  WebhookSubscriptions(
      Database database,
      WebhookSender sender,
      @ConfigProperty(name = "kilnledger.webhooks.per-caller") int most) {
    this.database = database;
    this.sender = sender;
    this.most = most;
  }

  Uni<Webhook> create(Caller caller, Reading<WebhookRequest> reading) {
    var request = reading.value();
    return urlFaults(request.url())
        .map(faults -> Stream.concat(faults.stream(), request.typeFaults().stream()).toList())
        .invoke(reading::refuseWith)
        .chain(() -> database.change(() -> add(caller, request)))
        .map(added -> Webhook.of(added, added.secret()));
  }

  Uni<Page<Webhook>> list(Caller caller, Paging paging) {
    return database
        .read(() -> caller.has(Role.ADMIN) ? WebhookStore.all(paging) : own(caller).map(paging::of))
        .map(page -> page.map(stored -> Webhook.of(stored, null)));
  }

  Uni<Webhook> get(Caller caller, UUID id) {
    return database
        .read(() -> handled(caller, id, WebhookStore.find(id)))
        .map(stored -> Webhook.of(stored, null));
  }

  Uni<Void> delete(Caller caller, UUID id) {
    return database.change(
        () -> handled(caller, id, WebhookStore.lock(id)).chain(() -> WebhookStore.remove(id)));
  }

  Uni<Page<Delivery>> log(Caller caller, UUID id, @Nullable DeliveryState state, Paging paging) {
    return database.read(
        () ->
            handled(caller, id, WebhookStore.find(id))
                .chain(() -> DeliveryStore.page(id, state, paging)));
  }

  Uni<Delivery> replay(Caller caller, UUID id, String event) {
    return database.change(
        () ->
            resume(caller, id)
                .map(resumed -> Parameters.id(event, WebhookError.DELIVERY_NOT_FOUND))
                .chain(eventId -> DeliveryStore.replay(id, eventId))
                .map(Problem.ifAbsent(404, WebhookError.DELIVERY_NOT_FOUND, event)));
  }

  Uni<Integer> replayFailed(Caller caller, UUID id) {
    return database.change(() -> resume(caller, id).chain(() -> DeliveryStore.replayFailed(id)));
  }

  private Uni<Void> resume(Caller caller, UUID id) {
    return handled(caller, id, WebhookStore.lock(id))
        .map(stored -> stored.reach().grants())
        .invoke(grants -> Problem.unless(!grants.isEmpty(), 409, WebhookError.WEBHOOK_STOPPED))
        .chain(() -> WebhookStore.setActive(id, true));
  }

  /** The feed's lock also keeps two posts from passing the limit together. */
  private Uni<Subscription> add(Caller caller, WebhookRequest request) {
    return EventStore.advance()
        .chain(() -> WebhookStore.ownedBy(caller.subject()))
        .invoke(own -> Capacity.require(own.size() + 1L, most, WebhookError.TOO_MANY_WEBHOOKS))
        .chain(EventStore::head)
        .map(head -> request.subscription(caller, head))
        .call(WebhookStore::add);
  }

  private Uni<List<Subscription>> own(Caller caller) {
    return WebhookStore.ownedBy(caller.subject())
        .chain(all -> Database.each(all, stored -> ifHandled(caller, stored)))
        .map(all -> all.stream().flatMap(Optional::stream).toList());
  }

  private static Uni<Subscription> handled(
      Caller caller, UUID id, Uni<Optional<Subscription>> load) {
    Supplier<Problem> notFound = () -> new Problem(404, WebhookError.WEBHOOK_NOT_FOUND, id);
    return load.chain(found -> ifHandled(caller, found.orElseThrow(notFound)))
        .map(found -> found.orElseThrow(notFound));
  }

  private static Uni<Optional<Subscription>> ifHandled(Caller caller, Subscription stored) {
    return GrantStore.place(stored.reach().grants())
        .map(reach -> WebhookRules.mayHandle(caller, stored.reach().subject(), reach))
        .map(handles -> handles ? Optional.of(stored) : Optional.empty());
  }

  private Uni<List<Fault>> urlFaults(String url) {
    var target = WebhookTarget.of(url).orElse(null);
    if (target == null) {
      return Uni.createFrom().item(List.of(WebhookError.WEBHOOK_URL_MALFORMED.at("/url")));
    }
    return sender
        .lookUp(target)
        .map(
            found -> {
              var error =
                  found.failure() == WebhookSender.Failure.UNKNOWN_HOST
                      ? WebhookError.WEBHOOK_HOST_UNKNOWN
                      : WebhookError.WEBHOOK_TARGET_PRIVATE;
              return found.failure() == null ? List.of() : List.of(error.at("/url", target.host()));
            });
  }
}

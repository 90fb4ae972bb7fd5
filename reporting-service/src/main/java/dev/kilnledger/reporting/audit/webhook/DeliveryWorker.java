package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.EventData;
import dev.kilnledger.reporting.audit.chain.EventStore;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * One webhook's turn: it takes its new events from the feed, and sends what is due, one at a time.
 * A lease keeps other replicas away. No transaction is open while a receiver is awaited.
 */
@Singleton
final class DeliveryWorker {

  private static final int EVENTS_IN_A_TURN = 200;
  private static final int MOST_JITTER_PERCENT = 10;
  private static final Duration LEASE_MARGIN = Duration.ofSeconds(30);

  /** The right to send for a webhook. */
  record Lease(UUID webhook, UUID id) {}

  private record Ready(UUID delivery, WebhookSender.Letter letter) {}

  private final Database database;
  private final WebhookSender sender;
  private final Backoff backoff;

  DeliveryWorker(
      Database database,
      WebhookSender sender,
      @ConfigProperty(name = "kilnledger.webhooks.retries") List<Duration> retries) {
    this.database = database;
    this.sender = sender;
    this.backoff = new Backoff(retries);
  }

  /** For a locked webhook whose last lease has run out. */
  Uni<Lease> lease(UUID webhook) {
    var lease = new Lease(webhook, UUID.randomUUID());
    return extend(lease).replaceWith(lease);
  }

  Uni<Void> take(Lease lease) {
    return holding(lease, this::collect)
        .chain(() -> sendDue(lease, EVENTS_IN_A_TURN))
        .chain(
            () -> holding(lease, webhook -> WebhookStore.lease(webhook.id(), null, Times.now())));
  }

  private Uni<Void> collect(Subscription webhook) {
    return EventStore.head().chain(head -> collect(webhook, head));
  }

  private Uni<Void> collect(Subscription webhook, long head) {
    return EventStore.past(
            webhook.reach(), webhook.position(), head, webhook.register(), EVENTS_IN_A_TURN)
        .call(events -> WebhookStore.moveTo(webhook.id(), reached(events, head)))
        .chain(events -> DeliveryStore.add(webhook.id(), wanted(webhook, events)));
  }

  private static long reached(List<EventStore.Published> events, long head) {
    return events.size() < EVENTS_IN_A_TURN ? head : events.get(events.size() - 1).position();
  }

  private List<DeliveryStore.Wanted> wanted(
      Subscription webhook, List<EventStore.Published> events) {
    return events.stream()
        .map(
            event ->
                new DeliveryStore.Wanted(
                    event.id(), event.position(), Codec.read(event.body(), EventData.EVENT).type()))
        .filter(event -> webhook.wants(event.type()))
        .toList();
  }

  /** A failure ends the turn, so a receiver that is down gets one request a sweep at most. */
  private Uni<Void> sendDue(Lease lease, int left) {
    return holding(lease, webhook -> next(lease, webhook))
        .onItem()
        .ifNotNull()
        .transformToUni(ready -> send(lease, ready))
        .map(outcome -> outcome != null && outcome.attempt().succeeded())
        .chain(sent -> Unis.when(sent && left > 1, () -> sendDue(lease, left - 1)));
  }

  private Uni<Ready> next(Lease lease, Subscription webhook) {
    return DeliveryStore.nextDue(webhook.id())
        .chain(
            due ->
                due.isEmpty()
                    ? Uni.createFrom().nullItem()
                    : extend(lease).chain(() -> ready(webhook, due.get())));
  }

  private static Uni<Ready> ready(Subscription webhook, DeliveryStore.Due due) {
    var target = WebhookTarget.of(webhook.url()).orElseThrow();
    return EventStore.body(due.event())
        .map(
            body ->
                new WebhookSender.Letter(
                    target,
                    webhook.secret(),
                    due.event().toString(),
                    webhook.contentType(),
                    body,
                    due.failures()))
        .map(letter -> new Ready(due.id(), letter));
  }

  private Uni<WebhookSender.Outcome> send(Lease lease, Ready ready) {
    return sender
        .send(ready.letter())
        .call(outcome -> holding(lease, webhook -> log(webhook, ready, outcome)));
  }

  private Uni<Void> log(Subscription webhook, Ready ready, WebhookSender.Outcome outcome) {
    boolean gone = outcome.attempt().metAGoneReceiver();
    return DeliveryStore.settle(ready.delivery(), failures -> settled(failures, outcome))
        .chain(() -> Unis.when(gone, () -> WebhookStore.setActive(webhook.id(), false)));
  }

  private DeliveryStore.Settled settled(int failuresBefore, WebhookSender.Outcome outcome) {
    var attempt = outcome.attempt();
    var now = Times.now();
    if (attempt.succeeded()) {
      return new DeliveryStore.Settled(DeliveryState.DELIVERED, failuresBefore, now, attempt);
    }
    int failures = failuresBefore + 1;
    int jitter = ThreadLocalRandom.current().nextInt(MOST_JITTER_PERCENT + 1);
    return backoff
        .after(failures, outcome.retryAfter(), jitter)
        .filter(wait -> !attempt.metAGoneReceiver())
        .map(
            wait ->
                new DeliveryStore.Settled(DeliveryState.PENDING, failures, now.plus(wait), attempt))
        .orElse(new DeliveryStore.Settled(DeliveryState.FAILED, failures, now, attempt));
  }

  /** Gives null, and does nothing, where the webhook is gone or another turn has taken over. */
  private <T> Uni<T> holding(Lease lease, Function<Subscription, Uni<T>> work) {
    return database.change(
        () ->
            WebhookStore.lock(lease.webhook())
                .map(found -> found.filter(webhook -> lease.id().equals(webhook.lease())))
                .chain(held -> held.map(work).orElse(Uni.createFrom().nullItem())));
  }

  private Uni<Void> extend(Lease lease) {
    return WebhookStore.lease(
        lease.webhook(), lease.id(), Times.now().plus(sender.longest()).plus(LEASE_MARGIN));
  }
}

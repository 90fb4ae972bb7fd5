package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.EventStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Starts a turn for each webhook that has work, and waits for none of them. */
@Singleton
final class DeliveryScheduler {
  private static final Logger LOG = Logger.getLogger(DeliveryScheduler.class);

  private final Database database;
  private final DeliveryWorker worker;
  private final Vertx vertx;
  private final Duration keep;
  private volatile boolean failing;

  DeliveryScheduler(
      Database database,
      DeliveryWorker worker,
      Vertx vertx,
      @ConfigProperty(name = "kilnledger.webhooks.keep") Duration keep) {
    this.database = database;
    this.worker = worker;
    this.vertx = vertx;
    this.keep = keep;
  }

  /** An outage of the database is logged once, and not at every sweep. */
  @Scheduled(
      every = "${kilnledger.webhooks.sweep}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> sweep() {
    return database
        .read(WebhookStore::anyActive)
        .call(any -> Unis.when(any, this::startTurns))
        .invoke(() -> failing = false)
        .replaceWithVoid()
        .onFailure()
        .recoverWithUni(
            cause -> {
              if (!failing) {
                LOG.warnf("Webhooks cannot be sent for now: %s", cause.toString());
              }
              failing = true;
              return Uni.createFrom().voidItem();
            });
  }

  @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> dropOldDeliveries() {
    return database
        .change(() -> DeliveryStore.dropSettledBefore(Times.now().minus(keep)))
        .replaceWithVoid();
  }

  private Uni<List<DeliveryWorker.Lease>> startTurns() {
    return database
        .change(EventStore::advance)
        .chain(() -> database.change(this::lease))
        .invoke(leases -> leases.forEach(this::start));
  }

  private Uni<List<DeliveryWorker.Lease>> lease() {
    return WebhookStore.lockWithWork().chain(ids -> Database.each(ids, worker::lease));
  }

  /** On a context of its own, since a context holds one session at a time. */
  private void start(DeliveryWorker.Lease lease) {
    var context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    VertxContextSafetyToggle.setContextSafe(context, true);
    Consumer<Throwable> log =
        cause -> LOG.warnf(cause, "Webhook %s waits for its lease to end.", lease.webhook());
    context.runOnContext(unused -> worker.take(lease).subscribe().with(done -> {}, log));
  }
}

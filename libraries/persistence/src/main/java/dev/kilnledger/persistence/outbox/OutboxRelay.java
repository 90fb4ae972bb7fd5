package dev.kilnledger.persistence.outbox;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Moves stored events to Kafka, when a commit wakes it and on a timer. It blocks, so it has a
 * thread of its own, for which neither the start nor any request waits.
 */
@Singleton
final class OutboxRelay {
  private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofSeconds(1);
  private static final Duration LAST_BATCH = Duration.ofSeconds(2);

  /**
   * Under load it waits so long for more events, which then share a commit. Idle, it never waits.
   */
  private static final Duration GATHERING = Duration.ofMillis(100);

  private final Semaphore commits = new Semaphore(0);
  private final DataSource database;
  private final Map<String, Object> kafka;
  private final Duration sweep;
  private final Thread thread;
  private volatile boolean stopping;

  OutboxRelay(
      DataSource database,
      @Identifier("default-kafka-broker") Map<String, Object> kafka,
      @ConfigProperty(name = "kilnledger.outbox.sweep") Duration sweep) {
    this.database = database;
    this.kafka = kafka;
    this.sweep = sweep;
    this.thread = new Thread(this::run, "outbox-relay");
  }

  void start(@Observes StartupEvent event) {
    thread.setDaemon(true);
    thread.start();
  }

  /** What is not sent by then stays in the table, for another replica or the next start. */
  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    stopping = true;
    wake();
    thread.join(LAST_BATCH.toMillis());
  }

  void wake() {
    commits.release();
  }

  private void run() {
    try (var sender = new KafkaSender(kafka)) {
      boolean failing = false;
      while (!stopping) {
        failing = !relayBatch(sender, failing);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Says whether it worked. An outage is logged when it begins and when it ends. */
  private boolean relayBatch(KafkaSender sender, boolean failing) throws InterruptedException {
    commits.drainPermits();
    int rows;
    try (var connection = database.getConnection()) {
      rows = new RelayBatch(connection, sender).relay();
      if (failing) {
        LOG.info("Events are being sent again.");
      }
    } catch (SQLException | RuntimeException e) {
      if (!failing) {
        LOG.warnf("Events cannot be sent for now, and wait in the outbox: %s", e.toString());
      }
      Thread.sleep(PAUSE_AFTER_FAILURE.toMillis());
      return false;
    }
    if (rows == RelayBatch.ROWS) {
      wake();
    } else if (rows > 1) {
      Thread.sleep(GATHERING.toMillis());
    }
    if (!stopping && !commits.tryAcquire(sweep.toMillis(), TimeUnit.MILLISECONDS)) {
      LOG.trace("Sweeping the outbox.");
    }
    return true;
  }
}

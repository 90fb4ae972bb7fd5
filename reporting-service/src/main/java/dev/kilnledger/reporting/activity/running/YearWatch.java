package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.server.Failures;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.activity.running.RunningYearStore.Watched;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jboss.logging.Logger;

/**
 * Looks at a running year soon after it changes, and once a day, and tells of what needs a person.
 */
@Singleton
final class YearWatch {
  private static final Logger LOG = Logger.getLogger(YearWatch.class);

  /** A meter that has gone mad must not flood the feed. The rest follow on later days. */
  private static final int MOST_ALERTS = 50;

  private final Database database;
  private final YearLoader loader;
  private final YearCalculator calculator;

  YearWatch(Database database, YearLoader loader, YearCalculator calculator) {
    this.database = database;
    this.loader = loader;
    this.calculator = calculator;
  }

  @Scheduled(
      every = "${kilnledger.readings.sweep}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> sweep() {
    return Multi.createBy()
        .repeating()
        .uni(
            () ->
                database
                    .change(RunningYearStore::takeDue)
                    .call(due -> Unis.ifPresent(due, this::look)))
        .until(Optional::isEmpty)
        .collect()
        .last()
        .replaceWithVoid()
        .onFailure(Failures::isPassing)
        .recoverWithNull();
  }

  /** A year whose method is not known yet has nothing to tell. */
  private Uni<Void> look(Watched year) {
    return alerts(year)
        .chain(alerts -> database.change(() -> tell(year, alerts)))
        .onFailure(Failures::isPassing)
        .call(() -> database.change(() -> RunningYearStore.watchSoon(year)))
        .onFailure(failure -> !Failures.isPassing(failure))
        .recoverWithItem(
            failure -> {
              LOG.debugf(
                  "The year %s of %s cannot be watched: %s",
                  year.year(), year.creditCode(), failure);
              return null;
            });
  }

  private Uni<Map<String, Change>> alerts(Watched year) {
    return database
        .read(
            () ->
                EntityStore.find(year.creditCode())
                    .chain(entity -> loader.records(entity.orElseThrow(), year.year(), null)))
        .chain(loader::assemble)
        .chain(calculator::calculate)
        .map(YearAlerts::of);
  }

  private Uni<Void> tell(Watched year, Map<String, Change> alerts) {
    return EntityStore.lock(year.creditCode())
        .chain(() -> RunningYearStore.addAlerts(year, alerts.keySet(), MOST_ALERTS))
        .map(fresh -> fresh.stream().map(subject -> requireNonNull(alerts.get(subject))))
        .map(fresh -> fresh.map(alert -> new Journal.Entry(year.creditCode(), alert)).toList())
        .chain(entries -> Unis.when(!entries.isEmpty(), () -> Journal.recordAll(entries)));
  }
}

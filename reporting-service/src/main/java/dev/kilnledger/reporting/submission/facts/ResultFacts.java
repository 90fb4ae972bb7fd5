package dev.kilnledger.reporting.submission.facts;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.result.PlantResult;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;

/** Reads the facts of a result from its graph, and fills in those that stored revisions lack. */
@Singleton
public final class ResultFacts {
  private static final Logger LOG = Logger.getLogger(ResultFacts.class);
  private static final int BATCH = 100;

  /** The rows of one result, and its {@link ResultLine}s as JSON. */
  public record Facts(List<ResultFact> rows, String lines) {
    public static final Facts NONE = new Facts(List.of(), "[]");
  }

  private final Database database;
  private final Outlines outlines;
  private final Workers workers;

  ResultFacts(Database database, Outlines outlines, Workers workers) {
    this.workers = workers;
    this.database = database;
    this.outlines = outlines;
  }

  /** None if the graph cannot be read at present: a result never waits for its facts. */
  public Uni<Facts> of(String method, Packed trace) {
    return workers
        .streaming(trace.size(), () -> facts(ReportingMethods.result(method, outlines.year(trace))))
        .onFailure()
        .recoverWithItem(
            failure -> {
              LOG.warnf(
                  "The facts of the graph %s are left for later: %s",
                  trace.sha256(), failure.getClass().getName());
              return Facts.NONE;
            });
  }

  private Facts facts(PlantResult result) {
    var lines = result.parts().stream().flatMap(part -> ResultLine.of(part).stream()).toList();
    return new Facts(ResultFact.of(result), Codec.write(lines));
  }

  /** Fills in what these revisions lack, for an answer that cannot wait for the sweep. Else 503. */
  public Uni<Void> complete(List<UUID> revisions) {
    var share = MemoryShare.current();
    return database
        .read(() -> FactStore.lackingAmong(revisions))
        .chain(lacking -> Database.each(lacking, one -> share.briefly(() -> fill(one))))
        .invoke(
            filled -> {
              if (filled.contains(false)) {
                throw Problem.ofStatus(503);
              }
            })
        .replaceWithVoid();
  }

  @Scheduled(
      every = "${kilnledger.facts.sweep}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> sweep() {
    var last = new AtomicReference<>(new UUID(0, 0));
    return Multi.createBy()
        .repeating()
        .uni(() -> fillNext(last))
        .whilst(batch -> batch.size() == BATCH)
        .onItem()
        .ignoreAsUni()
        .onFailure()
        .invoke(
            failure -> LOG.warnf("The facts of stored results are held up: %s", failure.toString()))
        .onFailure()
        .recoverWithNull();
  }

  private Uni<List<FactStore.Lacking>> fillNext(AtomicReference<UUID> last) {
    return database
        .read(() -> FactStore.lacking(requireNonNull(last.get()), BATCH))
        .call(
            batch -> Database.each(batch, one -> fill(one).invoke(() -> last.set(one.revision()))));
  }

  /** Says whether the graph could be read. */
  private Uni<Boolean> fill(FactStore.Lacking one) {
    return database
        .read(() -> ContentStore.get(one.trace()))
        .chain(trace -> of(one.method(), trace))
        .call(facts -> database.upkeep(() -> FactStore.add(Map.of(one.revision(), facts))))
        .map(facts -> !facts.rows().isEmpty());
  }
}

package dev.kilnledger.factor.catalogue;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.VertxContextSupport;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Publishes the data files that the database does not have yet, before any request is served. */
@Singleton
final class ShippedEditionLoader {
  private static final int KEYS_NAMED = 10;
  private static final int ATTEMPTS = 10;
  private static final long PAUSE_MILLIS = 2_000;

  @Produces
  @Singleton
  static ShippedEditions standards() {
    return ShippedEditions.read();
  }

  /** On a busy node, a cold JVM or another replica's turn may outlast the limits of a request. */
  void load(
      @Observes StartupEvent event,
      ShippedEditions standards,
      EditionService editions,
      EditionStore store)
      throws Throwable {
    for (int attempt = 1; ; attempt++) {
      try {
        VertxContextSupport.subscribeAndAwait(
            () -> editions.change(() -> loadAll(store, standards)));
        return;
      } catch (Problem problem) {
        if (problem.status() != 503 || attempt == ATTEMPTS) {
          throw problem;
        }
        Thread.sleep(PAUSE_MILLIS);
      }
    }
  }

  private static Uni<Void> loadAll(EditionStore store, ShippedEditions standards) {
    var steps = Uni.createFrom().voidItem();
    for (var file : standards.editions()) {
      steps = steps.call(() -> loadOne(store, file));
    }
    for (var file : standards.editions()) {
      var earlier = file.supersedes();
      if (earlier != null) {
        steps = steps.call(() -> retire(store, earlier));
      }
    }
    return steps;
  }

  private static Uni<?> loadOne(EditionStore store, FactorSet file) {
    Supplier<Uni<?>> publish =
        () -> store.addDraft(file, null).chain(() -> store.publish(file.id(), null));
    return store
        .find(file.id())
        .invoke(stored -> stored.ifPresent(edition -> requireSame(file, edition)))
        .call(stored -> Unis.when(stored.isEmpty(), publish));
  }

  private static Uni<?> retire(EditionStore store, String id) {
    return store
        .find(id)
        .map(stored -> stored.filter(set -> set.status() == FactorSet.Status.PUBLISHED).isPresent())
        .call(
            inForce ->
                Unis.when(
                    inForce, () -> store.move(id, EditionChange.Step.SUPERSEDED, null, null)));
  }

  /** Results name an edition by its id, so one id must mean the same figures in every database. */
  static void requireSame(FactorSet file, FactorSet stored) {
    var differing = new TreeSet<String>();
    var fileRows = new HashSet<>(requireNonNull(file.rows()));
    var storedRows = new HashSet<>(requireNonNull(stored.rows()));
    Stream.concat(fileRows.stream(), storedRows.stream())
        .filter(row -> !fileRows.contains(row) || !storedRows.contains(row))
        .forEach(row -> differing.add(row.key()));
    if (!heading(file).equals(heading(stored))) {
      differing.add("(its title or scope)");
    }
    if (!differing.isEmpty()) {
      throw new IllegalStateException(
          """
          The data file of the edition %s differs from the stored edition in %s. \
          A published edition never changes: restore the file, and put the change in a new file \
          with an id of its own that supersedes this one."""
              .formatted(file.id(), differing.stream().limit(KEYS_NAMED).toList()));
    }
  }

  private static List<@Nullable Object> heading(FactorSet set) {
    return Arrays.<@Nullable Object>asList(
        set.title(), set.issuer(), Scope.of(set), set.supersedes());
  }
}

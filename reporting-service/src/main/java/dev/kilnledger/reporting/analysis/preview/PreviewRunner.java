package dev.kilnledger.reporting.analysis.preview;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.server.Failures;
import dev.kilnledger.reporting.analysis.preview.PreviewStore.Claim;
import dev.kilnledger.reporting.analysis.preview.PreviewStore.Settled;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.dispatch.EngineClient.EngineInput;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;

/**
 * Works through the revisions of all previews, many to a call but few calls at once, so that
 * submissions keep the engine. A revision whose worker has died, or got no answer, comes due again.
 */
@Singleton
public final class PreviewRunner {
  private static final Logger LOG = Logger.getLogger(PreviewRunner.class);
  private static final int MOST_ATTEMPTS = 10;
  private static final int ATTEMPTS_TOGETHER = 3;
  private static final int AT_A_TIME = 256;
  private static final int CALLS_AT_ONCE = 2;

  /** Past the engine's first lane, which is left to ordinary work. */
  private static final int CALL_BYTES = 128 * 1024;

  private final Database database;
  private final EngineClient engine;

  PreviewRunner(Database database, EngineClient engine) {
    this.database = database;
    this.engine = engine;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> work() {
    return Multi.createBy()
        .repeating()
        .uni(this::next)
        .whilst(Boolean::booleanValue)
        .onItem()
        .ignoreAsUni()
        .onFailure()
        .invoke(failure -> LOG.warnf("Previews are held up: %s", failure.toString()))
        .onFailure()
        .recoverWithNull();
  }

  @Scheduled(every = "1h", delayed = "1m")
  Uni<Void> dropOld() {
    return database.change(PreviewStore::dropOld).replaceWithVoid();
  }

  /** Says whether there were any. */
  private Uni<Boolean> next() {
    return database
        .change(() -> PreviewStore.claim(AT_A_TIME))
        .call(
            claims ->
                Database.each(
                    List.copyOf(
                        claims.stream().collect(Collectors.groupingBy(Claim::preview)).values()),
                    this::workOut))
        .map(claims -> !claims.isEmpty());
  }

  /** Of one preview. A revision that keeps failing goes alone, so that it fails no other. */
  private Uni<?> workOut(List<Claim> claims) {
    var together =
        claims.stream().collect(Collectors.partitioningBy(PreviewRunner::goesWithOthers));
    return database
        .read(() -> PreviewStore.draft(claims.get(0).preview()))
        .call(draft -> inCalls(draft, requireNonNull(together.get(true))).call(this::settle))
        .call(
            draft ->
                Database.each(
                    requireNonNull(together.get(false)),
                    one -> alone(draft, one).call(this::settle)));
  }

  private static boolean goesWithOthers(Claim claim) {
    return claim.attempts() <= ATTEMPTS_TOGETHER
        && claim.input() != null
        && claim.input().length() <= CALL_BYTES;
  }

  private Uni<List<Settled>> inCalls(String draft, List<Claim> claims) {
    var calls = new ArrayList<List<Claim>>();
    int bytes = CALL_BYTES;
    for (var claim : claims) {
      if (bytes >= CALL_BYTES) {
        calls.add(new ArrayList<>());
        bytes = 0;
      }
      calls.get(calls.size() - 1).add(claim);
      bytes += requireNonNull(claim.input()).length();
    }
    return Multi.createFrom()
        .iterable(calls)
        .onItem()
        .transformToUni(
            call ->
                ask(draft, call, call.stream().map(one -> requireNonNull(one.input())).toList()))
        .merge(CALLS_AT_ONCE)
        .onItem()
        .<Settled>disjoint()
        .collect()
        .asList();
  }

  private Uni<List<Settled>> alone(String draft, Claim claim) {
    if (claim.attempts() > MOST_ATTEMPTS) {
      return Uni.createFrom().item(List.of(new Settled(claim.item(), Movement.UNKNOWN, "")));
    }
    return database
        .read(
            () ->
                Database.inTurn(
                    ContentStore.get(claim.activity()),
                    ContentStore.get(claim.context()),
                    EngineInput::new))
        .chain(input -> ask(draft, List.of(claim), List.of(input)));
  }

  private Uni<List<Settled>> ask(String draft, List<Claim> claims, List<EngineInput> inputs) {
    return engine
        .effectsOf(draft, inputs)
        .map(
            effects ->
                IntStream.range(0, claims.size())
                    .mapToObj(
                        i ->
                            new Settled(
                                claims.get(i).item(),
                                Movement.of(effects.get(i)),
                                Codec.write(effects.get(i))))
                    .toList())
        // While the engine is away the round ends, so that no further revision loses an attempt.
        .onFailure(failure -> !Failures.isPassing(failure))
        .recoverWithItem(
            failure -> {
              LOG.warnf(
                  "%d revisions of a preview are left for later: %s",
                  claims.size(), failure.getClass().getName());
              return List.of();
            });
  }

  private Uni<Integer> settle(List<Settled> items) {
    return database.change(() -> PreviewStore.settle(items));
  }
}

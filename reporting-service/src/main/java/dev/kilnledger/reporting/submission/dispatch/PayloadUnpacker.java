package dev.kilnledger.reporting.submission.dispatch;

import dev.kilnledger.contracts.submissions.CalculationFinished;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.submissions.Payload;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * The payloads of the events to and from the engine. Each that arrives is checked by its SHA-256.
 */
@Singleton
final class PayloadUnpacker {
  /** Uncompressed. A graph is checked as a stream, and is not read here. */
  private static final long LONGEST_PAYLOAD = 1L << 30;

  private static final long LONGEST_OUTCOME = 64L << 20;

  /** Above what a broker takes by default. */
  private static final long LONGEST_RECORD = 4L << 20;

  private final Database database;
  private final Workers workers;

  PayloadUnpacker(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /** Null unless a pending revision has this activity data or context. */
  Uni<byte[]> input(String sha256) {
    return database.read(() -> DispatchStore.inputOfPending(sha256));
  }

  Uni<Void> deposit(String sha256, byte[] gzip) {
    return workers
        .streaming(gzip.length, () -> Packed.checked(sha256, gzip, LONGEST_PAYLOAD))
        .onFailure(IllegalArgumentException.class)
        .transform(damaged -> new Problem(400, FilingError.PAYLOAD_DAMAGED))
        .chain(payload -> database.change(() -> LargePayloadStore.put(payload)))
        .replaceWithVoid();
  }

  Uni<ReceivedOutcome> outcome(CalculationFinished event) {
    var graph = event.trace();
    Uni<Optional<Packed>> trace =
        graph == null
            ? Uni.createFrom().item(Optional.empty())
            : content(graph, LONGEST_PAYLOAD).map(Optional::of);
    return trace.chain(found -> outcome(event, found));
  }

  private Uni<ReceivedOutcome> outcome(CalculationFinished event, Optional<Packed> trace) {
    return content(event.outcome(), LONGEST_OUTCOME)
        .chain(
            packed ->
                workers.streaming(
                    packed.length(), () -> ReceivedOutcome.read(event, packed, trace)));
  }

  /** The value of a record that the engine set aside. */
  Uni<String> text(Payload value) {
    return content(value, LONGEST_RECORD)
        .chain(packed -> workers.streaming(packed.length(), packed::text));
  }

  private Uni<Packed> content(Payload payload, long limit) {
    return payload
        .inline()
        .map(gzip -> Uni.createFrom().item(gzip))
        .orElseGet(() -> database.read(() -> LargePayloadStore.get(payload.sha256())))
        .onItem()
        .ifNull()
        .failWith(() -> new IllegalArgumentException("a payload was not uploaded, or has expired"))
        .chain(
            gzip ->
                workers.streaming(
                    gzip.length, () -> Packed.checked(payload.sha256(), gzip, limit)));
  }
}

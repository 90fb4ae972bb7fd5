package dev.kilnledger.reporting.filing.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.kilnledger.http.telemetry.SetAsideCount;
import dev.kilnledger.messages.events.CloudEvent;
import dev.kilnledger.messages.submissions.CalculationFinished;
import dev.kilnledger.messages.submissions.Outcome;
import dev.kilnledger.messages.submissions.Packed;
import dev.kilnledger.messages.submissions.Payload;
import dev.kilnledger.reporting.filing.audit.Journal;
import dev.kilnledger.reporting.filing.entity.Entities;
import dev.kilnledger.reporting.filing.entity.EntityRow;
import dev.kilnledger.reporting.filing.store.Codec;
import dev.kilnledger.reporting.filing.store.Contents;
import dev.kilnledger.reporting.filing.store.Database;
import dev.kilnledger.reporting.filing.submission.Calculation;
import dev.kilnledger.reporting.filing.submission.Dossiers;
import dev.kilnledger.reporting.filing.submission.Results;
import dev.kilnledger.reporting.filing.submission.RevisionRow;
import dev.kilnledger.reporting.filing.submission.SubmissionRow;
import dev.kilnledger.reporting.filing.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores the outcomes that the engine sends. The first for a revision stands. An event that cannot
 * be stored is passed over: its revision stays pending, and the sweep asks again.
 */
@Singleton
public final class Arrivals {
  /** Uncompressed. A graph is checked as a stream, and is not read here. */
  static final long LONGEST_PAYLOAD = 1L << 30;

  private static final long LONGEST_OUTCOME = 64L << 20;
  private static final String ENGINE = "calculation-service";
  private static final Logger LOG = Logger.getLogger(Arrivals.class);
  private static final TypeReference<CloudEvent<CalculationFinished>> EVENT =
      new TypeReference<>() {};

  private record Arrived(
      CalculationFinished event, Packed packed, Outcome outcome, Optional<Packed> trace) {}

  private final Database database;
  private final Journal journal;
  private final Results results;
  private final Codec codec;
  private final Workers workers;
  private final SetAsideCount setAside;

  Arrivals(
      Database database,
      Journal journal,
      Results results,
      Codec codec,
      Workers workers,
      SetAsideCount setAside) {
    this.database = database;
    this.journal = journal;
    this.results = results;
    this.codec = codec;
    this.workers = workers;
    this.setAside = setAside;
  }

  @Incoming("calculation-finished")
  Uni<Void> receive(ConsumerRecord<String, String> record) {
    var text = requireNonNullElse(record.value(), "");
    return workers
        .reading(text.length(), () -> codec.read(text, EVENT))
        .chain(
            event ->
                event.type().equals(CalculationFinished.TYPE)
                    ? take(event.data())
                    : Uni.createFrom().voidItem())
        .onFailure()
        // Not its message, which may quote the event.
        .invoke(
            failure ->
                LOG.warnf(
                    "Passed over offset %d of %s-%d: %s",
                    record.offset(),
                    record.topic(),
                    record.partition(),
                    failure.getClass().getName()))
        .onFailure()
        .invoke(setAside::add)
        .onFailure()
        .recoverWithNull();
  }

  private Uni<Void> take(CalculationFinished event) {
    return database
        .read(session -> Dossiers.revision(session, event.submission(), event.revision()))
        .chain(
            revision ->
                awaits(revision, event)
                    ? unpack(event)
                        .chain(arrived -> database.change(session -> store(session, arrived)))
                    : Uni.createFrom().voidItem());
  }

  private static boolean awaits(@Nullable RevisionRow revision, CalculationFinished event) {
    return revision != null
        && revision.calculation == Calculation.PENDING
        && revision.activity.equals(event.activitySha256())
        && revision.context.equals(event.contextSha256());
  }

  private Uni<Arrived> unpack(CalculationFinished event) {
    var graph = event.trace();
    Uni<Optional<Packed>> trace =
        graph == null
            ? Uni.createFrom().item(Optional.empty())
            : content(graph, LONGEST_PAYLOAD).map(Optional::of);
    return trace.chain(
        found ->
            content(event.outcome(), LONGEST_OUTCOME)
                .chain(
                    packed ->
                        workers.unpacking(
                            packed,
                            () ->
                                new Arrived(
                                    event, packed, codec.read(packed, Outcome.class), found))));
  }

  private Uni<Packed> content(Payload payload, long limit) {
    return payload
        .inline()
        .map(gzip -> Uni.createFrom().item(gzip))
        .orElseGet(() -> database.read(session -> Parcels.get(session, payload.sha256())))
        .onItem()
        .ifNull()
        .fail()
        .chain(
            gzip ->
                workers.streaming(
                    gzip.length, () -> Packed.checked(payload.sha256(), gzip, limit)));
  }

  private Uni<Void> store(Session session, Arrived arrived) {
    var event = arrived.event();
    return Dossiers.creditCodeOf(session, event.submission())
        .chain(code -> Entities.lock(session, code))
        .chain(
            entity ->
                session
                    .find(SubmissionRow.class, event.submission())
                    .chain(
                        submission ->
                            Dossiers.revision(session, submission.id, event.revision())
                                .chain(
                                    revision ->
                                        awaits(revision, event)
                                            ? settle(session, entity, submission, revision, arrived)
                                            : Uni.createFrom().voidItem())));
  }

  private Uni<Void> settle(
      Session session,
      EntityRow entity,
      SubmissionRow submission,
      RevisionRow revision,
      Arrived arrived) {
    var contents = Stream.concat(Stream.of(arrived.packed()), arrived.trace().stream()).toList();
    return Contents.put(session, contents)
        .call(() -> Dispatcher.settle(session, revision))
        .map(stored -> write(revision, arrived))
        .chain(
            action ->
                journal.record(
                    session,
                    entity,
                    results
                        .change(action, ENGINE, submission, revision)
                        .with("outcome", revision.outcome)
                        .with("trace", revision.trace)));
  }

  /** Gives the action to record. An outcome that is not whole throws, and nothing is stored. */
  private String write(RevisionRow revision, Arrived arrived) {
    var result = arrived.outcome().result();
    if (result == null) {
      if (requireNonNull(arrived.outcome().errors()).isEmpty()) {
        throw new IllegalArgumentException("neither a result nor an error");
      }
      revision.failed(arrived.packed().sha256());
      return "submission.calculation-failed";
    }
    requireNonNull(result.findings());
    revision.calculated(
        arrived.packed().sha256(),
        arrived.trace().orElseThrow().sha256(),
        requireNonNull(arrived.event().traceFormat()),
        codec.write(requireNonNull(result.reported())));
    return "submission.calculated";
  }
}

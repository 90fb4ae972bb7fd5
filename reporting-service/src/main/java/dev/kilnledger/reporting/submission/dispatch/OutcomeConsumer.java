package dev.kilnledger.reporting.submission.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.contracts.events.CloudEvent;
import dev.kilnledger.contracts.events.SetAside;
import dev.kilnledger.contracts.events.SetAside.Place;
import dev.kilnledger.contracts.submissions.CalculationFinished;
import dev.kilnledger.http.RequestId;
import dev.kilnledger.http.server.Failures;
import dev.kilnledger.http.telemetry.EventLog;
import dev.kilnledger.reporting.platform.deadletter.SetAsideEvents;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * Takes the engine's events. A record that cannot be used is set aside, so it holds up no other.
 * Its revision stays pending, and the sweep asks again.
 */
@Singleton
public final class OutcomeConsumer {
  private static final Logger LOG = Logger.getLogger(OutcomeConsumer.class);
  private static final TypeReference<CloudEvent<JsonNode>> EVENT = new TypeReference<>() {};

  /** While PostgreSQL is down no record can be stored, so waiting holds up nothing. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private static final Duration GATHERING = Duration.ofMillis(50);
  private static final int BACKLOG = 24;

  private record Received(Place place, String requestId, String value) {}

  private record Ready(Received record, ReceivedOutcome arrived) {}

  private final Database database;
  private final PayloadUnpacker unpacker;
  private final OutcomeRecorder outcomes;
  private final SetAsideEvents setAside;
  private final Workers workers;
  private final EventLog log;

  OutcomeConsumer(
      Database database,
      PayloadUnpacker unpacker,
      OutcomeRecorder outcomes,
      SetAsideEvents setAside,
      Workers workers,
      EventLog log) {
    this.database = database;
    this.unpacker = unpacker;
    this.outcomes = outcomes;
    this.setAside = setAside;
    this.workers = workers;
    this.log = log;
  }

  /** The outcomes of one poll share a commit. If that fails, each is tried alone. */
  @Incoming("calculation-finished")
  Uni<Void> receive(ConsumerRecords<String, String> poll) {
    var records = new ArrayList<Received>();
    poll.forEach(record -> records.add(received(record)));
    var ready = new ArrayList<Ready>();
    return Database.each(records, record -> guarded(record, () -> read(record, ready)))
        .chain(() -> patiently(() -> outcomes.store(ready.stream().map(Ready::arrived).toList())))
        .onFailure(Failures::isPassing)
        .recoverWithUni(failure -> leaveForLater(ready.size() + " outcomes", failure))
        .onFailure()
        .recoverWithUni(() -> Database.each(ready, this::storeAlone).replaceWithVoid())
        .call(() -> gather(records.size()));
  }

  /** Several records in a poll mean load. Unless there is a backlog too, the next poll can grow. */
  private static Uni<Void> gather(int polled) {
    var now = Uni.createFrom().voidItem();
    return polled > 1 && polled < BACKLOG ? now.onItem().delayIt().by(GATHERING) : now;
  }

  private Received received(ConsumerRecord<String, String> record) {
    var key = requireNonNullElse(record.key(), "");
    var place = new Place(record.topic(), record.partition(), record.offset(), key);
    var cause = record.headers().lastHeader(RequestId.HEADER);
    return new Received(
        place,
        log.begin(place, cause == null ? null : cause.value()),
        requireNonNullElse(record.value(), ""));
  }

  private Uni<Void> read(Received record, List<Ready> ready) {
    return workers
        .streaming(record.value().length(), () -> requireNonNull(Codec.read(record.value(), EVENT)))
        .chain(
            event ->
                switch (requireNonNull(event.type(), "no type")) {
                  case CalculationFinished.TYPE ->
                      take(record, Codec.read(event.data(), CalculationFinished.class), ready);
                  case SetAside.TYPE -> keep(Codec.read(event.data(), SetAside.class));
                  default -> Uni.createFrom().voidItem();
                });
  }

  /** An outcome that came by reference may be large, so it is stored alone, and only if awaited. */
  private Uni<Void> take(Received record, CalculationFinished event, List<Ready> ready) {
    if (event.holdsAll()) {
      return unpacker
          .outcome(event)
          .invoke(arrived -> ready.add(new Ready(record, arrived)))
          .replaceWithVoid();
    }
    return database
        .read(() -> SubmissionStore.revision(event.submission(), event.revision()))
        .chain(
            revision ->
                ReceivedOutcome.answers(event, revision)
                    ? unpacker.outcome(event).map(List::of).chain(outcomes::store)
                    : Uni.createFrom().voidItem());
  }

  private Uni<Void> keep(SetAside event) {
    return unpacker
        .text(event.value())
        .chain(value -> setAside.keep(event.place(), event.reason(), value));
  }

  private Uni<Void> storeAlone(Ready one) {
    return guarded(one.record(), () -> outcomes.store(List.of(one.arrived())));
  }

  /** Never fails. */
  private Uni<Void> guarded(Received record, Supplier<Uni<Void>> work) {
    var place = record.place();
    RequestId.begin(record.requestId());
    return patiently(work)
        .onFailure(failure -> !Failures.isPassing(failure))
        .recoverWithUni(
            failure -> {
              log.setAside(place, failure);
              return patiently(
                  () -> setAside.keep(place, SetAside.reasonOf(failure), record.value()));
            })
        .onFailure()
        .recoverWithUni(failure -> leaveForLater(place.describe(), failure));
  }

  private static Uni<Void> patiently(Supplier<Uni<Void>> work) {
    return Uni.createFrom()
        .<Void>deferred(work::get)
        .onFailure(Failures::isPassing)
        .retry()
        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(1))
        .expireIn(PATIENCE.toMillis());
  }

  private static Uni<Void> leaveForLater(String what, Throwable failure) {
    LOG.warnf("Left %s for later: %s", what, failure.getClass().getName());
    return Uni.createFrom().voidItem();
  }
}

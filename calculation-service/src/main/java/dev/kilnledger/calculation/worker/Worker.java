package dev.kilnledger.calculation.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.binding.JsonText;
import dev.kilnledger.calculation.engine.Engine;
import dev.kilnledger.calculation.engine.FactorsUnavailable;
import dev.kilnledger.calculation.work.CalculationRoom;
import dev.kilnledger.calculation.work.Purpose;
import dev.kilnledger.calculation.work.Workload;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.events.CloudEvent;
import dev.kilnledger.contracts.events.SetAside;
import dev.kilnledger.contracts.events.SetAside.Place;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.submissions.ActivitySubmitted;
import dev.kilnledger.contracts.submissions.CalculationFinished;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.submissions.Payload;
import dev.kilnledger.contracts.trace.CompactTrace;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.RequestId;
import dev.kilnledger.http.telemetry.EventLog;
import dev.kilnledger.http.work.CurrentParty;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/**
 * Answers each submitted revision with its result or its errors. It keeps nothing and retries
 * nothing: what it cannot answer stays pending in the reporting service, which sends it again, and
 * a record that it cannot use is set aside there. So no event holds up its partition.
 */
@Singleton
public final class Worker {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final TypeReference<CloudEvent<ActivitySubmitted>> EVENT =
      new TypeReference<>() {};

  private final Engine engine;
  private final Workload workload;
  private final Payloads payloads;
  private final Replies replies;
  private final ObjectMapper mapper;
  private final EventLog log;
  private final Object largeRevision = new Object();

  Worker(
      Engine engine,
      Workload workload,
      Payloads payloads,
      Replies replies,
      ObjectMapper mapper,
      EventLog log) {
    this.engine = engine;
    this.workload = workload;
    this.payloads = payloads;
    this.replies = replies;
    this.mapper = mapper;
    this.log = log;
  }

  @Incoming("activity-submitted")
  @Blocking(value = "revisions", ordered = false)
  void receive(ConsumerRecord<String, String> record) {
    var place =
        new Place(
            record.topic(),
            record.partition(),
            record.offset(),
            requireNonNullElse(record.key(), ""));
    var cause = record.headers().lastHeader(RequestId.HEADER);
    log.begin(place, cause == null ? null : cause.value());
    var value = requireNonNullElse(record.value(), "");
    try {
      var event = mapper.readValue(value, EVENT);
      if (event.type().equals(ActivitySubmitted.TYPE)) {
        answerInTurn(event.data());
      }
    } catch (FactorsUnavailable | Problem | RejectedExecutionException passing) {
      LOG.warnf("Left %s for later: %s", place.describe(), passing.getMessage());
    } catch (IOException | RuntimeException | StackOverflowError failure) {
      setAside(place, value, failure);
    }
  }

  private void setAside(Place place, String value, Throwable failure) {
    log.setAside(place, failure);
    try {
      var payload = payloads.send(List.of(Packed.ofText(value))).get(0);
      replies.send(
          SetAside.TYPE, place.key(), new SetAside(place, SetAside.reasonOf(failure), payload));
    } catch (IOException | RuntimeException unsent) {
      LOG.warnf("The record at %s stays in Kafka alone: %s", place.describe(), unsent.toString());
    }
  }

  /** Small revisions go side by side. The heap has room for the input of one that is not. */
  private void answerInTurn(ActivitySubmitted submitted) throws IOException {
    if (isSmall(submitted.activity()) && isSmall(submitted.context())) {
      answer(submitted);
    } else {
      synchronized (largeRevision) {
        answer(submitted);
      }
    }
  }

  private static boolean isSmall(Payload payload) {
    return payload.gzip() != null && payload.gzip().length() <= Workload.SMALL_BYTES;
  }

  private void answer(ActivitySubmitted submitted) throws IOException {
    var activity = payloads.receive(submitted.activity());
    var context = payloads.receive(submitted.context());
    if (activity.isEmpty() || context.isEmpty()) {
      return;
    }
    int format =
        Math.min(CompactTrace.FORMAT, requireNonNullElse(submitted.traceFormat(), Trace.FORMAT));
    var parts =
        payloads.send(
            calculate(
                activity.get(), mapper.readValue(context.get().bytes(), Context.class), format));
    boolean traced = parts.size() > 1;
    replies.send(
        CalculationFinished.TYPE,
        submitted.submission().toString(),
        new CalculationFinished(
            submitted.submission(),
            submitted.revision(),
            activity.get().sha256(),
            context.get().sha256(),
            parts.get(0),
            traced ? parts.get(1) : null,
            traced ? Integer.valueOf(format) : null));
  }

  /** The outcome, and after it the trace if there is a result. */
  private List<Packed> calculate(Packed activity, Context context, int format) {
    try {
      return workload
          .run(
              CurrentParty.BACKGROUND,
              activity.length(),
              Purpose.REVISION,
              room ->
                  engine
                      .calculate(
                          JsonText.of(activity.text()),
                          context,
                          new Engine.Options(true, false, room))
                      .map(result -> parts(result, format, room)))
          .await()
          .indefinitely();
    } catch (Refusal refusal) {
      return List.of(pack(new Outcome(null, refusal.faults())));
    }
  }

  /** Packed as part of the work, so that no graph is in memory beside the workload's bound. */
  private List<Packed> parts(CalculationResult result, int format, CalculationRoom room) {
    var outcome =
        room.pack(out -> mapper.writeValue(out, new Outcome(result.withTrace(null), null)));
    var trace = requireNonNull(result.trace());
    var compact = CompactTrace.of(trace);
    room.requireFor(outcome.length() + compact.length());
    return List.of(outcome, pack(format == CompactTrace.FORMAT ? compact : trace));
  }

  private Packed pack(Object value) {
    return Packed.of(out -> mapper.writeValue(out, value));
  }
}

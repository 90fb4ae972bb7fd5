package dev.kilnledger.calculation.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.calculation.engine.Engine;
import dev.kilnledger.calculation.engine.FactorsUnavailable;
import dev.kilnledger.calculation.engine.Workload;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.telemetry.SetAsideCount;
import dev.kilnledger.messages.Refusal;
import dev.kilnledger.messages.events.CloudEvent;
import dev.kilnledger.messages.results.CalculationResult;
import dev.kilnledger.messages.results.Context;
import dev.kilnledger.messages.submissions.ActivitySubmitted;
import dev.kilnledger.messages.submissions.CalculationFinished;
import dev.kilnledger.messages.submissions.Outcome;
import dev.kilnledger.messages.submissions.Packed;
import dev.kilnledger.messages.trace.Trace;
import dev.kilnledger.reading.Json;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Answers each submitted revision with its result or its errors. It keeps nothing and retries
 * nothing: what it cannot answer stays pending in the reporting service, which sends it again. So
 * no event holds up its partition.
 */
@Singleton
public final class Worker {
  private static final Logger LOG = Logger.getLogger(Worker.class);
  private static final String SOURCE = "/kilnledger/calculation";
  private static final TypeReference<CloudEvent<ActivitySubmitted>> EVENT =
      new TypeReference<>() {};
  private static final Duration LONGEST_SEND = Duration.ofSeconds(30);

  private final Engine engine;
  private final Workload workload;
  private final Payloads payloads;
  private final ObjectMapper mapper;
  private final SetAsideCount setAside;
  private final MutinyEmitter<String> finished;

  Worker(
      Engine engine,
      Workload workload,
      Payloads payloads,
      ObjectMapper mapper,
      SetAsideCount setAside,
      @Channel("calculation-finished") MutinyEmitter<String> finished) {
    this.engine = engine;
    this.workload = workload;
    this.payloads = payloads;
    this.mapper = mapper;
    this.setAside = setAside;
    this.finished = finished;
  }

  @Incoming("activity-submitted")
  @Blocking
  void receive(ConsumerRecord<String, String> record) {
    var place = "offset %d of %s-%d".formatted(record.offset(), record.topic(), record.partition());
    try {
      var event = mapper.readValue(requireNonNullElse(record.value(), ""), EVENT);
      if (event.type().equals(ActivitySubmitted.TYPE)) {
        answer(event.data());
      }
    } catch (IOException unreadable) {
      // Not its message, which may quote the event.
      LOG.warnf("Passed over %s, which cannot be read.", place);
      setAside.add();
    } catch (FactorsUnavailable | Problem passing) {
      LOG.warnf("Left %s for later: %s", place, passing.getMessage());
    } catch (RuntimeException failure) {
      LOG.errorf(failure, "Passed over %s.", place);
      setAside.add();
    }
  }

  private void answer(ActivitySubmitted submitted) throws IOException {
    var activity = payloads.receive(submitted.activity());
    var context = payloads.receive(submitted.context());
    if (activity.isEmpty() || context.isEmpty()) {
      return;
    }
    var parts =
        payloads.send(
            calculate(
                activity.get().text(), mapper.readValue(context.get().bytes(), Context.class)));
    boolean traced = parts.size() > 1;
    publish(
        new CalculationFinished(
            submitted.submission(),
            submitted.revision(),
            activity.get().sha256(),
            context.get().sha256(),
            parts.get(0),
            traced ? parts.get(1) : null,
            traced ? Integer.valueOf(Trace.FORMAT) : null));
  }

  /** The outcome, and after it the trace if there is a result. */
  private List<Packed> calculate(String activity, Context context) {
    try {
      CalculationResult result =
          workload
              .<CalculationResult>run(
                  activity.length(), () -> engine.calculate(Json.parse(activity), context, true))
              .await()
              .indefinitely();
      return List.of(
          pack(new Outcome(result.withTrace(null), null)), pack(requireNonNull(result.trace())));
    } catch (Refusal refusal) {
      return List.of(pack(new Outcome(null, refusal.faults())));
    }
  }

  private Packed pack(Object value) {
    return Packed.of(out -> mapper.writeValue(out, value));
  }

  private void publish(CalculationFinished data) throws IOException {
    var key = data.submission().toString();
    var metadata =
        OutgoingKafkaRecordMetadata.<String>builder()
            .withKey(key)
            .withHeaders(
                List.of(
                    new RecordHeader(
                        "content-type", CloudEvent.CONTENT_TYPE.getBytes(StandardCharsets.UTF_8))))
            .build();
    var event =
        mapper.writeValueAsString(CloudEvent.of(SOURCE, CalculationFinished.TYPE, key, data));
    finished.sendMessage(Message.of(event).addMetadata(metadata)).await().atMost(LONGEST_SEND);
  }
}

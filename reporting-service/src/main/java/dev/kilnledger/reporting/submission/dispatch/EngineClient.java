package dev.kilnledger.reporting.submission.dispatch;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.AnalysedRevision;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.EditionEffect;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.client.Reply;
import dev.kilnledger.http.client.Service;
import dev.kilnledger.http.client.ServiceClient;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The one caller of the engine's routes: for a dry run, an analysis, or anything hypothetical. */
@Singleton
public final class EngineClient {
  /** What the engine says of activity data: its errors, or else its findings and totals. */
  public record Assessment(
      @Nullable List<Finding> findings,
      @Nullable List<Fault> errors,
      @Nullable Map<String, BigDecimal> totals) {}

  /** A revision's stored activity data and context. */
  public record EngineInput(Packed activity, Packed context) {
    /** In bytes, uncompressed. */
    public int length() {
      return activity.length() + context.length();
    }
  }

  private record Refused(@Nullable List<Fault> errors) {}

  private final ServiceClient services;
  private final Workers workers;

  EngineClient(ServiceClient services, Workers workers) {
    this.services = services;
    this.workers = workers;
  }

  /**
   * Fails with a Refusal, in that language and with pointers that begin with {@code /activity},
   * where the activity data cannot be computed.
   */
  public Uni<CalculationResult> calculate(
      Packed activity, Packed context, boolean trace, Language language) {
    return calculate(activity, context, trace, language, result -> result);
  }

  /** As the other, with a step that follows on the same thread, so that no graph has to wait. */
  public <T> Uni<T> calculate(
      Packed activity,
      Packed context,
      boolean trace,
      Language language,
      Function<CalculationResult, T> then) {
    return workers
        .unpacking(activity, () -> body(activity.text(), "context", context.text()))
        .chain(
            body ->
                services.post(
                    Service.CALCULATION, "/internal/calculations?trace=" + trace, body, language))
        .chain(
            reply -> {
              int length = reply.bytes().length;
              Supplier<T> read = () -> then.apply(resultOfActivity(reply));
              return trace ? workers.heavy(length, read::get) : workers.reading(length, read);
            });
  }

  /**
   * The result with its graph, of a body as a client has sent it. The step that follows is heavy
   * work, whose weight comes from the answer's length.
   */
  public <T> Uni<T> trace(
      byte[] posted,
      Language language,
      LongUnaryOperator weight,
      Function<CalculationResult, T> then) {
    return services
        .post(Service.CALCULATION, "/api/v1/calculations?trace=true", posted, language)
        .chain(
            reply ->
                workers.heavy(
                    weight.applyAsLong(reply.bytes().length),
                    () -> then.apply(Codec.read(accepted(reply), CalculationResult.class))));
  }

  /**
   * The analysis of a stored revision, as JSON for the client. This is heavy work of that length.
   */
  public Uni<byte[]> analyse(
      Packed activity,
      long length,
      Supplier<AnalysedRevision> revision,
      Supplier<Json> options,
      boolean trace,
      Language language) {
    return workers
        .heavy(
            length,
            () ->
                body(
                    activity.text(),
                    "revision",
                    Codec.write(revision.get()),
                    "options",
                    options.get().write()))
        .chain(
            body ->
                services.post(
                    Service.CALCULATION, "/internal/analysis?trace=" + trace, body, language))
        .map(this::accepted);
  }

  /** Of activity data that may be of any size. Empty where it is too long to be sent. */
  public Uni<Optional<Assessment>> check(
      Supplier<String> activity, String context, Language language) {
    return workers
        .heavy(() -> body(activity.get(), "context", context))
        .chain(body -> services.post(Service.CALCULATION, "/internal/calculations", body, language))
        .chain(reply -> workers.heavy(() -> assessment(reply)));
  }

  private Optional<Assessment> assessment(Reply reply) {
    return switch (reply.status()) {
      case 200, 422 -> Optional.of(Codec.read(reply.bytes(), Assessment.class));
      case 413 -> Optional.empty();
      default -> throw Problem.unavailable(Service.CALCULATION.id());
    };
  }

  /** A method's description with its schema, still to be read. Empty for an unknown method. */
  public Uni<Optional<Supplier<JsonNode>>> description(String method) {
    if (!method.matches("[a-z\\d][a-z\\d.-]{0,63}")) {
      return Uni.createFrom().item(Optional.empty());
    }
    return services
        .get(Service.CALCULATION, "/api/v1/methods/" + method)
        .map(
            reply ->
                reply.isSuccess()
                    ? Optional.of(() -> Codec.read(reply.bytes(), JsonNode.class))
                    : Optional.empty());
  }

  /** What a draft edition, given as JSON, would do to each of these revisions. */
  public Uni<List<EditionEffect>> effectsOf(String draft, List<EngineInput> revisions) {
    Supplier<byte[]> request =
        () ->
            revisions.stream()
                .map(
                    one ->
                        "{\"activity\":"
                            + one.activity().text()
                            + ",\"context\":"
                            + one.context().text()
                            + "}")
                .collect(Collectors.joining(",", "{\"draft\":" + draft + ",\"plants\":[", "]}"))
                .getBytes(StandardCharsets.UTF_8);
    return workers
        .reading(revisions.stream().mapToInt(EngineInput::length).sum(), request)
        .chain(body -> services.post(Service.CALCULATION, "/internal/edition-effects", body))
        .map(reply -> List.of(Codec.read(accepted(reply), EditionEffect[].class)));
  }

  /**
   * The activity data keeps its digits, so it is put in as text. The rest are names and their JSON.
   */
  private static byte[] body(String activity, String... members) {
    var json = new StringBuilder("{\"activity\":").append(activity);
    for (int i = 0; i < members.length; i += 2) {
      json.append(",\"").append(members[i]).append("\":").append(members[i + 1]);
    }
    return json.append('}').toString().getBytes(StandardCharsets.UTF_8);
  }

  private CalculationResult resultOfActivity(Reply reply) {
    if (reply.status() == 422) {
      throw new Refusal(errors(reply).stream().map(fault -> fault.under("/activity")).toList());
    }
    if (reply.status() != 200) {
      throw Problem.unavailable(Service.CALCULATION.id());
    }
    return Codec.read(reply.bytes(), CalculationResult.class);
  }

  /** Passes the engine's refusal on as it is. */
  private byte[] accepted(Reply reply) {
    if (reply.isSuccess()) {
      return reply.bytes();
    }
    var errors = errors(reply);
    if (errors.isEmpty()) {
      throw Problem.ofStatus(reply.status());
    }
    throw new Refusal(
        reply.status() == 400 ? Refusal.Kind.MALFORMED : Refusal.Kind.INVALID, errors);
  }

  private List<Fault> errors(Reply reply) {
    return requireNonNullElse(Codec.read(reply.bytes(), Refused.class).errors(), List.of());
  }
}

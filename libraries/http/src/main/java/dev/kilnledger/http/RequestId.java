package dev.kilnledger.http;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** The id that ties together the log lines of one request, and of the events that it causes. */
public final class RequestId {
  /** Over HTTP, and on a Kafka record. */
  public static final String HEADER = "X-Request-Id";

  /** In the routing context, and in the log's MDC. */
  public static final String KEY = "requestId";

  private static final Pattern SHAPE = Pattern.compile("[\\w.:-]{1,64}");

  private RequestId() {}

  /** Marks the log lines that follow with this id if it is fit for a log, and else a new one. */
  public static String begin(@Nullable String given) {
    var id = given != null && SHAPE.matcher(given).matches() ? given : UUID.randomUUID().toString();
    MDC.put(KEY, id);
    return id;
  }

  public static Optional<String> current() {
    return MDC.get(KEY) instanceof String id ? Optional.of(id) : Optional.empty();
  }
}

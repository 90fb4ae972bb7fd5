package dev.kilnledger.http;

import dev.kilnledger.contracts.Code;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Wording;
import dev.kilnledger.figures.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Thrown to end a request with an RFC 9457 problem document, in the caller's language. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final long RETRY_SECONDS = 2;

  private final int status;
  private final String code;
  private final transient Wording detail;
  private final transient Map<String, String> headers = new LinkedHashMap<>();
  private transient List<Fault> errors = List.of();

  /** With the arguments of the code's message. A 429 or 503 carries Retry-After by itself. */
  public Problem(int status, Code code, Object... arguments) {
    super(null, null, false, false);
    this.status = status;
    this.code = code.code();
    this.detail = code.wording(arguments);
    if (status == 429 || status == 503) {
      retryAfter(RETRY_SECONDS);
    } else if (status == 401) {
      header("WWW-Authenticate", "Bearer");
    }
  }

  public static Problem of(Refusal refusal) {
    var faults = refusal.faults();
    var first = faults.get(0);
    var words = first.translations() == null ? Text.of(first.message()) : first.translations();
    var problem =
        switch (refusal.kind()) {
          case MALFORMED -> new Problem(400, HttpCode.BODY_MALFORMED, words);
          case INVALID -> new Problem(422, HttpCode.INPUT_INVALID, faults.size(), words);
        };
    return problem.errors(faults);
  }

  /** Where the status is all that is known. */
  public static Problem ofStatus(int status) {
    return new Problem(
        status,
        switch (status) {
          case 401 -> HttpCode.TOKEN_MISSING;
          case 403 -> HttpCode.FORBIDDEN;
          case 404 -> HttpCode.NOT_FOUND;
          case 405 -> HttpCode.METHOD_NOT_ALLOWED;
          case 406 -> HttpCode.NOT_ACCEPTABLE;
          case 408 -> HttpCode.CLIENT_TOO_SLOW;
          case 409 -> HttpCode.CONFLICT;
          case 412 -> HttpCode.PRECONDITION_FAILED;
          case 415 -> HttpCode.UNSUPPORTED_MEDIA_TYPE;
          case 429 -> HttpCode.TOO_MANY_REQUESTS;
          case 503 -> HttpCode.UNAVAILABLE;
          case 504 -> HttpCode.TIMED_OUT;
          default -> status < 500 ? HttpCode.REQUEST_MALFORMED : HttpCode.INTERNAL_ERROR;
        });
  }

  /** Another service, by its name, cannot be reached. */
  public static Problem unavailable(String service) {
    return new Problem(503, HttpCode.SERVICE_UNAVAILABLE, service);
  }

  /** Ends the request with this problem unless the condition holds. */
  public static void unless(boolean holds, int status, Code code, Object... arguments) {
    if (!holds) {
      throw new Problem(status, code, arguments);
    }
  }

  /** A step that gives what was found, and ends the request with this problem if nothing was. */
  public static <T> Function<Optional<T>, T> ifAbsent(int status, Code code, Object... arguments) {
    return found -> found.orElseThrow(() -> new Problem(status, code, arguments));
  }

  /** Whether a check ends without one. It tells what a caller may do by trying it. */
  public static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Problem refused) {
      return false;
    }
  }

  public Problem errors(List<Fault> faults) {
    errors = List.copyOf(faults);
    return this;
  }

  public Problem header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  public Problem retryAfter(long seconds) {
    return header("Retry-After", Long.toString(seconds));
  }

  public int status() {
    return status;
  }

  public String code() {
    return code;
  }

  public Map<String, String> headers() {
    return Map.copyOf(headers);
  }

  @Override
  public String getMessage() {
    return status + " " + code + ": " + detail.words().en();
  }

  /** What the client gets; also a line of a batch's answer. */
  public ProblemDocument document(Language language, @Nullable String requestId) {
    return new ProblemDocument(
        "urn:kilnledger:problem:" + code,
        language.of(StatusTitles.of(status)),
        status,
        language.of(detail.words()),
        code,
        requestId,
        errors.isEmpty() ? null : errors.stream().map(fault -> fault.in(language)).toList(),
        detail.in(language).unlessPlain());
  }
}

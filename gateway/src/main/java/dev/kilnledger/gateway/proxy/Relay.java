package dev.kilnledger.gateway.proxy;

import dev.kilnledger.http.BodyLimits;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.server.Bodies;
import dev.kilnledger.http.server.ProblemWriter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.TimeoutException;
import org.jboss.logging.Logger;

/**
 * One request on its way to a service, and the answer on its way back. Both flow at once, each at
 * the pace of its reader, and neither is held in memory.
 */
final class Relay {
  private static final Logger LOG = Logger.getLogger(Relay.class);

  private final RoutingContext context;
  private final HttpServerRequest request;
  private final HttpServerResponse response;
  private final Upstream upstream;
  private final long limit;
  private final ProblemWriter problems;
  private long received;
  private boolean sent;
  private boolean answering;
  private boolean over;

  Relay(RoutingContext context, Upstream upstream, long limit, ProblemWriter problems) {
    this.context = context;
    this.request = context.request();
    this.response = context.response();
    this.upstream = upstream;
    this.limit = limit;
    this.problems = problems;
  }

  void start() {
    request.pause();
    var query = request.query();
    upstream
        .open(request.method(), query == null ? request.path() : request.path() + "?" + query)
        .onSuccess(this::send)
        .onFailure(this::failed);
  }

  private void send(HttpClientRequest onward) {
    onward.exceptionHandler(failure -> LOG.debug("A request broke off", failure));
    if (response.closed()) {
      onward.reset();
      return;
    }
    context.addEndHandler(outcome -> abandon(onward, outcome.failed()));
    onward.response().onSuccess(this::answer).onFailure(this::failed);
    Headers.copy(request.headers(), onward.headers());
    onward.putHeader(Exchange.REQUEST_ID_HEADER, context.<String>get(Exchange.REQUEST_ID));
    if (request.isEnded()) {
      finish(onward);
      return;
    }
    // The body's framing is the gateway's own, whatever the client's headers said.
    if (Bodies.isAnnounced(request) && !onward.headers().contains("Content-Length")) {
      onward.setChunked(true);
    }
    request.handler(chunk -> pass(chunk, onward));
    request.endHandler(end -> finish(onward));
    request.exceptionHandler(broken -> abandon(onward, true));
    onward.drainHandler(drained -> request.resume());
    Bodies.invite(context);
    request.resume();
  }

  private void pass(Buffer chunk, HttpClientRequest onward) {
    received += chunk.length();
    if (received > limit) {
      refuse(BodyLimits.exceeded(limit));
    } else if (!over) {
      onward.write(chunk);
      if (onward.writeQueueFull()) {
        request.pause();
      }
    }
  }

  private void finish(HttpClientRequest onward) {
    if (over) {
      return;
    }
    sent = true;
    if (!answering) {
      onward.idleTimeout(upstream.timeout().toMillis());
    }
    onward.end();
  }

  private void answer(HttpClientResponse answer) {
    if (over) {
      return;
    }
    answering = true;
    response.setStatusCode(answer.statusCode());
    Headers.copy(answer.headers(), response.headers());
    var location = answer.getHeader("Location");
    if (location != null) {
      response.putHeader("Location", Headers.publicLocation(location, upstream.url()));
    }
    if (hasBody(answer) && !response.headers().contains("Content-Length")) {
      response.setChunked(true);
    }
    answer
        .pipe()
        .endOnFailure(false)
        .to(response)
        .onSuccess(done -> Bodies.discardRest(context))
        .onFailure(this::failed);
  }

  private boolean hasBody(HttpClientResponse answer) {
    return !request.method().equals(HttpMethod.HEAD)
        && answer.statusCode() != 204
        && answer.statusCode() != 304;
  }

  /** A connection with half a request or half an answer on it can serve no other. */
  private void abandon(HttpClientRequest onward, boolean clientGone) {
    over = true;
    if (clientGone || !sent) {
      onward.reset();
    }
  }

  private void failed(Throwable failure) {
    if (!over) {
      LOG.warnf("No answer of the %s service was passed on: %s", upstream.name(), failure);
      refuse(
          failure instanceof TimeoutException && sent
              ? Problem.ofStatus(504)
              : Problem.unavailable(upstream.name()));
    }
  }

  private void refuse(Problem problem) {
    if (over) {
      return;
    }
    over = true;
    if (answering) {
      // Ending the answer properly would pass its first part off as the whole.
      response.reset();
    } else {
      problems.send(context, problem);
    }
  }
}

package dev.kilnledger.http.client;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.messages.Language;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.HttpRequest;
import io.vertx.ext.web.client.HttpResponse;
import io.vertx.ext.web.client.WebClient;
import io.vertx.ext.web.client.WebClientOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/**
 * Calls another service, and answers on the caller's Vert.x context. If that service is down, slow,
 * overloaded or refuses this one's token, the call fails with a {@link Problem} of status 503.
 */
@Singleton
public final class ServiceClient {
  private static final Logger LOG = Logger.getLogger(ServiceClient.class);

  private final Vertx vertx;
  private final WebClient client;
  private final ServiceToken token;
  private final Duration timeout;

  ServiceClient(Vertx vertx, Config config) {
    this.vertx = vertx;
    this.client =
        WebClient.create(
            vertx,
            new WebClientOptions()
                .setConnectTimeout(2_000)
                .setMaxPoolSize(32)
                .setFollowRedirects(false));
    this.timeout = config.getValue("kilnledger.service-call.timeout", Duration.class);
    this.token = new ServiceToken(vertx, client, config);
  }

  /** The target is a path and query, already percent-encoded. */
  public Uni<Reply> get(Service service, String target) {
    return call(service, HttpMethod.GET, target, null, null);
  }

  public Uni<Reply> post(Service service, String target, byte[] json) {
    return call(service, HttpMethod.POST, target, Buffer.buffer(json), null);
  }

  /** As the other, for an answer whose words go on to a user. */
  public Uni<Reply> post(Service service, String target, byte[] json, Language language) {
    return call(service, HttpMethod.POST, target, Buffer.buffer(json), language);
  }

  private Uni<Reply> call(
      Service service,
      HttpMethod method,
      String target,
      @Nullable Buffer json,
      @Nullable Language language) {
    return Uni.createFrom()
        .emitter(
            result -> {
              var context = vertx.getOrCreateContext();
              var request = client.requestAbs(method, service.url() + target);
              if (MDC.get(Exchange.REQUEST_ID) instanceof String id) {
                request.putHeader(Exchange.REQUEST_ID_HEADER, id);
              }
              if (language != null) {
                request.putHeader("Accept-Language", language.tag());
              }
              token
                  .get()
                  .compose(bearer -> send(request.bearerTokenAuthentication(bearer), json))
                  .map(this::reply)
                  .recover(failure -> unavailable(service, failure))
                  .onComplete(
                      reply -> context.runOnContext(now -> result.complete(reply)),
                      failure -> context.runOnContext(now -> result.fail(failure)));
            });
  }

  private Future<HttpResponse<Buffer>> send(HttpRequest<Buffer> request, @Nullable Buffer json) {
    request.timeout(timeout.toMillis());
    var sent =
        json == null
            ? request.send()
            : request.putHeader("Content-Type", "application/json").sendBuffer(json);
    return sent.timeout(timeout.toMillis(), TimeUnit.MILLISECONDS);
  }

  private Reply reply(HttpResponse<Buffer> response) {
    var status = response.statusCode();
    if (status == 401) {
      token.forget();
    }
    if (status >= 500 || status == 401 || status == 403 || status == 429) {
      throw new IllegalStateException("it answered " + status);
    }
    return new Reply(status, response.body());
  }

  private static Future<Reply> unavailable(Service service, Throwable failure) {
    LOG.warnf("A call to the %s service failed: %s", service.id(), failure.getMessage());
    return Future.failedFuture(Problem.unavailable(service.id()));
  }
}

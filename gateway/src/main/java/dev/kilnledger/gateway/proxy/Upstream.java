package dev.kilnledger.gateway.proxy;

import dev.kilnledger.http.client.Service;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;

/** The connections to one service. Each has its own, so that a slow one holds up no other. */
final class Upstream {
  private static final String PREFIX = "kilnledger.gateway.upstream.";
  private static final int CONNECT_MILLIS = 2_000;
  private static final int QUEUE_MILLIS = 60_000;

  private final Service service;
  private final String url;
  private final Duration timeout;
  private final RequestOptions address;
  private final HttpClient client;

  Upstream(Service service, Vertx vertx, Config config) {
    this.service = service;
    this.url = service.url();
    this.timeout = config.getValue(PREFIX + "timeout", Duration.class);
    this.address = new RequestOptions().setAbsoluteURI(url).setConnectTimeout(QUEUE_MILLIS);
    this.client =
        vertx.createHttpClient(
            new HttpClientOptions().setConnectTimeout(CONNECT_MILLIS),
            new PoolOptions()
                .setHttp1MaxSize(config.getValue(PREFIX + "connections", Integer.class))
                .setMaxWaitQueueSize(config.getValue(PREFIX + "queue", Integer.class)));
  }

  Future<HttpClientRequest> open(HttpMethod method, String target) {
    return client.request(new RequestOptions(address).setMethod(method).setURI(target));
  }

  String name() {
    return service.id();
  }

  String url() {
    return url;
  }

  /** How long the service may keep a request waiting without a byte. */
  Duration timeout() {
    return timeout;
  }
}

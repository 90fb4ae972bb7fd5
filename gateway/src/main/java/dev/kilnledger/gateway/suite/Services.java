package dev.kilnledger.gateway.suite;

import dev.kilnledger.http.client.Service;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.ext.web.client.HttpResponse;
import io.vertx.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Asks a service for what it says of itself, which needs no token. */
@Singleton
final class Services {
  private final WebClient client;

  Services(Vertx vertx) {
    this.client = WebClient.create(vertx);
  }

  Future<Buffer> get(Service service, String target, Duration patience) {
    return client
        .getAbs(service.url() + target)
        .timeout(patience.toMillis())
        .send()
        .expecting(HttpResponseExpectation.SC_OK)
        .map(HttpResponse::body);
  }
}

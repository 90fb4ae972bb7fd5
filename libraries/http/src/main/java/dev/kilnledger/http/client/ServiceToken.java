package dev.kilnledger.http.client;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.client.HttpResponse;
import io.vertx.ext.web.client.WebClient;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** This service's own token: from a file, or from an identity provider by client credentials. */
final class ServiceToken {
  private static final String PREFIX = "kilnledger.service-token.";

  /** A file is read again this often, since whoever wrote it may renew it. */
  private static final long FILE_SECONDS = 30;

  private record Held(String token, Instant renewAt) {}

  private final Vertx vertx;
  private final WebClient client;
  private final Config config;
  private @Nullable Future<Held> held;

  ServiceToken(Vertx vertx, WebClient client, Config config) {
    this.vertx = vertx;
    this.client = client;
    this.config = config;
  }

  synchronized Future<String> get() {
    if (held == null
        || held.failed()
        || (held.succeeded() && held.result().renewAt().isBefore(Instant.now()))) {
      held =
          setting("url")
              .map(this::fromProvider)
              .or(() -> setting("file").map(this::fromFile))
              .orElseGet(() -> Future.failedFuture("set " + PREFIX + "url or " + PREFIX + "file"));
    }
    return held.map(Held::token);
  }

  synchronized void forget() {
    held = null;
  }

  private Future<Held> fromFile(String file) {
    return vertx
        .fileSystem()
        .readFile(file)
        .map(text -> new Held(text.toString().strip(), Instant.now().plusSeconds(FILE_SECONDS)));
  }

  /** RFC 6749, 4.4; its 2.3.1 has the id and the secret form-encoded. */
  private Future<Held> fromProvider(String url) {
    var form = MultiMap.caseInsensitiveMultiMap().add("grant_type", "client_credentials");
    setting("scope").ifPresent(scope -> form.add("scope", scope));
    return client
        .postAbs(url)
        .timeout(10_000)
        .basicAuthentication(encoded("client-id"), encoded("client-secret"))
        .sendForm(form)
        .map(ServiceToken::granted);
  }

  private static Held granted(HttpResponse<Buffer> response) {
    if (response.statusCode() != 200) {
      throw new IllegalStateException("the identity provider answered " + response.statusCode());
    }
    var grant = response.bodyAsJsonObject();
    var halfLife = grant.getLong("expires_in", 60L) / 2;
    return new Held(grant.getString("access_token"), Instant.now().plusSeconds(halfLife));
  }

  private String encoded(String name) {
    return URLEncoder.encode(config.getValue(PREFIX + name, String.class), StandardCharsets.UTF_8);
  }

  private Optional<String> setting(String name) {
    return config.getOptionalValue(PREFIX + name, String.class);
  }
}

package dev.kilnledger.http.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.ext.web.client.WebClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceTokenTest {
  private final Vertx vertx = Vertx.vertx();

  @AfterEach
  void close() {
    await(vertx.close());
  }

  private static <T> T await(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().join();
  }

  private ServiceToken token(Map<String, String> settings) {
    var config = new SmallRyeConfigBuilder();
    settings.forEach(
        (name, value) -> config.withDefaultValue("kilnledger.service-token." + name, value));
    return new ServiceToken(vertx, WebClient.create(vertx), config.build());
  }

  @Test
  void aFileIsReadAgainOnceItsTokenIsRefused(@TempDir Path folder) throws IOException {
    var file = Files.writeString(folder.resolve("token"), "first\n");
    var token = token(Map.of("file", file.toString()));
    assertThat(await(token.get())).isEqualTo("first");
    Files.writeString(file, "second\n");
    token.forget();
    assertThat(await(token.get())).isEqualTo("second");
  }

  @Test
  void clientCredentialsAreExchangedOnceForTheTokensLife() {
    List<String> requests = new CopyOnWriteArrayList<>();
    var provider =
        vertx
            .createHttpServer()
            .requestHandler(
                request ->
                    request.bodyHandler(
                        form -> {
                          requests.add(request.getHeader("Authorization") + " " + form);
                          request.response().end("{\"access_token\":\"t\",\"expires_in\":3600}");
                        }));
    var url = "http://127.0.0.1:" + await(provider.listen(0, "127.0.0.1")).actualPort();
    var token = token(Map.of("url", url, "client-id", "kiln", "client-secret", "a:b"));

    assertThat(List.of(await(token.get()), await(token.get()))).containsOnly("t");
    var basic = Base64.getEncoder().encodeToString("kiln:a%3Ab".getBytes(StandardCharsets.UTF_8));
    assertThat(requests).containsExactly("Basic " + basic + " grant_type=client_credentials");
  }
}

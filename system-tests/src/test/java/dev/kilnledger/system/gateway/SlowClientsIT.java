package dev.kilnledger.system.gateway;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.Wire;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A gateway with little patience, and one connection to its service. */
class SlowClientsIT {
  private static final String PATH = "/api/v1/submissions";
  private static final String CHUNKED = "Transfer-Encoding: chunked";
  private static final Set<String> CUT_OFF = ConcurrentHashMap.newKeySet();

  private static LoneGateway gateway;
  private static Suite suite;
  private static String token;

  private final Wire wire = new Wire(suite, "gateway");

  SlowClientsIT() throws IOException {}

  @BeforeAll
  static void start() throws Exception {
    gateway =
        new LoneGateway(
            SlowClientsIT::serve,
            Map.of(
                "KILNLEDGER_GATEWAY_CLIENT_PATIENCE", "3s",
                "KILNLEDGER_GATEWAY_CLIENT_IDLE", "3s",
                "KILNLEDGER_GATEWAY_UPSTREAM_CONNECTIONS", "1"));
    suite = gateway.awaitReady();
    token = suite.token("admin", claims -> {});
    await()
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptions()
        .until(() -> suite.withToken(token).post(PATH, "{}").status() == 200);
  }

  @AfterEach
  void hangUp() throws IOException {
    wire.close();
  }

  @AfterAll
  static void stop() throws IOException {
    gateway.close();
    assertThat(gateway.log())
        .as("what a client does is not the service's fault")
        .doesNotContain("ERROR", "No answer");
  }

  private static void serve(HttpExchange exchange) throws IOException {
    var query = requireNonNullElse(exchange.getRequestURI().getQuery(), "");
    try (exchange) {
      var length = exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      if (query.startsWith("endless")) {
        exchange.sendResponseHeaders(200, 0);
        while (true) {
          exchange.getResponseBody().write(new byte[1 << 16]);
        }
      }
      var text = ("got " + length).getBytes(StandardCharsets.UTF_8);
      exchange.sendResponseHeaders(200, text.length);
      exchange.getResponseBody().write(text);
    } catch (IOException e) {
      CUT_OFF.add(query);
      throw e;
    }
  }

  /** Sends the text again and again, until the gateway closes the connection. */
  private void dribble(String text) {
    await().atMost(Duration.ofMinutes(2)).pollInSameThread().until(() -> !wire.send(text));
  }

  @Test
  void aConnectionThatSaysNothingIsClosed() throws IOException {
    assertThat(wire.readUntilClosed()).isEmpty();
  }

  @Test
  void headersThatNeverEndAreCutOff() throws IOException {
    wire.send("GET /q/health HTTP/1.1\r\nHost: ");
    dribble("a");
    assertThat(wire.status()).isZero();
  }

  @Test
  void aShortBodyThatStopsGets408AndNeverReachesTheService() throws IOException {
    wire.send(Wire.head("POST", PATH + "?short", token, "Content-Length: 100") + "{");

    assertThat(wire.status()).isEqualTo(408);
    assertThat(wire.readUntilClosed()).contains("\"client-too-slow\"");
    suite.withToken(token).get(PATH).expect(200);
    assertThat(CUT_OFF).doesNotContain("short");
  }

  @Test
  void aLongBodyThatTricklesIsCutOffAndFreesTheServicesConnection() throws IOException {
    wire.send(Wire.head("POST", PATH + "?long", token, "Content-Length: 1000000"));

    dribble("a");

    suite.withToken(token).get(PATH).expect(200);
    await().atMost(Duration.ofMinutes(2)).until(() -> CUT_OFF.contains("long"));
  }

  @Test
  void anAnswerThatIsNotReadIsCutOffAndFreesTheServicesConnection() throws IOException {
    wire.send(Wire.head("GET", PATH + "?endless", token));

    await().atMost(Duration.ofMinutes(2)).until(() -> CUT_OFF.contains("endless"));

    suite.withToken(token).get(PATH).expect(200);
    assertThat(wire.readUntilClosed()).startsWith("HTTP/1.1 200").doesNotEndWith("0\r\n\r\n");
  }

  @Test
  void anUploadThatKeepsThePaceMayOutlastThePatience() throws Exception {
    wire.send(Wire.head("POST", PATH, token, "Content-Length: 100000", "Connection: close"));
    for (int i = 0; i < 25; i++) {
      Thread.sleep(200);
      wire.send(new byte[4_000]);
    }

    assertThat(wire.readUntilClosed()).endsWith("got 100000");
  }

  @Test
  void aBatchMayPauseForLongerThanThePatience() throws Exception {
    wire.send(Wire.head("POST", "/api/v1/calculations/batch", token, CHUNKED, "Connection: close"));
    wire.send("1\r\na\r\n");
    Thread.sleep(5_000);
    wire.send("1\r\nb\r\n0\r\n\r\n");

    assertThat(wire.readUntilClosed()).endsWith("got 2");
  }

  @Test
  void requestsCannotBePiledUpOnOneConnection() throws IOException {
    wire.send(Wire.head("GET", PATH, token).repeat(3));
    assertThat(wire.readUntilClosed().split("got 0", -1)).hasSize(4);

    try (var greedy = new Wire(suite, "gateway")) {
      greedy.send(Wire.head("GET", PATH, token).repeat(500));
      assertThat(greedy.readUntilClosed().split("got 0", -1)).hasSizeLessThan(500);
    }
  }

  /** That nothing is logged against the service is checked at the end. */
  @Test
  void aClientMayHangUpAtAnyMoment() throws IOException {
    for (int i = 0; i < 60; i++) {
      try (var hasty = new Wire(suite, "gateway")) {
        boolean endless = i % 2 == 1;
        hasty.send(Wire.head("GET", endless ? PATH + "?endless-hasty" : PATH, token));
        hasty.read(i % 3 * (endless ? 100 : 50));
      }
    }

    suite.withToken(token).get(PATH).expect(200);
  }

  @Test
  void anAddressThatIsNotPercentEncodedGetsAProblem() throws IOException {
    wire.send(Wire.head("GET", PATH + "?name=100%|", token, "Connection: close"));

    assertThat(wire.status()).isEqualTo(400);
    assertThat(wire.readUntilClosed()).contains("application/problem+json", "request-malformed");
  }
}

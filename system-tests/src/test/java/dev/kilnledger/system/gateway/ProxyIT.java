package dev.kilnledger.system.gateway;

import static dev.kilnledger.system.gateway.EntryIT.assertProblem;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.Suite;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyIT {
  private static final int MEBIBYTE = 1 << 20;
  private static final String BATCH = "/api/v1/calculations/batch";
  private static final List<String> REACHED = new CopyOnWriteArrayList<>();
  private static LoneGateway gateway;
  private static Suite suite;

  /** Each test is a caller of its own, with a rate limit of its own. */
  private final String token =
      suite.token("service", claims -> claims.setSubject(UUID.randomUUID().toString()));

  private final Client client = suite.withToken(token);

  @BeforeAll
  static void start() throws Exception {
    gateway =
        new LoneGateway(
            ProxyIT::serve,
            Map.of(
                "KILNLEDGER_GATEWAY_RATE_LIMIT_PER_SECOND", "1",
                "KILNLEDGER_GATEWAY_RATE_LIMIT_BURST", "10",
                "KILNLEDGER_GATEWAY_UPSTREAM_TIMEOUT", "4s"));
    suite = gateway.awaitReady();
  }

  @AfterAll
  static void stop() throws IOException {
    gateway.close();
    assertThat(gateway.log()).doesNotContain("ERROR");
  }

  private static void serve(HttpExchange exchange) throws IOException {
    var target = exchange.getRequestURI().toString();
    REACHED.add(target);
    if (target.endsWith("/stall")) {
      return;
    }
    var out = exchange.getResponseBody();
    if (target.endsWith("/break")) {
      exchange.sendResponseHeaders(200, 0);
      out.write(new byte[100]);
      out.flush();
      throw new IOException("broken off on purpose");
    }
    if (target.endsWith("?echo")) {
      exchange.sendResponseHeaders(200, 0);
      for (int next; (next = exchange.getRequestBody().read()) >= 0; out.flush()) {
        out.write(next);
      }
    } else {
      var length = exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      var headers = exchange.getRequestHeaders();
      exchange.getResponseHeaders().add("Location", "http://" + headers.getFirst("Host") + target);
      exchange.getResponseHeaders().add("Seen-Id", headers.getFirst("X-Request-Id"));
      exchange.sendResponseHeaders(200, 0);
      out.write(Long.toString(length).getBytes(UTF_8));
    }
    exchange.close();
  }

  @Test
  void theTargetAndTheRequestIdGoOnAndLocationComesBackWithoutTheServicesAddress() {
    var target = "/api/v1/a%2Fb?name=%E9%87%8D&x=1";
    var answer = client.header("X-Request-Id", "mine-1").get(target).expect(200);
    assertThat(answer.header("Location")).isEqualTo(target);
    assertThat(answer.header("Seen-Id")).isEqualTo("mine-1");

    var replaced = client.header("X-Request-Id", "not <an> id").get(target);
    assertThat(replaced.header("Seen-Id")).hasSize(36).isEqualTo(replaced.header("X-Request-Id"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "/api/v1/../..",
        "/api/v1/%2e%2e/%2E%2E",
        "/api/v1/..%2f..",
        "/q/health/../.."
      })
  void notEvenAServicesTokenReachesAnInternalRoute(String detour) {
    assertProblem(client.get(detour + "/internal/a"), 404, "not-found");
    assertThat(REACHED).noneMatch(target -> target.contains("internal"));
  }

  @Test
  void aBodyAtTheLimitPassesAndOneByteMoreIsRefusedHoweverItIsSent() {
    var path = "/api/v1/submissions";
    var tooLong = new byte[16 * MEBIBYTE + 1];
    assertThat(client.send("POST", path, "application/json", new byte[16 * MEBIBYTE]).text())
        .isEqualTo("16777216");
    assertProblem(client.send("POST", path, "application/json", tooLong), 413, "body-too-large");
    var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLong));
    assertProblem(client.send(client.request(path).POST(chunked)), 413, "body-too-large");
    assertThat(client.send("POST", "/api/v1/imports", "text/csv", tooLong).text())
        .isEqualTo("16777217");
  }

  @Test
  void aBatchLargerThanTheGatewaysHeapGoesThrough() {
    var body = BodyPublishers.ofByteArrays(Collections.nCopies(200, new byte[MEBIBYTE]));
    assertThat(client.send(client.request(BATCH).expectContinue(true).POST(body)).text())
        .isEqualTo("209715200");
  }

  @Test
  void aBatchIsAnsweredWhileItIsStillBeingSent() throws IOException {
    var address = URI.create(suite.address("gateway"));
    try (var socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      var head =
          "POST %s?echo HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer %s\r\n"
              .formatted(BATCH, token);
      socket
          .getOutputStream()
          .write((head + "Transfer-Encoding: chunked\r\n\r\n1\r\n@\r\n").getBytes(UTF_8));
      var answer = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      assertThat(answer.lines().filter("@"::equals).findFirst()).isPresent();
    }
  }

  @Test
  void anAnswerThatBreaksOffIsNotPassedOffAsWhole() {
    assertThatThrownBy(() -> client.get("/api/v1/break")).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aServiceThatNeverAnswersIs504() {
    assertProblem(client.post("/api/v1/stall", "{}"), 504, "timed-out");
  }

  @Test
  void aServiceThatIsDownIs503AndMakesTheSuiteUnreadyButNotTheGateway() {
    var answer = client.get("/api/v1/factor-sets");
    assertProblem(answer, 503, "service-unavailable");
    assertThat(answer.header("Retry-After")).isEqualTo("2");
    assertThat(client.get("/q/health/ready").expect(503).json().at("/checks/0"))
        .hasToString("{\"name\":\"factor\",\"status\":\"DOWN\"}");
    client.get("/q/health/gateway").expect(200);
  }

  @Test
  void aCallerPastTheRateLimitGets429AndNobodyElseDoes() {
    var answers = Stream.generate(() -> client.get("/api/v1/events")).limit(1_000);
    var refused = answers.filter(answer -> answer.status() != 200).findFirst().orElseThrow();
    assertProblem(refused, 429, "too-many-requests");
    assertThat(refused.header("Retry-After")).isEqualTo("1");
    suite.as("admin").get("/api/v1/events").expect(200);
  }
}

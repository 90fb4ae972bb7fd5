package dev.kilnledger.system.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.kilnledger.system.harness.Answer;
import java.io.ByteArrayInputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Requests that are under way at once. Those still unanswered at its end hang up. */
final class Flood implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final List<CompletableFuture<HttpResponse<byte[]>>> sent = new ArrayList<>();

  /** The body is not copied for each request. */
  static HttpRequest.Builder posting(HttpRequest.Builder request, byte[] body) {
    return request.POST(
        BodyPublishers.fromPublisher(
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)), body.length));
  }

  static boolean isRefusal(Answer answer) {
    return answer.status() == 429 || answer.status() == 503;
  }

  Flood send(int times, HttpRequest.Builder request) {
    for (int i = 0; i < times; i++) {
      sent.add(HTTP.sendAsync(request.build(), BodyHandlers.ofByteArray()));
    }
    return this;
  }

  Answer awaitRefusal() {
    return awaitOne(Flood::isRefusal);
  }

  Answer awaitSuccess() {
    return awaitOne(answer -> answer.status() < 300);
  }

  List<Answer> awaitAll() {
    await().atMost(PATIENCE).until(() -> unanswered() == 0);
    return answers();
  }

  long unanswered() {
    return sent.stream().filter(answer -> !answer.isDone()).count();
  }

  private Answer awaitOne(Predicate<Answer> wanted) {
    await().atMost(PATIENCE).until(() -> unanswered() == 0 || answers().stream().anyMatch(wanted));
    return answers().stream()
        .filter(wanted)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "None among " + answers().stream().map(Answer::status).toList()));
  }

  /** Fails if a connection broke. */
  private List<Answer> answers() {
    return sent.stream()
        .filter(CompletableFuture::isDone)
        .map(answer -> new Answer(answer.join()))
        .toList();
  }

  @Override
  public void close() {
    var answers = answers();
    sent.forEach(answer -> answer.cancel(true));
    for (var answer : answers) {
      if (isRefusal(answer)) {
        assertThat(answer.header("Retry-After")).as(answer::toString).matches("[1-9]\\d*");
        assertThat(answer.text("/code"))
            .isIn("too-many-requests", "unavailable", "service-unavailable", "work-queue-full");
      } else {
        assertThat(answer.status()).as(answer::toString).isBetween(200, 299);
      }
    }
  }
}

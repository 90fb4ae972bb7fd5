package dev.kilnledger.system.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.CreditCodes;
import dev.kilnledger.system.harness.Member;
import dev.kilnledger.system.harness.Project;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Needs a suite whose kilnledger.webhooks.allowed-networks is 127.0.0.1/32. */
@SystemTest
class WebhookIT {
  private static final String WEBHOOKS = "/api/v1/webhooks";
  private static final String CALCULATED = "dev.kilnledger.submission.calculated";

  private final Suite suite;
  private final String code = CreditCodes.next();
  private final Client platform;
  private final Receiver receiver = new Receiver("127.0.0.1");

  WebhookIT(Suite suite) throws IOException {
    this.suite = suite;
    this.platform = caller("platform");
  }

  @AfterEach
  void unsubscribe() {
    for (var webhook : platform.get(WEBHOOKS).json().get("items")) {
      platform.delete(WEBHOOKS + "/" + webhook.get("id").asText()).expect(204);
    }
    receiver.close();
  }

  @Test
  void aSubscriberGetsItsOwnFeedSignedAndNothingElse() throws GeneralSecurityException {
    var made = subscribe(Map.of("url", receiver.url("/in"))).expect(201);
    assertThat(made.header("Cache-Control")).isEqualTo("no-store");
    var secret = made.text("/secret");
    suite.admin().submitAndWait(Project.example("tile-plant", CreditCodes.next()));
    submit();

    var requests = receiver.awaits("/in", 2);

    assertThat(requests.stream().map(Receiver.Request::event))
        .containsExactlyElementsOf(platform.get("/api/v1/events").json().get("events"));
    var mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(6)), "HmacSHA256"));
    for (var request : requests) {
      var id = request.headers().getFirst("webhook-id");
      var signed =
          id + "." + request.headers().getFirst("webhook-timestamp") + "." + request.body();
      assertThat(id).isEqualTo(request.event().get("id").asText());
      assertThat(request.headers().getFirst("webhook-signature"))
          .isEqualTo(
              "v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
    }
  }

  @Test
  void aFailedDeliveryIsRetriedLoggedAndCanBeReplayed() {
    var first = receiver.holds("/in");
    var webhook = calculationsTo("/in");
    submit();
    var event = receiver.awaits("/in", 1).get(0).event().get("id").asText();
    receiver.answers("/in", 200);
    first.complete(500);

    assertThat(statuses(awaitAttempts(webhook, 2))).containsExactly("500", "200");

    platform.post(webhook + "/deliveries/" + event + "/replay", "").expect(200);
    assertThat(awaitAttempts(webhook, 3).get("status").asText()).isEqualTo("delivered");
    assertThat(receiver.at("/in"))
        .hasSize(3)
        .allMatch(request -> request.headers().getFirst("webhook-id").equals(event));
  }

  @Test
  void aRedirectIsAFailureAndIsNotFollowed() {
    receiver.answers("/in", 303);
    var webhook = calculationsTo("/in");
    submit();

    var delivery = awaitAttempts(webhook, 1);

    assertThat(statuses(delivery)).containsOnly("303");
    assertThat(delivery.get("status").asText()).isEqualTo("pending");
    assertThat(receiver.at("/moved")).isEmpty();
  }

  @Test
  void aReceiverThatHangsHoldsUpNoOtherAndIsCutOff() {
    submit();
    var unused = receiver.holds("/slow");
    var slow = calculationsTo("/slow");
    receiver.awaits("/slow", 1);

    awaitAttempts(calculationsTo("/quick"), 1);

    assertThat(platform.get(slow + "/deliveries").json().requiredAt("/items/0/attempts")).isEmpty();
    assertThat(awaitAttempts(slow, 1).at("/attempts/0/error").asText()).isEqualTo("timeout");
  }

  @Test
  void goneStopsAWebhookUntilItsFailuresAreReplayed() {
    receiver.answers("/in", 410);
    var webhook = calculationsTo("/in");
    submit();
    awaitAttempts(webhook, 1);
    assertThat(platform.get(webhook).text("/active")).isEqualTo("false");
    assertThat(platform.get(webhook + "/deliveries?status=failed").text("/total")).isEqualTo("1");

    receiver.answers("/in", 204);
    assertThat(platform.post(webhook + "/replay", "").text("/deliveries")).isEqualTo("1");

    assertThat(statuses(awaitAttempts(webhook, 2))).containsExactly("410", "204");
  }

  @Test
  void whatAnotherReplicaHasLeasedIsLeftAloneUntilTheLeaseEnds() throws SQLException {
    var leased = calculationsTo("/leased");
    change(leased, "lease = gen_random_uuid(), leased_until = now() + interval '1 hour'");
    submit();
    awaitAttempts(calculationsTo("/free"), 1);
    assertThat(receiver.at("/leased")).isEmpty();

    change(leased, "leased_until = now()");

    assertThat(statuses(awaitAttempts(leased, 1))).containsExactly("204");
  }

  @Test
  void anAddressThatIsNotAllowedIsRefusedAtFirstAndAgainAtEachAttempt()
      throws IOException, SQLException {
    try (var local = new Receiver("127.0.0.2")) {
      assertThat(subscribe(Map.of("url", local.url("/in"))).expect(422).text("/errors/0/code"))
          .isEqualTo("webhook-target-private");

      // As if the receiver's name had come to mean another address.
      var webhook = calculationsTo("/in");
      change(webhook, "url = '" + local.url("/in") + "'");
      submit();

      assertThat(awaitAttempts(webhook, 1).at("/attempts/0/error").asText())
          .isEqualTo("private-address");
      assertThat(local.at("/in")).isEmpty();
    }
  }

  @Test
  void aWebhookIsItsSubscribersAndItsSecretIsShownOnce() {
    var webhook = calculationsTo("/in");
    var other = caller("preparer");

    assertThat(other.get(WEBHOOKS).text("/total")).isEqualTo("0");
    assertThat(
            List.of(
                other.get(webhook),
                other.get(webhook + "/deliveries"),
                other.post(webhook + "/replay", ""),
                other.delete(webhook)))
        .allMatch(answer -> answer.status() == 404);
    assertThat(platform.get(WEBHOOKS).text()).contains(code).doesNotContain("whsec_");
    assertThat(suite.admin().get(webhook).expect(200).text()).doesNotContain("whsec_");
  }

  @Test
  void theSameSubjectWithFewerPlantsDoesNotReachAWebhook() {
    var subject = "both-" + code;
    Function<List<String>, Client> holding =
        plants ->
            suite.withToken(
                suite.token(
                    "preparer",
                    claims -> {
                      claims.setSubject(subject);
                      claims.setStringListClaim("entities", plants);
                    }));
    var wide = holding.apply(List.of(code, CreditCodes.next()));
    var narrow = holding.apply(List.of(code));
    var webhook = wide.post(WEBHOOKS, Map.of("url", receiver.url("/in"))).header("Location");

    assertThat(narrow.get(WEBHOOKS).text("/total")).isEqualTo("0");
    assertThat(
            List.of(
                narrow.get(webhook),
                narrow.get(webhook + "/deliveries"),
                narrow.post(webhook + "/replay", ""),
                narrow.delete(webhook)))
        .allMatch(answer -> answer.status() == 404);
    wide.delete(webhook).expect(204);
  }

  @Test
  void aWebhookOfAGroupsManagerLosesThePlantThatLeavesTheGroup() {
    var group = Member.organisation(suite, "group", "示例集团" + code);
    var membership = "/api/v1/organisations/" + group + "/plants/" + code;
    suite.admin().put("/api/v1/entities/" + code, Map.of("name", "示例陶瓷厂")).expect(200);
    suite.admin().put(membership, "").expect(200);
    var head =
        Member.join(suite, suite.admin(), "示例集团负责人", Member.within("manager", group)).client();
    var webhook = head.post(WEBHOOKS, Map.of("url", receiver.url("/group"))).header("Location");
    assertThat(head.get(webhook).expect(200).text()).contains(code);

    suite.admin().delete(membership).expect(200);

    assertThat(head.get(webhook).expect(200).text()).doesNotContain(code);
    head.delete(webhook).expect(204);
  }

  @Test
  void aWebhookLosesWhatItsOwnerLosesAndStopsWithTheirKeyOrAccount() {
    var kept = CreditCodes.next();
    var owner =
        Member.join(
            suite,
            suite.admin(),
            "示例统计员",
            Member.grant("preparer", code),
            Member.grant("preparer", kept));
    var key = suite.withToken(owner.key(Member.grant("preparer", kept)));
    var keys = key.post(WEBHOOKS, Map.of("url", receiver.url("/key"))).header("Location");
    var type = "application/cloudevents+json";
    var own =
        owner
            .client()
            .post(WEBHOOKS, Map.of("url", receiver.url("/in"), "contentType", type))
            .header("Location");
    submit();
    assertThat(receiver.awaits("/in", 2).get(0).headers().getFirst("Content-Type")).isEqualTo(type);

    suite
        .admin()
        .post(owner.path("/grants/withdrawal"), Member.grant("preparer", code))
        .expect(200);
    assertThat(owner.client().get(own).expect(200).text()).contains(kept).doesNotContain(code);
    assertThat(owner.client().get(own + "/deliveries").text("/total")).isEqualTo("0");

    owner
        .client()
        .delete("/api/v1/keys/" + owner.client().get("/api/v1/keys").text("/items/0/id"))
        .expect(204);
    assertThat(Stream.of(keys, own).map(path -> suite.admin().get(path).text("/active")))
        .containsExactly("false", "true");
    suite.admin().post(owner.path("/deactivation"), "").expect(200);
    assertThat(suite.admin().get(own).text("/active")).isEqualTo("false");
    suite.admin().post(own + "/replay", "").expect(409);
  }

  @Test
  void everyFaultOfASubscriptionIsNamed() {
    var refused = subscribe(Map.of("url", "no address", "types", List.of(CALCULATED, "filed")));

    assertThat(refused.expect(422).json().findValuesAsText("pointer"))
        .containsExactly("/url", "/types/1");
    assertThat(
            subscribe(Map.of("url", receiver.url("/in"), "after", 2_000_000_000))
                .expect(422)
                .text("/errors/0/code"))
        .isEqualTo("position-ahead-of-feed");
  }

  @Test
  void oneCallerHasTwentyWebhooksAtMost() {
    for (int i = 0; i < 20; i++) {
      calculationsTo("/in");
    }
    subscribe(Map.of("url", receiver.url("/in"))).expect(409);
  }

  private Client caller(String role) {
    return suite.withToken(
        suite.token(
            role,
            claims -> {
              claims.setSubject(role + "-" + code);
              claims.setStringListClaim("entities", List.of(code));
            }));
  }

  private void submit() {
    platform.submitAndWait(Project.example("tile-plant", code));
  }

  private Answer subscribe(Map<String, Object> request) {
    return platform.post(WEBHOOKS, request);
  }

  /** The path of a new webhook that starts at the beginning of the feed. */
  private String calculationsTo(String path) {
    return subscribe(Map.of("url", receiver.url(path), "types", List.of(CALCULATED), "after", 0))
        .expect(201)
        .header("Location");
  }

  private JsonNode awaitAttempts(String webhook, int count) {
    return await()
        .atMost(Receiver.PATIENCE)
        .until(
            () -> platform.get(webhook + "/deliveries").expect(200).json().at("/items/0"),
            delivery -> delivery.path("attempts").size() >= count);
  }

  private static List<String> statuses(JsonNode delivery) {
    return delivery.get("attempts").findValuesAsText("status");
  }

  private void change(String webhook, String columns) throws SQLException {
    try (var database = suite.database("reporting");
        var update =
            database.prepareStatement("update webhook set " + columns + " where id::text = ?")) {
      update.setString(1, webhook.substring(WEBHOOKS.length() + 1));
      assertThat(update.executeUpdate()).isOne();
    }
  }
}

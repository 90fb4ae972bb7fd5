package dev.kilnledger.system.filing;

import static dev.kilnledger.system.harness.Client.SUBMISSIONS;
import static dev.kilnledger.system.harness.Records.FINISHED;
import static dev.kilnledger.system.harness.Records.SUBMITTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.Records;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator sees of the records that a consumer could not use, and can do with them. */
@SystemTest
class SetAsideIT {
  private static final String ASIDE = "/api/v1/set-aside-events";

  private final Suite suite;
  private final Client admin;
  private final String key = UUID.randomUUID().toString();

  SetAsideIT(Suite suite) {
    this.suite = suite;
    this.admin = suite.admin();
  }

  @ParameterizedTest
  @ValueSource(strings = {SUBMITTED, FINISHED})
  void aRecordIsShownWholeAndIsSetAsideAgainIfItIsReplayedUnmended(String topic) {
    Records.send(suite, topic, key, "不是 JSON\0");

    var listed = awaitOne(key, event -> true);
    var path = ASIDE + "/" + listed.get("id").asText();
    assertThat(listed.get("topic").asText()).isEqualTo(topic);
    assertThat(listed.get("reason").asText()).contains("JsonParseException");
    assertThat(listed.has("value")).isFalse();
    assertThat(admin.get(path).expect(200).text("/value")).isEqualTo("不是 JSON\uFFFD");

    assertThat(admin.post(path + "/replay", "").expect(200).json().has("replayedAt")).isTrue();
    var again = awaitOne(key, event -> event.get("times").asInt() == 2);
    assertThat(again.get("id")).isEqualTo(listed.get("id"));
    assertThat(again.get("offset").asLong()).isGreaterThan(listed.get("offset").asLong());
    assertThat(again.has("replayedAt")).isFalse();

    admin.delete(path).expect(204);
    assertThat(admin.get(path).expect(404).text("/code")).isEqualTo("set-aside-event-not-found");
  }

  @Test
  void theSameDataInANewEnvelopeCountsInOneEntryAndAnUnknownTypeInNone() {
    var event = "{\"id\": \"%s\", \"type\": \"dev.kilnledger.%s\", \"data\": {\"revision\": %d}}";
    Records.send(
        suite,
        SUBMITTED,
        key,
        event.formatted("a", "of.a.later.release", 2),
        event.formatted("b", "activity.submitted", 1),
        event.formatted("c", "activity.submitted", 1));

    awaitOne(key, one -> one.get("times").asInt() == 2);
    assertThat(withKey(key)).hasSize(1);
  }

  @Test
  void anOutcomeThatCannotBeStoredHoldsUpNoOtherAndIsStoredWhenReplayed() throws Exception {
    var plant = new Plant(suite);
    var neighbour = new Plant(suite);
    var trigger = "refuse_" + plant.code;
    suite.execute(
        "reporting",
        "create function %s() returns trigger language plpgsql as $$ begin raise 'out of order'; end $$"
            .formatted(trigger));
    JsonNode listed;
    try {
      suite.execute(
          "reporting",
          "create trigger %1$s before update on revision for each row when (new.entity_name = '%1$s') execute function %1$s()"
              .formatted(trigger));
      var body = plant.burning(100);
      body.withObject("/entity").put("name", trigger);
      plant.id = plant.preparer.post(SUBMISSIONS, body).expect(202).text("/id");
      suite.execute(
          "reporting",
          "update dispatch set resend_at = 'infinity' where revision_id in (select id from revision where submission_id = '%s')"
              .formatted(plant.id));
      assertThat(neighbour.submit(110).at("/result/reported/total").asInt()).isEqualTo(2379);
      listed = awaitOne(plant.id, event -> true);
    } finally {
      suite.execute("reporting", "drop function " + trigger + " cascade");
    }
    assertThat(listed.get("reason").asText()).contains("out of order");
    assertThat(plant.preparer.get(plant.path("")).text("/calculation")).isEqualTo("pending");

    admin.post(ASIDE + "/" + listed.get("id").asText() + "/replay", "").expect(200);

    assertThat(plant.preparer.awaitCalculation(plant.id).at("/result/reported/total").asInt())
        .isEqualTo(2163);
  }

  private JsonNode awaitOne(String recordKey, Predicate<JsonNode> wanted) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> withKey(recordKey).stream().filter(wanted).toList(), all -> all.size() == 1)
        .get(0);
  }

  private List<JsonNode> withKey(String recordKey) {
    return admin
        .get(ASIDE + "?limit=500")
        .expect(200)
        .json()
        .get("items")
        .valueStream()
        .filter(event -> event.get("key").asText().equals(recordKey))
        .toList();
  }
}

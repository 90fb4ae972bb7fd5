package dev.kilnledger.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@SystemTest
class PreviewIT {
  private static final String PREVIEWS = "/api/v1/factor-previews";
  private static final String SETS = "/api/v1/factor-sets";
  private static final String REGION = "500152";

  private final Suite suite;
  private final Client authority;
  private final int year;

  PreviewIT(Suite suite) {
    this.suite = suite;
    authority = suite.inRegion("authority", "500000");
    year = PowerOnlyPlant.freshYear(suite);
  }

  /** A made-up designated factor for one district. */
  private String draft(String value) {
    var id = "test-" + UUID.randomUUID();
    authority
        .post(
            SETS,
            """
            {"id": "%s", "title": {"zh": "示例指定因子"}, "methods": ["cq-ceramics-2025"],
             "region": "%s", "fromYear": %d, "toYear": %d,
             "rows": [{"key": "grid/designated", "value": %s, "unit": "tCO2/MWh", "source": "示例"}]}"""
                .formatted(id, REGION, year, year, value))
        .expect(201);
    return id;
  }

  /** Waits until the engine has it. */
  private void publish(String id, PowerOnlyPlant plant) {
    authority.post(SETS + "/" + id + "/publication", "").expect(200);
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(
            () -> plant.preparer.post(Client.SUBMISSIONS + "?dryRun=true", unstated(plant)).text(),
            answer -> answer.contains(id));
  }

  private ObjectNode unstated(PowerOnlyPlant plant) {
    var body = plant.body(year, 1000);
    body.withObject("/activity").remove("gridFactor");
    return body;
  }

  private String preview(String draft) {
    var path = authority.post(PREVIEWS, Map.of("factorSet", draft)).expect(202).header("Location");
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .until(() -> authority.get(path).expect(200).text("/status").equals("done"));
    return path;
  }

  private Map<String, String> outcomes(String preview) {
    return authority
        .get(preview + "/effects")
        .expect(200)
        .json()
        .get("items")
        .valueStream()
        .collect(
            Collectors.toMap(
                item -> item.get("submission").asText() + " " + item.get("revision"),
                item -> item.get("outcome").asText()));
  }

  private static Answer recalculate(PowerOnlyPlant plant, int revision) {
    return plant.preparer.post(plant.path("/recalculations"), Map.of("revision", revision));
  }

  private static int total(PowerOnlyPlant plant) {
    return plant.preparer.awaitCalculation(plant.id()).at("/result/reported/total").asInt();
  }

  @Test
  void aPreviewSaysWhatWouldMoveAndOnlyARecalculationMovesIt() {
    var waiting = new PowerOnlyPlant(suite, REGION);
    var stating = new PowerOnlyPlant(suite, REGION);
    var elsewhere = new PowerOnlyPlant(suite, "500153");
    waiting.submit(unstated(waiting));
    stating.submit(stating.body(year, 1000));
    elsewhere.submit(elsewhere.body(year, 1000));

    var first = draft("0.6");
    assertThat(outcomes(preview(first)))
        .isEqualTo(
            Map.of(
                waiting.id() + " 1", "computable",
                stating.id() + " 1", "flagged",
                elsewhere.id() + " 1", "unmoved"));
    publish(first, waiting);
    recalculate(waiting, 1).expect(202);
    assertThat(total(waiting)).isEqualTo(600);
    waiting.verify(2);

    var second = draft("0.625");
    var events = waiting.preparer.get("/api/v1/entities/" + waiting.code + "/audit").text();
    var path = preview(second);
    var moved = authority.get(path + "/effects?outcome=moved").expect(200);
    assertThat(authority.get(path).text("/done")).isEqualTo("3");
    assertThat(moved.text("/total")).isEqualTo("1");
    assertThat(moved.text("/items/0/ofRecord")).isEqualTo("true");
    assertThat(moved.decimal("/items/0/unroundedTotal")).isEqualByComparingTo("600");
    assertThat(moved.decimal("/items/0/reportedChange")).isEqualByComparingTo("25");
    publish(second, waiting);
    assertThat(waiting.preparer.get("/api/v1/entities/" + waiting.code + "/audit").text())
        .isEqualTo(events);
    assertThat(total(waiting)).isEqualTo(600);

    assertThat(recalculate(waiting, 2).expect(409).text("/code")).isEqualTo("submission-locked");
    waiting.step("authority", "return", 2);
    assertThat(recalculate(waiting, 2).expect(202).text("/revision")).isEqualTo("3");
    assertThat(recalculate(waiting, 2).expect(409).text("/code")).isEqualTo("recalculation-stale");
    assertThat(total(waiting)).isEqualTo(625);
    assertThat(waiting.preparer.get(waiting.path("")).decimal("/ofRecord/reported/total"))
        .isEqualByComparingTo("600");
    assertThat(outcomes(preview(draft("0.7"))))
        .containsEntry(waiting.id() + " 2", "moved")
        .containsEntry(waiting.id() + " 3", "moved");
  }

  @Test
  void aPreviewAndItsDraftAreHiddenFromAnotherRegion() {
    var draft = draft("0.6");
    var path = preview(draft);
    var stranger = suite.inRegion("authority", "440000");

    stranger.get(path).expect(404);
    stranger.get(path + "/effects").expect(404);
    stranger.post(PREVIEWS, Map.of("factorSet", draft)).expect(422);
    suite.admin().get(path).expect(200);
    for (var id : List.of("没有 / 此版本", "no-such-edition", "cq-ceramics-2025-defaults")) {
      assertThat(suite.admin().post(PREVIEWS, Map.of("factorSet", id)).text("/errors/0/code"))
          .isEqualTo("preview-without-draft");
    }
  }
}

package dev.kilnledger.system.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.ExactJson;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Five plants make 1000 t of tiles from about 1000 MWh, and a sixth in the next county from 500.
 */
@SystemTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RisksIT {
  private final Suite suite;
  private final int year;
  private final Client city;
  private final List<PowerOnlyPlant> usual = new ArrayList<>();
  private final PowerOnlyPlant low;

  RisksIT(Suite suite) {
    this.suite = suite;
    year = PowerOnlyPlant.freshPastYear(suite);
    city = suite.inRegion("authority", "500000");
    for (int power : List.of(1000, 1000, 1010, 1020, 1030)) {
      var plant = new PowerOnlyPlant(suite, "500154");
      usual.add(plant.submit(plant.body(year, power)));
    }
    low = new PowerOnlyPlant(suite, "500155");
    low.submit(low.body(year, 500));
  }

  private JsonNode risks(Client caller, String more) {
    return caller.get("/api/v1/risks?year=" + year + more).expect(200).json();
  }

  private Map<String, String> tonnesByReason(PowerOnlyPlant plant) {
    return risks(city, "")
        .get("items")
        .valueStream()
        .filter(item -> item.get("submission").asText().equals(plant.id()))
        .flatMap(item -> item.get("reasons").valueStream())
        .collect(
            Collectors.toMap(
                reason -> reason.get("code").asText(),
                reason -> reason.path("tonnes").asText(),
                (one, other) -> one));
  }

  /** The median of six is √(1000 × 1010) = 1005 MWh, which would add 505 × 0.5 = 252 t. */
  @Test
  void aDraftFarFromLikePlantsComesFirstWithItsTonnes() {
    var ranking = risks(city.header("Accept-Language", "zh-CN"), "&limit=1");
    assertThat(ranking.get("pending").asInt()).isZero();
    assertThat(ranking.get("items")).hasSize(1);
    assertThat(ranking.at("/items/0/submission").asText()).isEqualTo(low.id());
    assertThat(ranking.at("/items/0/reasons/0/message").asText())
        .contains("比 6 家同类企业的中位数", "低 50.2%", "多约 252 tCO₂");
  }

  /** 500 MWh at 0.5 tCO2/MWh. */
  @Test
  void theRankingAndTheListGiveTheTotalOfTheFacts() {
    var listed = city.get(Client.SUBMISSIONS + "?search=" + low.code).expect(200);

    assertThat(listed.decimal("/items/0/unroundedTotal")).isEqualByComparingTo("250");
    assertThat(risks(city, "&region=500155").at("/items/0/unroundedTotal").decimalValue())
        .isEqualByComparingTo("250");
  }

  @Test
  void aRegionNarrowsTheListAndACountyComparesOnlyItsOwn() {
    var narrowed = risks(city, "&region=500155");
    assertThat(narrowed.get("items")).containsExactly(risks(city, "").at("/items/0"));
    var county = risks(suite.inRegion("authority", "500155"), "");
    assertThat(county.get("total").asInt()).isOne();
    assertThat(county.toString()).doesNotContain("intensity-low");
    assertThat(risks(suite.inRegion("authority", "440000"), "&region=50").get("items")).isEmpty();
    for (var wrong : List.of("limit=201", "limit=0", "region=5", "wait=21", "offset=-1")) {
      city.get("/api/v1/risks?" + wrong).expect(400);
    }
  }

  /** The year before is posted later, and the second source comes after signing. */
  @Test
  void theRankingFollowsEachChangeAtOnce() {
    var plant = new PowerOnlyPlant(suite, "500156");
    var body = plant.body(year, 1000);
    body.withObject("/activity/lines/0/product").put("name", "西式瓦");
    plant.submit(body);
    assertThat(tonnesByReason(plant)).doesNotContainKeys("below-last-year", "steps-only-recorded");

    var before = body.deepCopy();
    before
        .withObject("/activity")
        .put("year", year - 1)
        .withObject("/lines/0/electricity/grid")
        .put("value", 1250);
    plant.preparer.submitAndWait(before);
    plant.sign(1).record("verify", 1);
    plant
        .as("verifier")
        .post(
            plant.path("/cross-checks"),
            """
            {"subject": "electricity", "source": "invoice", "amount": {"value": 1100, "unit": "MWh"}}""")
        .expect(200);
    assertThat(tonnesByReason(plant))
        .containsEntry("below-last-year", "125")
        .containsEntry("second-source-differs", "50")
        .containsEntry("steps-only-recorded", "500");

    plant.step("authority", "void", 1);
    assertThat(risks(city, "").toString()).doesNotContain(plant.id());
  }

  @Test
  void aListCountsWarningsAndOpenFindingsAndFindsAPlantByNameOrCode() {
    var plant = usual.get(0).sign(1);
    plant
        .as("verifier")
        .post(
            plant.path("/findings"),
            Map.of("figure", "line[L1]/electricity/grid", "description", "示例"))
        .expect(201);
    var view = city.get(plant.path("")).json();
    long warnings =
        Stream.of("/findings", "/result/findings")
            .flatMap(list -> view.requiredAt(list).valueStream())
            .filter(finding -> finding.get("severity").asText().equals("warning"))
            .count();
    assertThat(warnings).isPositive();
    var search = "?search=" + plant.code.substring(4).toLowerCase(Locale.ROOT);
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .untilAsserted(
            () ->
                assertThat(city.get(Client.SUBMISSIONS + search).json().findValues("counts"))
                    .containsExactly(
                        ExactJson.parse(
                            "{\"errors\": 0, \"warnings\": %d, \"openFindings\": 1}"
                                .formatted(warnings))));

    suite
        .admin()
        .put(
            "/api/v1/entities/" + plant.code,
            Map.of("name", "示例（AB_" + year + "）厂", "region", "500154"))
        .expect(200);
    for (var list : List.of(Client.SUBMISSIONS, "/api/v1/entities")) {
      assertThat(
              city.get(list + "?search=(ab_" + year + ")")
                  .expect(200)
                  .json()
                  .findValuesAsText("creditCode"))
          .containsExactly(plant.code);
      assertThat(city.get(list + "?search=ab%25" + year).text("/total")).isEqualTo("0");
    }
  }

  @Test
  void aPlantThatMovesTakesItsReportsToItsNewCounty() {
    var plant = new PowerOnlyPlant(suite, "500229");
    plant.submit(plant.body(year - 1, 1000));
    var left = suite.inRegion("authority", "500229");
    var paths =
        List.of(Client.SUBMISSIONS + "?year=" + (year - 1), "/api/v1/risks?year=" + (year - 1));
    paths.forEach(path -> assertThat(left.get(path).text()).contains(plant.id()));
    suite
        .admin()
        .put("/api/v1/entities/" + plant.code, Map.of("name", "示例", "region", "500230"))
        .expect(200);
    for (var path : paths) {
      assertThat(left.get(path).text()).doesNotContain(plant.id());
      assertThat(suite.inRegion("authority", "500230").get(path).text()).contains(plant.id());
    }
  }
}

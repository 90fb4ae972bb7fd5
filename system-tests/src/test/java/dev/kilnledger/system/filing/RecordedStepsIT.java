package dev.kilnledger.system.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.ExactJson;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A plant records what happened on paper, and never in place of someone who acts in the suite. */
@SystemTest
class RecordedStepsIT {
  private static final Map<String, String> UNASSIGNED =
      Map.of("method", "cq-ceramics-2025", "due", "2099-03-31");
  private static final Map<String, String> ASSIGNED =
      Map.of("method", "cq-ceramics-2025", "due", "2099-03-31", "verifier", "firm");
  private static final Map<String, Object> OUTSIDE = Plant.outside("示例机构", "2026-03-03");

  private final Suite suite;
  private final Plant plant;

  RecordedStepsIT(Suite suite) {
    this.suite = suite;
    plant = new Plant(suite);
  }

  @Test
  void anAssignedVerifierIsNotPassedOverAndADateLiesInOrAfterTheYear() {
    plant.submit(100);
    plant.sign(1);
    var obligation = plant.entityPath("/obligations/2025");
    plant
        .authority
        .put(
            obligation,
            Map.of("method", "cq-ceramics-2025", "due", "2099-03-31", "verifier", "firm"))
        .expect(200);

    refused("verify", 1, "decided-here");
    refused("void", 1, "decided-here");
    assertThat(plant.signer.get(plant.path("")).json().get("allowedActions").toString())
        .doesNotContain("record-verify", "record-void");

    assertThat(plant.authority.delete(obligation).status()).isIn(200, 204);
    var early =
        plant.step(plant.signer, "verify", 1, Plant.outside("示例机构", "2024-12-31")).expect(422);
    assertThat(early.text("/errors/0/code")).isEqualTo("date-before-year");
    plant.step(plant.signer, "verify", 1, Plant.outside("示例机构", "2025-01-01")).expect(200);
  }

  @Test
  void aPlatformTakesBackItsOwnAssignmentButNotTheAuthoritys() {
    plant.submit(100);
    plant.sign(1);
    var platform = suite.as("platform", plant.code);
    var obligation = plant.entityPath("/obligations/2025");

    plant.authority.put(obligation, ASSIGNED).expect(200);
    platform.delete(obligation).expect(204);
    assertThat(plant.step(platform, "verify", 1, OUTSIDE).expect(409).text("/code"))
        .isEqualTo("decided-here");
    platform.put(obligation, UNASSIGNED).expect(200);
    refused("verify", 1, "decided-here");

    plant.authority.put(obligation, UNASSIGNED).expect(200);
    platform.put(obligation, ASSIGNED).expect(200);
    plant.authority.put(obligation, ASSIGNED).expect(200);
    platform.put(obligation, UNASSIGNED).expect(200);
    plant.step(platform, "verify", 1, OUTSIDE).expect(200);
  }

  @Test
  void theAuthorityEndsItsAssignmentByWithdrawingItAndNotByASheetOfDates() {
    plant.submit(100);
    plant.sign(1);
    var platform = suite.as("platform", plant.code);
    var obligation = plant.entityPath("/obligations/2025");
    plant.authority.put(obligation, ASSIGNED).expect(200);
    platform.put(obligation, UNASSIGNED).expect(200);

    var sheet = "信用代码,年度,截止日期\n" + plant.code + ",2025,2099-04-30\n";
    plant
        .authority
        .send("POST", "/api/v1/register/imports", "text/csv", sheet.getBytes(UTF_8))
        .expect(200);
    assertThat(
            plant
                .authority
                .get("/api/v1/obligations?creditCode=" + plant.code)
                .text("/items/0/due"))
        .isEqualTo("2099-04-30");
    refused("verify", 1, "decided-here");

    platform.delete(obligation).expect(204);
    platform.delete(obligation).expect(404);
    plant.authority.delete(obligation).expect(204);
    plant.authority.delete(obligation).expect(404);
    plant.step(platform, "verify", 1, OUTSIDE).expect(200);
  }

  @Test
  void whatTheAuthorityReturnedCountsUntilItFilesTheCorrection() {
    plant.submit(100);
    plant.sign(1);
    record("verify", 1);
    record("file", 1);
    assertThat(listed().get("recordedSteps")).hasToString("[\"verify\",\"file\"]");

    assertThat(plant.step(plant.authority, "return", 1).expect(200).json().get("recordedSteps"))
        .isEmpty();
    plant.submit(1);
    plant.sign(2);
    assertThat(record("verify", 2).text("/ofRecord/reported/total")).isEqualTo("2163");
    refused("file", 2, "decided-here");
    refused("void", 2, "decided-here");

    var filed = plant.step(plant.authority, "file", 2).expect(200);
    assertThat(filed.text("/ofRecord/reported/total")).isEqualTo("22");
    assertThat(listed().get("recordedSteps")).hasToString("[\"verify\"]");
  }

  @Test
  void aVerifiersReturnHoldsUnderAnotherMethodToo() {
    plant.submit(100);
    plant.sign(1);
    plant.step(plant.verifier, "return", 1).expect(200);
    plant.sign(1);
    refused("verify", 1, "decided-here");

    var other = plant.burning(0);
    other.set(
        "activity",
        ExactJson.parse(
            """
        {"method": "ncsc-ceramics-2013", "year": 2025, "gridFactor": {"value": 0.5, "unit": "tCO2/MWh"},
         "facilities": [{"id": "K1", "electricity": {"purchased": {"value": 10, "unit": "MWh"}}}]}"""));
    plant.submit(plant.preparer, other);
    plant.sign(1);
    refused("verify", 1, "decided-here");
  }

  /** No other test has a plant in this city. */
  @Test
  void anAuthorityTurnsRecordingOffForItsRegionAndACountyCannotTurnItOn() {
    var city = suite.inRegion("authority", "440700");
    var county = suite.inRegion("authority", "440705");
    var body = plant.burning(100);
    body.withObject("/entity").put("region", "440705");
    plant.submit(plant.preparer, body);

    county.put("/api/v1/recording-rules/440700", Map.of("allowed", false)).expect(403);
    city.put("/api/v1/recording-rules/4407", Map.of("allowed", false)).expect(200);
    try {
      var own = county.put("/api/v1/recording-rules/440705", Map.of("allowed", true)).expect(200);
      assertThat(own.text("/turnedOffBy")).isEqualTo("440700");
      assertThat(
              county
                  .get("/api/v1/recording-rules")
                  .json()
                  .get("items")
                  .findValues("allowedActions"))
          .map(Object::toString)
          .containsExactly("[]", "[\"turn-off\"]");
      assertThat(plant.authority.get("/api/v1/recording-rules").text()).doesNotContain("4407");
      record("review", 1);
      record("sign", 1);
      refused("verify", 1, "recording-off");
    } finally {
      city.put("/api/v1/recording-rules/440700", Map.of("allowed", true)).expect(200);
    }
    record("verify", 1);
  }

  private JsonNode listed() {
    return plant
        .authority
        .get(Client.SUBMISSIONS + "?creditCode=" + plant.code)
        .json()
        .at("/items/0");
  }

  private Answer record(String action, int revision) {
    return plant.step(plant.signer, action, revision, OUTSIDE).expect(200);
  }

  private void refused(String action, int revision, String code) {
    assertThat(plant.step(plant.signer, action, revision, OUTSIDE).expect(409).text("/code"))
        .isEqualTo(code);
  }
}

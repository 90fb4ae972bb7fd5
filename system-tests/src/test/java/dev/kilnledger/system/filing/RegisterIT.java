package dev.kilnledger.system.filing;

import static dev.kilnledger.system.harness.Client.SUBMISSIONS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The register, and what it lets a verifier see. */
@SystemTest
class RegisterIT {
  private final Suite suite;
  private final Plant plant;

  RegisterIT(Suite suite) {
    this.suite = suite;
    this.plant = new Plant(suite);
  }

  @Test
  void onlyAnAuthorityOrAnAdministratorMovesAnEntity() {
    var platform = suite.inRegion("platform", "50");
    var moved = Map.of("name", "示例新名", "region", "500119");
    platform.put(plant.entityPath(""), Map.of("name", "示例", "region", "440604")).expect(403);
    suite.inRegion("platform", "44").post(SUBMISSIONS, plant.burning(100)).expect(403);
    plant.submit(platform, plant.burning(100));

    var elsewhere = plant.burning(100);
    elsewhere.withObject("/entity").put("region", "440604");
    assertThat(plant.preparer.post(SUBMISSIONS, elsewhere).expect(403).text("/code"))
        .isEqualTo("region-fixed");
    suite.inRegion("platform", "44").post(SUBMISSIONS, elsewhere).expect(403);
    platform.put(plant.entityPath(""), moved).expect(403);
    suite.inRegion("authority", Plant.REGION).put(plant.entityPath(""), moved).expect(403);
    assertThat(plant.authority.put(plant.entityPath(""), moved).expect(200).text("/region"))
        .isEqualTo("500119");

    suite.inRegion("authority", Plant.REGION).get(plant.path("")).expect(404);
    assertThat(
            plant
                .preparer
                .get("/api/v1/entities?region=5001&name=%E6%96%B0%E5%90%8D")
                .text("/items/0/creditCode"))
        .isEqualTo(plant.code);
    assertThat(plant.preparer.get(plant.path("")).text("/entity/name")).isEqualTo("示例陶瓷厂");
  }

  @Test
  void anObligationIsOverdueUntilARevisionIsOfRecord() {
    var overdue = "/api/v1/obligations?overdue=true&creditCode=" + plant.code;
    plant
        .authority
        .put(plant.entityPath(""), Map.of("name", "示例", "region", Plant.REGION))
        .expect(200);
    plant
        .authority
        .put(plant.entityPath("/obligations/2025"), Map.of("method", "none", "due", "2026-04-31"))
        .expect(422);
    assertThat(oblige(2025, "2026-04-30", "nobody").text("/overdue")).isEqualTo("true");
    assertThat(oblige(2026, "2999-04-30", "nobody").text("/overdue")).isEqualTo("false");
    plant.submit(100);
    assertThat(Plant.each(plant.authority.get(overdue).json().get("items"), "/status"))
        .containsExactly("draft");

    plant.sign(1);
    plant.step(plant.verifier, "verify", 1).expect(200);
    assertThat(plant.authority.get(overdue).text("/total")).isEqualTo("0");
  }

  @Test
  void anAssignedVerifierSeesThatYearsSignedRevisionsAndNoOthers() {
    var subject = "verifier-of-" + plant.code;
    var assigned = suite.withToken(suite.token("verifier", claims -> claims.setSubject(subject)));
    plant.submit(10);
    plant.submit(100);
    oblige(2024, "2025-04-30", subject);
    plant.verifier.get(plant.path("")).expect(404);
    plant.verifier.post(SUBMISSIONS, plant.burning(100)).expect(409);
    assertThat(plant.verifier.get(SUBMISSIONS).text("/total")).isEqualTo("0");
    plant.sign(2);
    assigned.get(plant.path("")).expect(404);
    assertThat(assigned.get(SUBMISSIONS).text("/total")).isEqualTo("0");
    assertThat(assigned.get("/api/v1/events").json().get("events")).isEmpty();

    oblige(2025, "2026-04-30", subject);
    plant.step(assigned, "return", 2).expect(200);
    plant.submit(110);
    assertThat(assigned.get(plant.path("")).text("/revision")).isEqualTo("2");
    for (var part : List.of("", "/activity", "/particulars", "/context", "/report", "/findings")) {
      assigned.get(plant.path(part + "?revision=1")).expect(404);
      assigned.get(plant.path(part + "?revision=2")).expect(200);
      assigned.get(plant.path(part + "?revision=3")).expect(404);
    }
    assertThat(Plant.each(assigned.get(SUBMISSIONS).json().get("items"), "/revision"))
        .containsExactly("2");
    assertThat(Plant.each(assigned.get(plant.path("/revisions")).json().get("items"), "/revision"))
        .containsExactly("2");
    assertThat(
            Plant.each(
                assigned.get("/api/v1/obligations?year=2025").json().get("items"), "/status"))
        .containsExactly("returned");
    assertThat(Plant.each(assigned.get("/api/v1/events").json().get("events"), "/data/status"))
        .containsExactly("signed", "returned");
    assertThat(assigned.get(plant.entityPath("/audit")).text())
        .contains("2163")
        .doesNotContain("submission.revised", "submission.calculated");

    plant.authority.delete(plant.entityPath("/obligations/2025")).expect(204);
    assigned.get(plant.path("")).expect(404);
  }

  private Answer oblige(int year, String due, String verifier) {
    return plant
        .authority
        .put(
            plant.entityPath("/obligations/" + year),
            Map.of("method", "cq-ceramics-2025", "due", due, "verifier", verifier))
        .expect(200);
  }
}

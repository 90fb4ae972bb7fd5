package dev.kilnledger.system.quality;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

@SystemTest
class EvidenceIT {
  private static final String JANUARY = Works.COAL + "/month[1]/ncv";
  private static final String FEBRUARY = Works.COAL + "/month[2]/ncv";
  private static final byte[] PDF = "%PDF-".getBytes(UTF_8);

  private final Works works;

  EvidenceIT(Suite suite) {
    works = new Works(suite);
    submit(22);
  }

  @Test
  void everyTestedMonthNeedsAnAccreditedReport() {
    assertThat(works.findings("test-report-missing"))
        .singleElement()
        .asString()
        .contains("for month 1, 2.");
    attach(works.preparer, "kind=test-report&mark=CMA" + figure(JANUARY), PDF).expect(201);
    assertThat(works.findings("test-report-missing"))
        .singleElement()
        .asString()
        .contains("for month 2.");

    attach(works.preparer, "kind=test-report" + figure(FEBRUARY), pdf("2")).expect(201);
    assertThat(works.findings("test-report-missing")).isEmpty();
    assertThat(works.findings("test-report-unaccredited"))
        .singleElement()
        .asString()
        .contains("for month 2 ");

    attach(works.preparer, "kind=test-report&mark=cnas" + figure(Works.COAL), pdf("3")).expect(201);
    assertThat(works.codes()).containsExactly("measurement-history-unknown");
  }

  @Test
  void aFileIsKeptOnceAndServedOnlyAsADownload() {
    var file = attach(works.preparer, "kind=licence&name=licence.html", PDF).expect(201);
    // echo -n %PDF- | sha256sum
    assertThat(file.text("/sha256"))
        .isEqualTo("38523c087796e5d5dd1cf9bad1fb026781a838dd9dd2cf8af58b9f6502a46778");
    assertThat(attach(works.preparer, "kind=licence", PDF).expect(201).text("/id"))
        .isEqualTo(file.text("/id"));

    var download = works.preparer.get(file.header("Location")).expect(200);
    assertThat(download.bytes()).isEqualTo(PDF);
    assertThat(download.header("Content-Disposition"))
        .startsWith("attachment")
        .contains("licence.pdf");
    assertThat(works.audit()).containsOnlyOnce("\"action\":\"evidence.added\"");
  }

  @Test
  void aFileCarriesOverAndIsMarkedWhereItsValueChanged() {
    var file =
        attach(
                works.preparer,
                "kind=test-report&mark=cma"
                    + figure(JANUARY)
                    + figure(FEBRUARY)
                    + figure(Works.COAL),
                PDF)
            .expect(201);
    submit(23);
    assertThat(states("")).containsExactly("changed", "unchanged", "changed");
    assertThat(states("?revision=1")).containsOnly("unchanged");
    assertThat(works.findings("evidence-value-changed")).hasSize(2);

    works
        .preparer
        .post(
            file.header("Location") + "/figures", Map.of("figures", List.of(FEBRUARY, Works.COAL)))
        .expect(200);
    assertThat(works.findings("evidence-value-changed")).isEmpty();

    works.submit(2025, Works.burning("{'fuel':'柴油','consumption':<1 t>}"));
    assertThat(states("")).containsOnly("gone");
    assertThat(works.codes()).containsOnly("evidence-figure-gone");
  }

  @Test
  void whatWasSignedStaysAndAVerifierSeesNothingOfADraft() {
    var signed = attach(works.preparer, "kind=invoice", PDF).expect(201).header("Location");
    var withdrawn = attach(works.preparer, "kind=invoice", pdf("2")).expect(201).header("Location");
    works.preparer.delete(withdrawn).expect(204);
    works.sign();
    attach(works.preparer, "kind=test-report&mark=cma" + figure(Works.COAL), pdf("3")).expect(201);
    assertThat(works.codes()).contains("test-report-missing");
    works.verifier.delete(signed).expect(403);
    works.preparer.delete(signed).expect(204);

    works.step("signer", "return");
    submit(23);
    var draft = attach(works.preparer, "kind=other", pdf("4")).expect(201).header("Location");
    assertThat(works.get("/evidence").findValuesAsText("kind"))
        .containsExactly("test-report", "other");
    assertThat(
            works.verifier.get(works.path("/evidence")).expect(200).json().findValuesAsText("kind"))
        .containsExactly("invoice", "test-report");
    works.verifier.get(signed).expect(200);
    works.verifier.get(draft).expect(404);
    works.verifier.get(withdrawn).expect(404);
    works.preparer.get(withdrawn).expect(200);
  }

  @Test
  void aSourceBelowTheMeterIsPointedOut() {
    works.submit(
        2025,
        """
        'gridFactor':<0.5703 tCO2/MWh>,'lines':[{'id':'L1','fuels':[{'fuel':'柴油','consumption':<1 t>}],
          'electricity':{'grid':<10 MWh>,'dataSources':{'grid':{'kind':'settlement'}}}}]""");
    assertThat(works.findings("lower-ranked-source"))
        .singleElement()
        .asString()
        .contains("a settlement");
    attach(works.preparer, "kind=invoice" + figure("line[L1]/fuel[diesel]"), PDF).expect(201);
    assertThat(works.findings("lower-ranked-source"))
        .hasSize(2)
        .anyMatch(message -> message.contains("an invoice"));
    attach(
            works.preparer,
            "kind=meter-record&name=log.csv" + figure("line[L1]/fuel[diesel]/consumption"),
            "1,1".getBytes(UTF_8))
        .expect(201);
    assertThat(works.findings("lower-ranked-source")).hasSize(1);
  }

  @Test
  void aPictureOfTheProcessIsPrintedInTheReport() throws IOException {
    var png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", png);
    assertThat(report("docx")).doesNotContain("word/media/");
    attach(
            works.preparer,
            "kind=process-flow&description=" + URLEncoder.encode("图 1 烧成工序", UTF_8),
            png.toByteArray())
        .expect(201);
    assertThat(report("docx")).contains("word/media/");
    assertThat(report("json")).contains("图 1 烧成工序");
  }

  @Test
  void badInputIsRefusedAndLeavesNothing() {
    attach(works.preparer, "name=a.pdf", PDF).expect(400);
    attach(works.preparer, "kind=invoice&mark=cma", PDF).expect(400);
    assertThat(
            Works.errors(attach(works.preparer, "kind=invoice&name=a.html", "<p>".getBytes(UTF_8))))
        .containsExactly(" not-an-evidence-file");
    assertThat(Works.errors(attach(works.preparer, "kind=invoice&name=a.csv", new byte[0])))
        .containsExactly(" not-an-evidence-file");
    assertThat(Works.errors(attach(works.preparer, "kind=process-flow", PDF)))
        .containsExactly(" not-a-picture");
    assertThat(
            Works.errors(
                attach(works.preparer, "kind=invoice" + figure(JANUARY) + figure("line[L9]"), PDF)))
        .containsExactly("/figures/1 no-such-name");
    assertThat(works.get("/evidence").get("items")).isEmpty();
    assertThat(works.audit()).doesNotContain("evidence.added");
  }

  /** March has no test. */
  private void submit(int february) {
    works.submit(
        2025,
        Works.burning(
            """
            {'fuel':'烟煤','months':[{'month':1,'consumption':<10 t>,'ncv':<21 GJ/t>},
              {'month':2,'consumption':<10 t>,'ncv':<%d GJ/t>},{'month':3,'consumption':<10 t>}]}"""
                .formatted(february)));
  }

  private Answer attach(Client as, String query, byte[] file) {
    return as.send("POST", works.path("/evidence?" + query), "application/octet-stream", file);
  }

  private List<String> states(String query) {
    return works.get("/evidence" + query).findValuesAsText("state");
  }

  private String report(String format) {
    return works.preparer.get(works.path("/report?format=" + format)).expect(200).text();
  }

  private static String figure(String name) {
    return "&figure=" + URLEncoder.encode(name, UTF_8);
  }

  private static byte[] pdf(String content) {
    return ("%PDF-" + content).getBytes(UTF_8);
  }
}

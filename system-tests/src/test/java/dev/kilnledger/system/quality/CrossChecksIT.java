package dev.kilnledger.system.quality;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.system.harness.Answer;
import dev.kilnledger.system.harness.Client;
import dev.kilnledger.system.harness.Suite;
import dev.kilnledger.system.harness.SystemTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@SystemTest
class CrossChecksIT {
  /** Each month: 10 on L1 and 5 on the dryer. In January the canteen takes 1 of L1's. */
  private static final String PLANT =
      """
      'gridFactor':<0.5703 tCO2/MWh>,'exclusions':[{'name':'宿舍','kind':'living','amount':<20 MWh>}],
      'lines':[{'id':'L1','product':{'name':'砖','output':<30 万m2>},'electricity':{'grid':<900 MWh>},'fuels':[
          {'fuel':'天然气',%s,'excluded':[{'name':'食堂','kind':'ancillary','month':1,'amount':<10000 Nm3>}]}]},
        {'id':'L2','product':{'name':'砖','output':<100000 m2>},'fuels':[{'fuel':'柴油','consumption':<8.6 t>}]}],
      'shared':[{'id':'dryer','fuels':[{'fuel':'天然气',%s}],'electricity':{'grid':<80 MWh>},
        'split':[{'line':'L1','weight':1},{'line':'L2','weight':2}]}]"""
          .formatted(
              Works.months(month -> "'consumption':<10 万Nm³>"),
              Works.months(month -> "'consumption':<5 万Nm³>"));

  private static final String INVOICES =
      "{'subject':'fuel[natural-gas]','source':'invoice','months':[{'month':1,'amount':<150000 m3>},{'month':2,'amount':<17 万Nm³>%s}]}";

  private final Works works;

  CrossChecksIT(Suite suite) {
    works = new Works(suite);
    works.submit(2025, PLANT);
  }

  @Test
  void invoicesAreSetAgainstLinesSharedSystemsAndExclusionsTogether() {
    var check = enter(works.preparer, INVOICES.formatted("")).expect(200);
    assertThat(row(check, "/months/0")).containsExactly("15", "14", "1", "0", "0", "0");
    // 2 × 21.62188809 t
    assertThat(row(check, "/months/1")).containsExactly("17", "15", "0", "2", "11.76", "43.243776");
    assertThat(row(check, "/total")).containsExactly("32", "29", "1", "2", "6.25", "43.243776");
    assertThat(works.codes()).containsExactly("cross-check-difference");

    var explained = enter(works.preparer, INVOICES.formatted(",'explanation':'含上年结转'")).expect(200);
    assertThat(explained.text("/id")).isEqualTo(check.text("/id"));
    assertThat(works.codes()).isEmpty();
    assertThat(works.audit()).contains("cross-check.entered", "含上年结转");
  }

  @Test
  void powerOutputAndLitresAreCheckedForTheYear() {
    assertThat(works.get("/cross-checks").findValuesAsText("subject"))
        .containsExactly(
            "fuel[diesel]",
            "fuel[natural-gas]",
            "electricity",
            "output",
            "output[L1]",
            "output[L2]");
    // 10 MWh × 0.5703, which is within 1 % of 1010.
    assertThat(
            row(
                enter(
                    works.preparer,
                    "{'subject':'electricity','source':'settlement','amount':<101 万kWh>,'exclusions':['宿舍']}"),
                "/total"))
        .containsExactly("1010", "980", "20", "10", "0.99", "5.703");
    assertThat(
            row(
                enter(
                    works.preparer,
                    "{'subject':'output','source':'statistics-return','amount':<400000 m2>}"),
                "/total"))
        .containsExactly("40", "40", "0", "0", "0");
    assertThat(
            row(
                enter(
                    works.preparer,
                    "{'subject':'fuel[diesel]','source':'invoice','amount':<10000 L>,'density':<0.86 kg/L>}"),
                "/total"))
        .containsExactly("8.6", "8.6", "0", "0", "0", "0");
    assertThat(works.codes()).isEmpty();

    var part =
        enter(
            works.preparer,
            "{'subject':'electricity','source':'invoice','months':[{'month':1,'amount':<80 MWh>}]}");
    assertThat(row(part, "/months/0")).as("a yearly figure is never divided").containsExactly("80");
    assertThat(works.codes()).containsExactly("cross-check-not-comparable");
  }

  @Test
  void eachSideKeepsItsOwnAndEachRevisionWhatItHad() {
    var plants =
        works.path(
            "/cross-checks/"
                + enter(works.preparer, INVOICES.formatted("")).expect(200).text("/id"));
    works.sign();
    enter(works.verifier, INVOICES.formatted("")).expect(200);
    works.verifier.delete(plants).expect(403);

    works.step("signer", "return");
    works.submit(2025, Works.burning("{'fuel':'柴油','consumption':<1 t>}"));
    assertThat(works.findings("cross-check-not-comparable")).hasSize(2);
    works.preparer.delete(plants).expect(204);
    assertThat(works.get("/cross-checks").findValuesAsText("party")).containsExactly("verifier");
    assertThat(
            works
                .verifier
                .get(works.path("/cross-checks"))
                .expect(200)
                .json()
                .findValuesAsText("party"))
        .containsExactly("plant", "verifier");
  }

  @Test
  void badInputGetsEveryFaultAtOnce() {
    assertThat(Works.errors(enter(works.preparer, "{'subject':'fuel[coke]','source':'invoice'}")))
        .containsExactlyInAnyOrder("/subject no-such-subject", "/months months-or-amount");
    assertThat(
            Works.errors(
                enter(
                    works.preparer,
                    "{'subject':'fuel[diesel]','source':'invoice','exclusions':['食堂'],'months':[{'month':1,'amount':<1 L>},{'month':1,'amount':<1 t>}]}")))
        .containsExactlyInAnyOrder(
            "/months/1/month second-source-month-twice",
            "/months/0/amount not-the-subjects-unit",
            "/exclusions/0 no-such-exclusion");
    assertThat(works.get("/cross-checks").findValues("party")).isEmpty();
  }

  private Answer enter(Client as, String shorthand) {
    return as.post(works.path("/cross-checks"), Works.json(shorthand));
  }

  private static List<String> row(Answer check, String pointer) {
    var row = check.expect(200).json().requiredAt(pointer);
    return Stream.of("second", "counted", "excluded", "difference", "percent", "tonnes")
        .filter(row::has)
        .map(field -> row.get(field).decimalValue().stripTrailingZeros().toPlainString())
        .toList();
  }
}

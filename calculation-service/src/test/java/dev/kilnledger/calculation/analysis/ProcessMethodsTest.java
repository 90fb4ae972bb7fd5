package dev.kilnledger.calculation.analysis;

import static dev.kilnledger.calculation.analysis.Analysed.TILES;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessMethodsTest {
  private static List<String> methods(String activity, String options) {
    return Analysed.of(activity, options).process().methods().stream()
        .map(
            method ->
                method.method()
                    + " "
                    + (method.emissions() == null ? method.missing() : method.emissions()))
        .toList();
  }

  /**
   * Method 2 is 2500 t × 0.440 + 1050 t × 0.522 − 48.1; Lithuania's 40,000 t × (2.8 % × 44/56 + 1 %
   * × 44/40).
   */
  @Test
  void eachMethodFollowsItsOwnFormula() {
    assertThat(
            methods(
                TILES,
                """
        'products':[{'mass':<40000 t>}],'process':{'dryClay':<30000 t>,'inorganicCarbonPercent':0.5,'carbonFixed':<48.1 tCO2>,
          'limestone':<1000 t>,'magnesite':<100 t>,'dolomite':<10 t>,'caoPercent':2.8,'mgoPercent':1}"""))
        .containsExactly(
            "shanghai 0",
            "eu-a 2638.2",
            "eu-b 3856.8",
            "australia-1 452.73",
            "australia-2 1600",
            "australia-3 549.6",
            "australia-4 501.5",
            "lithuania 1320");
  }

  @Test
  void aMethodWhoseInputIsMissingSaysWhich() {
    assertThat(methods(TILES, ""))
        .containsExactly(
            "shanghai 0",
            "eu-a [process.dryClay]",
            "eu-b [products.mass]",
            "australia-1 [process.dolomite, process.limestone, process.magnesite]",
            "australia-2 1648.1",
            "australia-3 [process.dryClay, process.inorganicCarbonPercent]",
            "australia-4 [process.dryClay, process.inorganicCarbonPercent]",
            "lithuania [process.caoPercent, process.mgoPercent, products.mass]");
  }

  @Test
  void statedPureCarbonatesReplaceTheMaterialsTests() {
    assertThat(methods(TILES, "'process':{'pureDolomite':<1000 t>}")).contains("australia-2 477");
  }

  @Test
  void productsThatAreTestedForNcscServeLithuaniaAndTheEu() {
    assertThat(
            methods(
                """
        {'method':'ncsc-ceramics-2013','year':2025,'facilities':[{'id':'boiler'},
          {'id':'K','products':[{'name':'碗','output':<1000 t>,'caoPercent':2.8,'mgoPercent':1}]}]}""",
                ""))
        .contains("lithuania 33", "eu-b 96.42");
  }
}

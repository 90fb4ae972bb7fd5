package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.assertFigure;
import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.flagged;
import static dev.kilnledger.calculation.sources.Activities.chongqing;
import static dev.kilnledger.calculation.sources.Activities.with;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MaterialsTest {
  @Test
  void aSupplyInOxidesIsConvertedMonthByMonthForEachMaterial() {
    var supply =
        """
        'supplies':[{'id':'S','months':[{'month':1,'batches':[{'mass':<1 t>,'caoPercent':5.6}]},
          {'month':2,'batches':[{'mass':<1 t>,'caco3Percent':20}]}]},
          {'id':'T','batches':[{'mass':<1 t>,'caco3Percent':0}]}]""";
    var materials =
        """
        'materials':[{'name':'甲','supply':'S','months':[{'month':1,'consumption':<300 t>},{'month':2,'consumption':<100 t>}]},
          {'name':'乙','supply':'S','consumption':<100 t>},{'name':'丙','supply':'T','consumption':<100 t>}]""";
    var result = calculate(with(supply, chongqing(materials)));

    // 30 t and 20 t of CaCO3, and 15 t in the second material, each × 0.44.
    assertFigure(result, "line[L1]/material[甲]/month[1]/emissions", "13.2");
    assertFigure(result, "line[L1]/material[甲]/month[2]/emissions", "8.8");
    assertFigure(result, "totals/process", "28.6");
    assertThat(flagged(result, "carbonate-from-oxide"))
        .containsExactly("/lines/0/materials/0", "/lines/0/materials/1");
  }

  @Test
  void aMonthWithoutATestTakesTheHighestAndSaysSo() {
    var materials =
        """
        'materials':[{'name':'泥','months':[{'month':1,'consumption':<100 t>,'caco3Percent':10},
          {'month':2,'consumption':<100 t>,'caco3Percent':20},{'month':3,'consumption':<200 t>}]}]""";
    var result = calculate(chongqing(materials));

    // 10 t, 20 t and 40 t of CaCO3, × 0.44.
    assertFigure(result, "totals/process", "30.8");
    // Once for each of the two carbonates.
    assertThat(flagged(result, "conservative-substitute"))
        .containsExactly("/lines/0/materials/0", "/lines/0/materials/0");
  }

  @Test
  void aMaterialWithoutAnyTestCountsAsZeroAndSaysSo() {
    var result = calculate(chongqing("'materials':[{'name':'泥','consumption':<9 t>}]"));

    assertFigure(result, "totals/process", "0");
    assertThat(flagged(result, "no-carbonate-stated")).containsExactly("/lines/0/materials/0");
  }

  @Test
  void aSharedMaterialIsARowOfEachLine() {
    var result =
        calculate(
            """
        {'method':'cq-ceramics-2025','year':2025,'lines':[{'id':'A'},{'id':'B'}],'shared':[{'id':'S',
          'materials':[{'name':'泥','consumption':<1000 t>,'caco3Percent':10}],
          'split':[{'line':'A','weight':1},{'line':'B','weight':3}]}]}""");

    assertFigure(result, "line[A]/shared[S]/material[泥]/consumption", "250");
    assertFigure(result, "line[A]/totals/process", "11");
    assertFigure(result, "line[B]/reported/process", "33");
  }
}

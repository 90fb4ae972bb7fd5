package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.codes;
import static dev.kilnledger.calculation.Calculations.faults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.messages.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlipsTest {
  private static final String FUEL = "/facilities/0/fuels/0";

  private static List<String> slips(String facility) {
    return calculate(
            "{'method':'ncsc-ceramics-2013','year':'2025年度','region':'广东','facilities':[{'id':'F',"
                + facility
                + "}]}")
        .findings()
        .stream()
        .filter(finding -> finding.code().equals("implausible-value"))
        .map(Finding::pointer)
        .toList();
  }

  private static String acetylene(String ncv, String carbonContent) {
    return "'fuels':[{'fuel':'乙炔','consumption':<9 t>,'oxidationPercent':99,'ncv':<%s>,'carbonContent':<%s>}]"
        .formatted(ncv, carbonContent);
  }

  @Test
  void aFuelWithoutARowIsComparedWithTheNearestRow() {
    assertThat(slips(acetylene("48.2 GJ/t", "19.1 tC/TJ"))).isEmpty();
    assertThat(slips(acetylene("48200 GJ/t", "0.0191 tC/TJ")))
        .containsExactly(FUEL + "/ncv", FUEL + "/carbonContent");
  }

  @Test
  void aDoubtfulDefaultNeitherFlagsATrueValueNorHidesASlip() {
    var gas = "'fuels':[{'fuel':'水煤气','consumption':<900 万Nm3>,'ncv':<%s>}]";

    assertThat(slips(gas.formatted("10.4 MJ/Nm3"))).isEmpty();
    assertThat(slips(gas.formatted("2500 MJ/Nm3"))).containsExactly(FUEL + "/ncv");
  }

  @Test
  void aGradeOfDieselOrGasolineIsThatFuel() {
    var fuels = "'fuels':[{'fuel':'%s','consumption':<9 t>},{'fuel':'%s','consumption':<90 L>}]";

    assertThat(calculate(chongqing(fuels.formatted("-10＃柴油", "92号车用汽油"))).totals())
        .isEqualTo(calculate(chongqing(fuels.formatted("diesel", "gasoline"))).totals());
  }

  @Test
  void testsThatAllLackAMassDoNotGiveWayToTheDefault() {
    assertThat(
            faults(
                chongqing(
                    "'fuels':[{'fuel':'烟煤','consumption':<9 t>,'batches':[{'mass':<0 t>,'ncv':<21 GJ/t>}]}]")))
        .containsExactly("zero-value /lines/0/fuels/0/batches/0/mass");
  }

  @Test
  void testsOfAGasThatIsNotCountedDrawNoWarning() {
    var fuels =
        "'fuels':[{'fuel':'烟煤','consumption':<9 t>},{'fuel':'水煤气','selfProduced':true,'consumption':<2 万Nm3>,'ncv':<6 MJ/Nm3>,'oxidationPercent':99}]";

    assertThat(codes(calculate(chongqing(fuels)))).isEmpty();
  }

  @Test
  void anUnlistedCoalGasBesideCoalMayCountTwice() {
    var fuels =
        "'fuels':[{'fuel':'烟煤','consumption':<9 t>},{'fuel':'发生炉煤气','consumption':<2 万Nm3>,'ncv':<6 MJ/Nm3>,'carbonContent':<12 tC/TJ>,'oxidationPercent':99}]";

    assertThat(
            codes(
                calculate(
                    "{'method':'gbt-32151.7-2023','year':2025,'enterprise':{" + fuels + "}}")))
        .contains("possible-double-count");
  }

  private static String chongqing(String line) {
    return "{'method':'cq-ceramics-2025','year':2025,'lines':[{'id':'L1'," + line + "}]}";
  }

  @Test
  void anAmountFarBeyondAnyWorksIsFlagged() {
    var gas = "'fuels':[{'fuel':'天然气','consumption':<8000000 %s>}]";
    var power = "'electricity':{'purchased':<21000000 %s>}";

    assertThat(slips(gas.formatted("Nm3") + "," + power.formatted("kWh"))).isEmpty();
    assertThat(slips(gas.formatted("万Nm3") + "," + power.formatted("MWh")))
        .containsExactly(FUEL, "/facilities/0/electricity/purchased");
  }
}

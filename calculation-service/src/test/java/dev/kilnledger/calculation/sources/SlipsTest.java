package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.codes;
import static dev.kilnledger.calculation.Calculations.faults;
import static dev.kilnledger.calculation.Calculations.flagged;
import static dev.kilnledger.calculation.Calculations.words;
import static dev.kilnledger.calculation.sources.Activities.chongqing;
import static dev.kilnledger.calculation.sources.Activities.glass;
import static dev.kilnledger.calculation.sources.Activities.ncsc;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlipsTest {
  private static final String FUEL = "/facilities/0/fuels/0";

  private static List<String> slips(String facility) {
    return flagged(calculate(ncsc(facility)), "implausible-value");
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

    assertThat(codes(calculate(chongqing(fuels))))
        .containsExactly("unlisted-grid-factor", "provisional-grid-factor");
  }

  @Test
  void anUnlistedCoalGasBesideCoalMayCountTwice() {
    var fuels =
        "'fuels':[{'fuel':'烟煤','consumption':<9 t>},{'fuel':'发生炉煤气','consumption':<2 万Nm3>,'ncv':<6 MJ/Nm3>,'carbonContent':<12 tC/TJ>,'oxidationPercent':99}]";

    assertThat(codes(calculate(glass(fuels)))).contains("possible-double-count");
  }

  @Test
  void anAmountFarBeyondAnyWorksIsFlagged() {
    var gas = "'fuels':[{'fuel':'天然气','consumption':<8000000 %s>}]";
    var power = "'electricity':{'purchased':<21000000 %s>}";

    assertThat(slips(gas.formatted("Nm3") + "," + power.formatted("kWh"))).isEmpty();
    assertThat(slips(gas.formatted("万Nm3") + "," + power.formatted("MWh")))
        .containsExactly(FUEL, "/facilities/0/electricity/purchased");
  }

  /** NCSC gives this coal 22.3 GJ/t, which is 5326 kcal/kg. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          22300 kcal/kg | kJ entered as kcal
          5326 kJ/kg | kcal entered as kJ
          223 GJ/t | GJ per 10⁴ Nm³ entered as MJ/Nm³
          5326 MJ/kg | a figure in kcal entered as MJ or GJ
          22300 MJ/kg | kJ entered as MJ
          22.3 kJ/kg | MJ entered as kJ
          1115 GJ/t | a misplaced point or a wrong unit
          """)
  void theLikelySlipIsNamed(String ncv, String slip) {
    var result = calculate(ncsc("'fuels':[{'fuel':'烟煤','consumption':<9 t>,'ncv':<" + ncv + ">}]"));

    assertThat(words(result, "implausible-value")).contains(slip);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'oxidationPercent':9.8}] | /fuels/0/oxidationPercent
          'fuels':[{'fuel':'柴油','consumption':<9 L>,'density':<2.7 kg/L>}] | /fuels/0/density
          'fuels':[{'fuel':'燃料油','consumption':<9 L>,'density':<0.095 kg/L>}] | /fuels/0/density
          'heat':[{'amount':<9 GJ>,'factor':<1.1 tCO2/GJ>}] | /heat/0/factor
          'heat':[{'amount':<9 GJ>,'boiler':{'emissions':<9 tCO2>,'heatSupplied':<9 GJ>}}] | /heat/0/boiler
          'heat':[{'steam':{'mass':<9 t>,'enthalpy':<2800 kcal/kg>}}] | /heat/0/steam/enthalpy
          """)
  void aValueThreeTimesOffItsDefaultIsFlagged(String line, String field) {
    assertThat(flagged(calculate(chongqing(line)), "implausible-value"))
        .containsExactly("/lines/0" + field);
  }
}

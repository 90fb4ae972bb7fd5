package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.parameter;
import static dev.kilnledger.calculation.Calculations.uncertain;
import static dev.kilnledger.calculation.sources.Activities.chongqing;
import static dev.kilnledger.calculation.sources.Activities.ncsc;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObtainedTest {
  /** The forms print how each parameter was obtained. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fuels':[{'fuel':'烟煤','consumption':<9 t>}] | fuel[bituminous-coal]/consumption | measured
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>}]}] | fuel[bituminous-coal]/consumption | measured
          'fuels':[{'fuel':'烟煤','stock':{'purchased':<9 t>,'closing':<9 t>}}] | fuel[bituminous-coal]/consumption | calculated
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'stock':{'purchased':<9 t>}}]}] | fuel[bituminous-coal]/consumption | calculated
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'meter':{'requiredAccuracyPercent':2,'calibrated':false}}] | fuel[bituminous-coal]/consumption | calculated
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'excluded':[{'name':'食堂','kind':'living','amount':<1 t>}]}] | fuel[bituminous-coal]/consumption | calculated
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'batches':[{'mass':<9 t>,'ncv':<21 GJ/t>}]}] | fuel[bituminous-coal]/ncv | measured
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>,'ncv':<21 GJ/t>},{'month':2,'consumption':<9 t>}]}] | fuel[bituminous-coal]/ncv | calculated
          'materials':[{'name':'泥','consumption':<9 t>}] | material[泥]/caco3Percent | default
          'materials':[{'name':'泥','consumption':<9 t>,'caco3Percent':2}] | material[泥]/caco3Percent | measured
          'materials':[{'name':'泥','consumption':<9 t>,'batches':[{'mass':<9 t>,'caco3Percent':2}]}] | material[泥]/caco3Percent | measured
          'materials':[{'name':'泥','consumption':<9 t>,'caoPercent':2}] | material[泥]/caco3Percent | calculated
          'materials':[{'name':'泥','consumption':<9 t>,'batches':[{'mass':<9 t>,'caoPercent':2}]}] | material[泥]/caco3Percent | calculated
          'materials':[{'name':'泥','months':[{'month':1,'consumption':<9 t>,'caoPercent':2}]}] | material[泥]/caco3Percent | calculated
          'materials':[{'name':'泥','months':[{'month':1,'consumption':<9 t>,'batches':[{'mass':<9 t>,'caoPercent':2}]}]}] | material[泥]/caco3Percent | calculated
          'heat':[{'amount':<9 GJ>}] | heat[purchased]/amount | measured
          'heat':[{'months':[{'month':1,'amount':<9 GJ>}]}] | heat[purchased]/amount | measured
          'heat':[{'months':[{'month':1,'hotWater':{'mass':<9 t>,'temperatureCelsius':80}}]}] | heat[purchased]/amount | calculated
          'heat':[{'amount':<9 GJ>}] | heat[purchased]/factor | default
          'heat':[{'amount':<9 GJ>,'factor':<0.1 tCO2/GJ>}] | heat[purchased]/factor | measured
          'heat':[{'amount':<9 GJ>,'source':'waste-heat','factor':<0.1 tCO2/GJ>}] | heat[waste-heat]/factor | default
          'heat':[{'amount':<9 GJ>,'boiler':{'emissions':<1 tCO2>,'heatSupplied':<9 GJ>}}] | heat[boiler]/factor | calculated
          """)
  void aParameterSaysHowItWasObtained(String line, String name, String obtained) {
    assertThat(parameter(calculate(chongqing(line)), "line[L1]/" + name).obtained())
        .isEqualTo(obtained);
  }

  @Test
  void aCalorificValueIsCalculatedOnlyWhereTheDefaultFillsAGap() {
    var coal =
        "'fuels':[{'fuel':'烟煤','consumption':<9 t>,%s'batches':[{'mass':<1 t>,'ncv':<21 GJ/t>},{'mass':<1 t>}]}]";
    var name = "facility[F]/fuel[bituminous-coal]/ncv";

    assertThat(parameter(calculate(ncsc(coal.formatted(""))), name).obtained())
        .isEqualTo("calculated");
    assertThat(parameter(calculate(ncsc(coal.formatted("'ncv':<20 GJ/t>,"))), name).obtained())
        .isEqualTo("measured");
  }

  /** Saturated steam at 1 MPa has 2777.1 kJ/kg, and diesel 0.86 kg/L. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fuels':[{'fuel':'柴油','consumption':<9 L>,'uncertaintyPercent':{'density':1}}] | /fuels/0/density 0.00086
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'stock':{'purchased':<9 t>,'closing':<2 t>},'uncertaintyPercent':{'consumption':1}}]}] | /fuels/0/months/0/consumption 7
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'stock':{'purchased':<9 t>,'closing':<2 t>},'uncertaintyPercent':{'stock':1}}]}] | /fuels/0/months/0/stock 7
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>,'batches':[{'mass':<1 t>,'ncv':<21 GJ/t>}],'uncertaintyPercent':{'ncv':1}}]}] | /fuels/0/months/0/ncv 21
          'materials':[{'name':'泥','consumption':<9 t>,'batches':[{'mass':<1 t>,'caoPercent':5.6}],'uncertaintyPercent':{'caoPercent':1}}] | /materials/0/caoPercent 10
          'materials':[{'name':'泥','months':[{'month':1,'consumption':<9 t>,'batches':[{'mass':<1 t>,'mgoPercent':4}],'uncertaintyPercent':{'mgoPercent':1}}]}] | /materials/0/months/0/mgoPercent 8.4
          'materials':[{'name':'泥','months':[{'month':1,'consumption':<9 t>,'batches':[{'mass':<1 t>,'caco3Percent':4}],'uncertaintyPercent':{'caco3Percent':1}}]}] | /materials/0/months/0/caco3Percent 4
          'heat':[{'steam':{'mass':<9 t>,'pressure':<1 MPa>,'gauge':false,'uncertaintyPercent':{'enthalpy':1}}}] | /heat/0/steam/enthalpy 2777.1
          """)
  void anUncertaintyOfAFieldThatWasWorkedOutLandsOnItsFigure(String line, String landing) {
    assertThat(uncertain(calculate(chongqing(line))))
        .singleElement()
        .asString()
        .startsWith("/lines/0" + landing);
  }
}

package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.faultWords;
import static dev.kilnledger.calculation.Calculations.faults;
import static dev.kilnledger.calculation.sources.Activities.chongqing;
import static dev.kilnledger.calculation.sources.Activities.with;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fuels':[{'fuel':'柴油','consumption':<9 t>,'coalPercent':60}] | not-for-this-fuel | /fuels/0/coalPercent
          'fuels':[{'fuel':'天然气','consumption':<9 Nm3>,'selfProduced':true}] | not-for-this-fuel | /fuels/0/selfProduced
          'fuels':[{'fuel':'木屑','consumption':<9 t>,'selfProduced':true}] | not-for-this-fuel | /fuels/0/selfProduced
          'fuels':[{'fuel':'柴油','consumption':<9 L>,'density':<0 kg/L>}] | zero-value | /fuels/0/density
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'stock':{'purchased':<9 t>}}] | given-twice | /fuels/0
          'fuels':[{'fuel':'烟煤','stock':{}}] | empty-stock | /fuels/0/stock
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>,'ncv':<20 GJ/t>,'batches':[{'mass':<9 t>,'ncv':<21 GJ/t>}]}]}] | given-twice | /fuels/0/months
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>,'batches':[{'month':2,'mass':<9 t>,'ncv':<21 GJ/t>}]}]}] | given-twice | /fuels/0/months/0/batches/0/month
          'fuels':[{'fuel':'烟煤','consumption':<9 t>,'excluded':[{'name':'食堂','kind':'living'}]}] | missing-amount | /fuels/0/excluded/0
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>}],'excluded':[{'name':'食堂','kind':'living','amount':<1 t>}]}] | exclusion-without-reading | /fuels/0/excluded/0
          'fuels':[{'fuel':'烟煤','months':[{'month':1,'consumption':<9 t>}],'excluded':[{'name':'食堂','kind':'living','amount':<1 t>,'month':2}]}] | exclusion-without-reading | /fuels/0/excluded/0
          'materials':[{'name':'泥','consumption':<9 t>,'caco3Percent':2,'batches':[{'mass':<9 t>,'caco3Percent':3}]}] | given-twice | /materials/0
          'materials':[{'name':'泥','consumption':<9 t>,'caco3Percent':2,'caoPercent':1}] | given-twice | /materials/0/caoPercent
          'heat':[{'amount':<9 GJ>,'hotWater':{'mass':<9 t>,'temperatureCelsius':80}}] | given-twice | /heat/0
          'heat':[{'amount':<9 GJ>,'factor':<0.1 tCO2/GJ>,'boiler':{'emissions':<1 tCO2>,'heatSupplied':<9 GJ>}}] | given-twice | /heat/0
          'heat':[{'amount':<9 GJ>,'boiler':{'emissions':<1 tCO2>,'heatSupplied':<0 GJ>}}] | zero-value | /heat/0/boiler/heatSupplied
          'heat':[{'steam':{'mass':<9 t>,'enthalpy':<2.8 kJ/kg>}}] | enthalpy-too-low | /heat/0/steam/enthalpy
          'heat':[{'steam':{'mass':<9 t>,'enthalpy':<2800 kJ/kg>,'pressure':<1 MPa>}}] | given-twice | /heat/0/steam
          'heat':[{'steam':{'mass':<9 t>}}] | missing-amount | /heat/0/steam
          'heat':[{'steam':{'mass':<9 t>,'pressure':<22 MPa>,'gauge':true}}] | pressure-out-of-range | /heat/0/steam/pressure
          'heat':[{'steam':{'mass':<9 t>,'pressure':<0.9 kPa>,'gauge':false}}] | pressure-out-of-range | /heat/0/steam/pressure
          """)
  void whatIsAmbiguousOrImpossibleIsRefusedAtItsPlace(String line, String code, String place) {
    assertThat(faults(chongqing(line))).containsExactly(code + " /lines/0" + place);
  }

  @Test
  void anEntryHasItsOwnBatchesOrThoseOfASupply() {
    var batches = "'batches':[{'mass':<9 t>,'ncv':<21 GJ/t>}]";
    var both =
        chongqing("'fuels':[{'fuel':'烟煤','consumption':<9 t>,'supply':'S'," + batches + "}]");

    assertThat(faults(with("'supplies':[{'id':'S'," + batches + "}]", both)))
        .containsExactly("given-twice /lines/0/fuels/0/supply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'fuels':[{'fuel':'天燃气','consumption':<9 Nm3>}] | The nearest are: 天然气
          'materials':[{'name':'泥','consumption':<9 t>,'mgco3Percent':2,'mgoPercent':1}] | one of: mgco3Percent, mgoPercent.
          'heat':[{'steam':{'mass':<9 t>,'pressure':<1 MPa>,'gauge':false,'temperatureCelsius':150}}] | boils at 179.9 °C
          """)
  void aRefusalSaysWhatWouldDo(String line, String advice) {
    assertThat(faultWords(chongqing(line))).contains(advice);
  }
}

package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.assertFigure;
import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.faultWords;
import static dev.kilnledger.calculation.Calculations.faults;
import static dev.kilnledger.calculation.Calculations.words;
import static dev.kilnledger.calculation.sources.Activities.glass;
import static dev.kilnledger.calculation.sources.Activities.with;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridFactorTest {
  private static final String PLANT = glass("'electricity':{'purchased':<1000 MWh>}");

  @Test
  void aRequestMayNameAPublishedFactor() {
    var result = calculate(with("'gridFactorRow':'grid/regional/华东/2022'", PLANT));

    assertFigure(result, "totals/total", "561.7");
    assertThat(result.gridFactor().row()).isEqualTo("grid/regional/华东/2022");
  }

  @Test
  void anUnknownRowIsRefusedWithTheNearest() {
    var plant = with("'gridFactorRow':'grid/regional/华东2022'", PLANT);

    assertThat(faults(plant)).containsExactly("unknown-grid-factor /gridFactorRow");
    assertThat(faultWords(plant)).contains("grid/regional/华东/2022");
  }

  @Test
  void aFactorIsStatedOrNamedAndNeverBoth() {
    assertThat(
            faults(
                with("'gridFactor':<0.5 tCO2/MWh>,'gridFactorRow':'grid/regional/华东/2022'", PLANT)))
        .containsExactly("given-twice /gridFactorRow");
  }

  @Test
  void anUnlistedFactorIsComparedWithTheNewestNationalOne() {
    var result = calculate(with("'gridFactor':<5.366 tCO2/MWh>", PLANT));

    assertThat(words(result, "implausible-value")).contains("usual 0.5306");
  }

  /** The first has the digits of 0.5366 in another order. The second is only near it. */
  @ParameterizedTest
  @ValueSource(strings = {"0.6653", "0.53661"})
  void anUnlistedFactorIsToldTheOneThatWasMeant(String stated) {
    var result = calculate(with("'gridFactor':<" + stated + " tCO2/MWh>", PLANT));

    assertThat(words(result, "unlisted-grid-factor")).contains("The nearest is 0.5366 ");
  }
}

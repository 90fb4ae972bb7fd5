package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  @ParameterizedTest
  @CsvSource({
    "吨, t, 1",
    "Ｔ, t, 1",
    "㎏, t, 0.001",
    "万吨, t, 10000",
    "千吨, t, 1000",
    "千立方米, L, 1000000",
    "千Nm³, 1e4Nm3, 0.1",
    "10^4 t, t, 10000",
    "万Nm³, 1e4Nm3, 1",
    "10⁴Nm³, 1e4Nm3, 1",
    "104Nm3, 1e4Nm3, 1",
    "×10⁴ Nm³, 1e4Nm3, 1",
    "万标准立方米, 1e4Nm3, 1",
    "标方, 1e4Nm3, 0.0001",
    "万m³, L, 10000000",
    "㎥, L, 1000",
    "万 kW·h, MWh, 10",
    "kw.h, MWh, 0.001",
    "度, MWh, 0.001",
    "万千瓦时, MWh, 10",
    "大卡/公斤, GJ/t, 0.0041868",
    "卡/克, GJ/t, 0.0041868",
    "J/g, GJ/t, 0.001",
    "万标m³, 1e4Nm3, 1",
    "m³（标）, 1e4Nm3, 0.0001",
    "千焦每千克, GJ/t, 0.001",
    "ＭＪ／ｋｇ, GJ/t, 1",
    "MJ/Nm³, GJ/1e4Nm3, 10",
    "kcal/Nm3, GJ/1e4Nm3, 0.041868",
    "GJ/(10⁴Nm³), GJ/1e4Nm3, 1",
    "tC/TJ, tC/GJ, 0.001",
    "kgCO₂/kWh, tCO2/MWh, 1",
    "吨二氧化碳/兆瓦时, tCO2/MWh, 1",
    "g/cm³, t/L, 0.001",
    "㎡, m2, 1"
  })
  void readsUnitsAsPeopleTypeThem(String typed, String unit, String size) {
    var measure = Measure.of(typed);

    assertThat(measure.dimension().unit().symbol()).isEqualTo(unit);
    assertThat(measure.size()).isEqualTo(Fraction.parse(size));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "/", "万", "kW", "tce", "GJ/", "t/t", "GJ/t/h", "1000t", "10^5t", "ton"})
  void guessesNoUnit(String typed) {
    assertThat(Measure.parse(typed)).isEmpty();
  }

  @Test
  void aConversionShowsInTheGraphAndTheSameUnitNeedsNone() {
    var kilograms = Figure.constant("2500", "kg", "test");
    var tonnes = Measure.of(Dimension.MASS).convert(kilograms, Measure.of("kg"));

    assertThat(tonnes).hasToString("2.5 t");
    assertThat(tonnes.origin().operands().get(1)).hasToString("0.001 t/kg");
    assertThat(Measure.of("公斤").convert(kilograms, Measure.of("kg"))).isSameAs(kilograms);
    assertThatThrownBy(() -> Measure.of("GJ").convert(kilograms, Measure.of("kg")))
        .hasMessage("kg cannot become GJ");
    assertThatThrownBy(() -> Measure.of("tce")).hasMessage("no unit tce");
  }

  @Test
  void onlyAListedSpellingIsUsual() {
    assertThat(List.of("t", "吨", "万m³", "kcal/kg", "Ｔ", "大卡/公斤", "tce"))
        .filteredOn(Measure::isUsualSpelling)
        .containsExactly("t", "吨", "万m³", "kcal/kg");
  }

  @ParameterizedTest
  @EnumSource
  void everySuggestedUnitIsOfItsDimension(Dimension dimension) {
    assertThat(dimension.usualUnits())
        .isNotEmpty()
        .allMatch(unit -> Measure.of(unit).dimension() == dimension);
  }

  @Test
  void aSimpleDimensionSuggestsEachOfItsUnitsOnce() {
    assertThat(Dimension.MASS.usualUnits()).containsExactly("t", "kg", "万吨", "g");
    assertThat(Dimension.MASS.label()).isEqualTo(new Text("质量", "mass"));
  }
}

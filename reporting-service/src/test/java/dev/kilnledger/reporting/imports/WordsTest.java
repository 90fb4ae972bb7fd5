package dev.kilnledger.reporting.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.reporting.imports.words.Labels;
import dev.kilnledger.reporting.imports.words.Period;
import dev.kilnledger.reporting.imports.words.Periods;
import dev.kilnledger.reporting.imports.words.Places;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3",
        "03",
        "3.0",
        "３月",
        "3月份",
        "三月",
        "第3月",
        "2025-03",
        "2025/3",
        "2025.03",
        "202503",
        "2025年3月",
        "25年3月",
        "2025-03-31",
        "2025/3/7 0:00",
        "20250307",
        "3月7日",
        "Mar",
        "Mar.",
        "March 2025",
        "Mar-25",
        "7-Mar-25",
        "03/2025",
        "31/3/2025",
        "45717",
        "M3"
      })
  void marchIsMarchInAnyUsualSpelling(String typed) {
    assertThat(Periods.expected(typed).filter(Period::isMonth).map(Period::from)).contains(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "13", "13月", "2025-02-30", "3/4/2025", "3.5", "月"})
  void whatIsNoMonthOrCouldBeTwoIsNone(String typed) {
    assertThat(Periods.expected(typed)).isEmpty();
  }

  @Test
  void octoberThatLostItsZeroIsKnownBySeptember() {
    assertThat(Periods.after("2025.9", "2025.1")).isEqualTo("2025.10");
    assertThat(Periods.after("2024.12", "2025.1")).isEqualTo("2025.1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1号线褐煤收到基低位发热量（GJ/t）|1号线|褐煤|ncv|GJ/t",
        "天然气消耗量/万Nm³|''|天然气|consumption|万Nm³",
        "外购天然气(10⁴Nm³)|''|天然气|stock/purchased|10⁴Nm³",
        "混合原料 CaCO₃含量 %|''|混合原料|caco3Percent|%",
        "重质碳酸钙用量(吨)|''|重质碳酸钙|consumption|吨",
        "Line 2 lignite NCV [kcal/kg]|Line 2|lignite|ncv|kcal/kg",
        "用电量(kW·h)|''|用电量|''|kW·h"
      })
  void aLabelComesApartIntoLineNameFieldAndUnit(
      String label, String place, String name, String field, String unit) {
    var clue = new Labels(Kiln.METHOD).parse(label);

    assertThat(List.of(clue.place(), clue.name(), clue.field(), clue.unit()))
        .containsExactly(place, name, field, unit);
  }

  @Test
  void oneLineHasOneKey() {
    assertThat(Stream.of("1号线", "1#生产线", "一线", "１ 号 线").map(Places::key).distinct()).hasSize(1);
    assertThat(Places.key("11号线")).isNotEqualTo(Places.key("1号线"));
  }
}

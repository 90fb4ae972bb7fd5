package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.codes;
import static dev.kilnledger.calculation.Calculations.faults;
import static dev.kilnledger.calculation.Calculations.flagged;
import static dev.kilnledger.calculation.sources.Activities.chongqing;
import static dev.kilnledger.calculation.sources.Activities.glass;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonthsTest {
  private static final String LAPSED = "'meter':{'requiredAccuracyPercent':2,'calibrated':false}";
  private static final String TWO_MONTHS =
      "'months':[{'month':1,'consumption':<500 t>},{'month':'二月份','consumption':<500 t>}]";
  private static final String DELIVERIES =
      "'batches':[{'mass':<300 t>,'date':'2024-12-20','caco3Percent':90},"
          + "{'mass':<100 t>,'date':'2025-01-09','caco3Percent':98}]";

  private static BigDecimal total(String activity) {
    return calculate(activity).totals().get("total");
  }

  @Test
  void testsListedByMonthBesideAYearlyAmountAreWeightedByMass() {
    var clay =
        "'materials':[{'name':'泥料','stock':{'purchased':<1000 t>},'months':["
            + "{'month':1,'batches':[{'mass':<300 t>,'caco3Percent':2}]},"
            + "{'month':7,'batches':[{'mass':<100 t>,'caco3Percent':6}]}]}]";

    // 1000 t × 3 % × 0.44
    assertThat(total(chongqing(clay))).isEqualByComparingTo("13.2");
    assertThat(codes(calculate(chongqing(clay)))).doesNotContain("missing-month");
  }

  @Test
  void aMonthlyResultWithNeitherMassNorConsumptionIsRefused() {
    assertThat(
            faults(
                chongqing(
                    "'fuels':[{'fuel':'烟煤','consumption':<9 t>,'months':[{'month':1,'ncv':<21 GJ/t>}]}]")))
        .containsExactly("test-without-weight /lines/0/fuels/0/months");
  }

  @Test
  void aYearlyReadingTakesTheWorstMeterOfItsMonths() {
    var months =
        "'meter':{'requiredAccuracyPercent':2,'calibrated':true},'months':[{'month':3,"
            + LAPSED
            + "}]";

    assertThat(total(chongqing("'electricity':{'grid':<1000 MWh>," + months + "}")))
        .isEqualByComparingTo("510");
    assertThat(total(chongqing("'heat':[{'amount':<1000 GJ>," + months + "}]")))
        .isEqualByComparingTo("112.2");
    assertThat(
            total(
                chongqing(
                    "'materials':[{'name':'泥料','caco3Percent':10,'consumption':<1000 t>,"
                        + months
                        + "}]")))
        .isEqualByComparingTo("44.88");
  }

  @Test
  void datesOnDeliveriesOfAMaterialOrAnOreChangeNoFigure() {
    // (300 × 90 + 100 × 98) / 400 = 92 %
    assertThat(
            total(chongqing("'materials':[{'name':'方解石'," + TWO_MONTHS + "," + DELIVERIES + "}]")))
        .isEqualByComparingTo("404.8");
    assertThat(total(glass("'ores':[{'ore':'石灰石'," + TWO_MONTHS + "," + DELIVERIES + "}]")))
        .isEqualByComparingTo("404.5332");
  }

  @Test
  void aListedMonthWithoutExportsOrOwnPowerIsNotMissing() {
    assertThat(codes(calculate(glass(year("purchased", "exported"))))).isEmpty();
    assertThat(codes(calculate(chongqing(year("grid", "renewable")))))
        .doesNotContain("missing-month");
    assertThat(codes(calculate(chongqing(year("renewable", "grid"))))).contains("missing-month");
  }

  private static String year(String everyMonth, String fromJuly) {
    return IntStream.rangeClosed(1, 12)
        .mapToObj(
            month ->
                "{'month':%d,'%s':<90 MWh>%s}"
                    .formatted(month, everyMonth, month < 7 ? "" : ",'" + fromJuly + "':<5 MWh>"))
        .collect(Collectors.joining(",", "'electricity':{'months':[", "]}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          90 90 90 300 | 3
          90 90 300 |
          90 90 300 0 |
          90 90 90 270 |
          90 90 90 90 90 300 300 |
          90 90 90 90 300 300 90 |
          90 90 90 0 300 0 90 | 4
          90 90 90 0 0 0 0 0 300 | 8
          90 2 90 90 90 |
          90 0.5 90 90 90 | 1
          90 90 2 90 90 | 2
          """)
  void aMonthIsUnusualOnlyFarFromTheMedianAndFromBothNeighbours(String tonnes, Integer position) {
    var each = tonnes.split(" ", -1);
    var months =
        IntStream.range(0, each.length)
            .mapToObj(i -> "{'month':%d,'consumption':<%s t>}".formatted(i + 1, each[i]))
            .toList();
    var result = calculate(chongqing("'fuels':[{'fuel':'烟煤','months':" + months + "}]"));

    assertThat(flagged(result, "unusual-month"))
        .isEqualTo(position == null ? List.of() : List.of("/lines/0/fuels/0/months/" + position));
  }
}

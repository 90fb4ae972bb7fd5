package dev.kilnledger.calculation.sources;

import static dev.kilnledger.calculation.Calculations.calculate;
import static dev.kilnledger.calculation.Calculations.codes;
import static dev.kilnledger.calculation.Calculations.faults;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MonthsTest {
  private static final String LAPSED = "'meter':{'requiredAccuracyPercent':2,'calibrated':false}";
  private static final String TWO_MONTHS =
      "'months':[{'month':1,'consumption':<500 t>},{'month':'二月份','consumption':<500 t>}]";
  private static final String DELIVERIES =
      "'batches':[{'mass':<300 t>,'date':'2024-12-20','caco3Percent':90},"
          + "{'mass':<100 t>,'date':'2025-01-09','caco3Percent':98}]";

  private static String line(String part) {
    return "{'method':'cq-ceramics-2025','year':2025,'gridFactor':<0.5 tCO2/MWh>,'lines':[{'id':'L1',"
        + part
        + "}]}";
  }

  private static String glass(String part) {
    return "{'method':'gbt-32151.7-2023','year':2025,'enterprise':{" + part + "}}";
  }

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
    assertThat(total(line(clay))).isEqualByComparingTo("13.2");
    assertThat(codes(calculate(line(clay)))).doesNotContain("missing-month");
  }

  @Test
  void aMonthlyResultWithNeitherMassNorConsumptionIsRefused() {
    assertThat(
            faults(
                line(
                    "'fuels':[{'fuel':'烟煤','consumption':<9 t>,'months':[{'month':1,'ncv':<21 GJ/t>}]}]")))
        .containsExactly("test-without-weight /lines/0/fuels/0/months");
  }

  @Test
  void aYearlyReadingTakesTheWorstMeterOfItsMonths() {
    var months =
        "'meter':{'requiredAccuracyPercent':2,'calibrated':true},'months':[{'month':3,"
            + LAPSED
            + "}]";

    assertThat(total(line("'electricity':{'grid':<1000 MWh>," + months + "}")))
        .isEqualByComparingTo("510");
    assertThat(total(line("'heat':[{'amount':<1000 GJ>," + months + "}]")))
        .isEqualByComparingTo("112.2");
    assertThat(
            total(
                line(
                    "'materials':[{'name':'泥料','caco3Percent':10,'consumption':<1000 t>,"
                        + months
                        + "}]")))
        .isEqualByComparingTo("44.88");
  }

  @Test
  void datesOnDeliveriesOfAMaterialOrAnOreChangeNoFigure() {
    // (300 × 90 + 100 × 98) / 400 = 92 %
    assertThat(total(line("'materials':[{'name':'方解石'," + TWO_MONTHS + "," + DELIVERIES + "}]")))
        .isEqualByComparingTo("404.8");
    assertThat(total(glass("'ores':[{'ore':'石灰石'," + TWO_MONTHS + "," + DELIVERIES + "}]")))
        .isEqualByComparingTo("404.5332");
  }

  @Test
  void aListedMonthWithoutExportsOrOwnPowerIsNotMissing() {
    assertThat(codes(calculate(glass(year("purchased", "exported"))))).isEmpty();
    assertThat(codes(calculate(line(year("grid", "renewable"))))).doesNotContain("missing-month");
    assertThat(codes(calculate(line(year("renewable", "grid"))))).contains("missing-month");
  }

  private static String year(String everyMonth, String fromJuly) {
    return IntStream.rangeClosed(1, 12)
        .mapToObj(
            month ->
                "{'month':%d,'%s':<90 MWh>%s}"
                    .formatted(month, everyMonth, month < 7 ? "" : ",'" + fromJuly + "':<5 MWh>"))
        .collect(Collectors.joining(",", "'electricity':{'months':[", "]}"));
  }
}

package dev.kilnledger.reporting.compliance.coverage;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.activity.running.YearOutlook;
import dev.kilnledger.reporting.compliance.estimate.AllowanceSheet;
import dev.kilnledger.reporting.compliance.estimate.AllowanceTerm;
import dev.kilnledger.reporting.result.NamedAmount;
import dev.kilnledger.reporting.result.PlantPart;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes the running year's figures to its end, in step with its forecast. */
final class Projection {
  private static final Text WHOLE_MONTHS = new Text("已满月份的产量", "Output of the whole months");

  private Projection() {}

  /** Each source keeps the share of the total that it has so far. */
  static UnaryOperator<Figure> emissions(YearResult year, AllowanceSheet sheet) {
    var outlook = year.outlook();
    if (outlook == null) {
      return UnaryOperator.identity();
    }
    var growth = sheet.name(AllowanceTerm.GROWTH, growth(year, outlook));
    return soFar -> soFar.times(growth);
  }

  /**
   * Output is often read once a month and fuel each day, so only the whole months are scaled, by
   * what the forecast scales their tonnes by.
   */
  static Figure output(YearResult year, PlantPart line, NamedAmount made) {
    var soFar = year.leaf(line, made, AllowanceTerm.OUTPUT.label());
    var outlook = year.outlook();
    if (outlook == null) {
      return soFar;
    }
    var scale = outlook.scale();
    if (scale == null || made.months().isEmpty()) {
      return soFar.times(growth(year, outlook));
    }
    var months = Fraction.sum(List.copyOf(made.months().headMap(scale.wholeMonths() + 1).values()));
    var unit = Unit.of(scale.unit());
    var whole =
        scale.planned()
            ? new Text("全厂计划产量", "The plant's planned output")
            : new Text("全年分月排放量预测", "Forecast of the tonnes by month");
    var known =
        scale.planned()
            ? new Text("全厂已满月份的产量", "The plant's output of the whole months")
            : new Text("已满月份的排放量", "Tonnes of the whole months");
    var scaled =
        year.leaf(made.name(), months, soFar.unit(), line.entry().title(), WHOLE_MONTHS)
            .times(year.leaf("forecast", scale.year(), unit, whole))
            .over(year.leaf("forecast", scale.known(), unit, known));
    return scaled.value().isBelow(soFar.value()) ? soFar : scaled;
  }

  private static Figure growth(YearResult year, YearOutlook outlook) {
    var forecast = Fraction.of(outlook.forecast().total());
    var soFar = year.result().total();
    return year.leaf("forecast", forecast, Unit.TONNES_CO2, AllowanceTerm.FORECAST.label())
        .overOrZero(
            year.leaf("totals/total", soFar, Unit.TONNES_CO2, AllowanceTerm.SO_FAR.label()));
  }
}

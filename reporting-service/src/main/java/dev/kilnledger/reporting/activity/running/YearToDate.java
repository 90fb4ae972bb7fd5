package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.MonthlyTotals;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.reporting.activity.reading.ReadingKind;
import dev.kilnledger.reporting.activity.running.YearTargets.StoredTargets;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A plant's year from its readings so far. Nothing of it is stored.
 *
 * @param through the last day that an amount covers
 * @param result absent while there is no amount, or if there are {@code errors}
 * @param findings about the readings; the result has those of the calculation
 * @param intensity in tCO2 for each unit of {@code output}
 * @param targetsEtag for If-Match, when the targets are changed
 * @param report the newest revision of this year's report, which an assembly would follow
 */
public record YearToDate(
    int year,
    String method,
    @Nullable LocalDate through,
    @JsonRawValue @Schema(ref = "ActivityData") String activity,
    @Nullable CalculationResult result,
    List<Fault> errors,
    List<Finding> findings,
    @Nullable Forecast forecast,
    List<ItemToDate> items,
    @Nullable Amount output,
    @Nullable BigDecimal intensity,
    @Nullable LastYearTotals lastYear,
    @Nullable StoredTargets targets,
    @Nullable String targetsEtag,
    @Nullable ReportToDate report) {
  private static final int PLACES = 6;

  /** What a line used or made of one thing, by the number of the month. */
  public record ItemToDate(
      String line,
      ReadingKind kind,
      @Nullable String name,
      String unit,
      Map<Integer, BigDecimal> months,
      BigDecimal total) {}

  /** Last year's tonnes by source, and by month as far as they are dated. */
  public record LastYearTotals(Map<String, BigDecimal> totals, @Nullable MonthlyTotals monthly) {}

  /** A revision, with its reported total if it has a result. */
  public record ReportToDate(
      UUID submission, int revision, String status, @Nullable BigDecimal total) {}

  static YearToDate of(
      YearCalculator.Calculated calculated, @Nullable ReportToDate report, Language language) {
    var loaded = calculated.loaded();
    var records = loaded.records();
    var year = loaded.year();
    var output =
        year.output().map(YearToDate::item).map(item -> new Amount(item.total(), item.unit()));
    var made = output.map(amount -> Fraction.of(amount.value())).filter(sum -> sum.signum() > 0);
    var intensity =
        calculated
            .result()
            .flatMap(result -> made.map(sum -> total(result).over(sum).shortened(2 * PLACES)));
    return new YearToDate(
        records.year(),
        records.method(),
        year.through(),
        loaded.activity(),
        calculated.result().map(result -> result.in(language)).orElse(null),
        calculated.errors().stream().map(fault -> fault.in(language)).toList(),
        year.findings().all().stream().map(finding -> finding.in(language)).toList(),
        forecast(calculated, language).orElse(null),
        year.items().stream().map(YearToDate::item).toList(),
        output.orElse(null),
        intensity.orElse(null),
        loaded
            .lastYear()
            .map(last -> new LastYearTotals(last.totals(), last.monthly()))
            .orElse(null),
        records.targets().orElse(null),
        records.targets().map(StoredTargets::tag).orElse(null),
        report);
  }

  static Optional<Forecast> forecast(YearCalculator.Calculated calculated, Language language) {
    var loaded = calculated.loaded();
    var year = loaded.year();
    var output = year.output();
    var unit = output.map(item -> item.measure().size()).orElse(Fraction.ONE);
    var made = new HashMap<Integer, Fraction>();
    output.ifPresent(
        item ->
            item.byMonth()
                .forEach((month, usages) -> made.put(month, YearItem.sum(usages).over(unit))));
    var dimension = output.map(YearItem::dimension).orElse(null);
    var planned =
        loaded
            .records()
            .targets()
            .map(StoredTargets::plannedOutput)
            .filter(plan -> plan.measure().dimension() == dimension)
            .map(plan -> plan.exact().over(unit));
    var seasons =
        loaded
            .lastYear()
            .map(CalculationResult::monthly)
            .filter(YearToDate::showsSeasons)
            .map(YearToDate::byMonth)
            .orElse(Map.of());
    return calculated
        .result()
        .map(CalculationResult::monthly)
        .map(
            monthly ->
                Forecast.of(
                    new Forecast.Inputs(
                        year.firstDay(),
                        year.beginsDaily(),
                        requireNonNull(year.through()),
                        byMonth(monthly),
                        Fraction.of(monthly.undated()),
                        seasons,
                        made,
                        planned),
                    language));
  }

  /** Twelve months that hold most of a year's tonnes show its seasons. */
  private static boolean showsSeasons(MonthlyTotals monthly) {
    return monthly.months().size() == 12
        && Fraction.sum(List.copyOf(byMonth(monthly).values()))
            .isAbove(Fraction.of(monthly.undated()));
  }

  private static Map<Integer, Fraction> byMonth(MonthlyTotals monthly) {
    return monthly.months().stream()
        .collect(
            Collectors.toMap(MonthlyTotals.MonthTotal::month, month -> Fraction.of(month.total())));
  }

  private static Fraction total(CalculationResult result) {
    return Fraction.of(requireNonNull(result.totals().get("total")));
  }

  private static ItemToDate item(YearItem item) {
    var measure = item.measure();
    var months = new TreeMap<Integer, BigDecimal>();
    item.byMonth()
        .forEach((month, usages) -> months.put(month, YearItem.in(measure, YearItem.sum(usages))));
    var line =
        item.slot() == null
            ? requireNonNullElse(item.first().line(), "")
            : item.slot().holder().id();
    return new ItemToDate(
        line,
        item.first().kind(),
        item.first().name(),
        measure.unit().symbol(),
        months,
        YearItem.in(measure, YearItem.sum(item.usages())));
  }
}

package dev.kilnledger.calculation.engine;

import dev.kilnledger.binding.Numeral;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.calculation.methods.Boundary;
import dev.kilnledger.calculation.methods.Report;
import dev.kilnledger.calculation.worksheet.Series;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.MonthlyTotals;
import dev.kilnledger.contracts.results.NotCounted;
import dev.kilnledger.contracts.results.Parameter;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Graph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a method's report and its worksheet as the result that clients see. */
final class ResultWriter {
  /** Raised whenever the same request and editions could give another graph or other findings. */
  static final String ENGINE = "1.1.0";

  private static final int PLACES = 6;

  private ResultWriter() {}

  static CalculationResult of(
      String method, Report report, Worksheet sheet, Reading<?> reading, boolean traced) {
    Trace trace = null;
    // Joining the remarks to their figures also flags those that bear on none.
    if (traced || !reading.remarks().isEmpty()) {
      var graph = new Graph(sheet.named());
      var variables = Variables.of(sheet, reading, graph);
      trace = traced ? Trace.of(graph, sheet.entries(), variables) : null;
    }
    var whole = part(report.whole());
    var adjustments = sheet.adjustments();
    var parameters =
        report.tiers().isEmpty()
            ? null
            : sheet.standings().stream()
                .map(
                    standing ->
                        new Parameter(
                            standing.name(),
                            Spelling.of(standing.obtained()),
                            report.tiers().get(standing.name())))
                .toList();
    return new CalculationResult(
        method,
        sheet.year(),
        whole.totals(),
        whole.reported(),
        parts(report.lines()),
        parts(report.facilities()),
        report.production() == null ? null : part(report.production()),
        monthly(report.whole().emissions(), report.whole().sources()),
        report.gridFactor(),
        parameters,
        sheet.findings(),
        notCounted(sheet, reading),
        sheet.factors().ids(),
        ENGINE,
        trace,
        adjustments.isEmpty() ? null : adjustments);
  }

  private static @Nullable List<Part> parts(@Nullable List<Boundary> boundaries) {
    return boundaries == null ? null : boundaries.stream().map(ResultWriter::part).toList();
  }

  private static Part part(Boundary boundary) {
    var output = boundary.output();
    return new Part(
        boundary.id(),
        boundary.name(),
        decimals(boundary.totals()),
        decimals(boundary.reported()),
        output == null ? null : new Amount(decimal(output), output.unit().symbol()),
        monthly(boundary.emissions(), Map.of()),
        boundary.crossChecks().isEmpty() ? null : decimals(boundary.crossChecks()));
  }

  private static @Nullable MonthlyTotals monthly(Series emissions, Map<String, Series> sources) {
    if (!emissions.isMonthly()) {
      return null;
    }
    var months =
        emissions.months().entrySet().stream()
            .map(
                month ->
                    new MonthlyTotals.MonthTotal(
                        month.getKey(),
                        decimal(month.getValue()),
                        inMonth(sources, month.getKey())))
            .toList();
    var dated = Fraction.sum(emissions.months().values().stream().map(Figure::value).toList());
    return new MonthlyTotals(months, emissions.year().value().minus(dated).shortened(PLACES));
  }

  private static @Nullable Map<String, BigDecimal> inMonth(Map<String, Series> sources, int month) {
    var found = new LinkedHashMap<String, BigDecimal>();
    sources.forEach(
        (key, series) -> {
          var figure = series.months().get(month);
          if (figure != null) {
            found.put(key, decimal(figure));
          }
        });
    return found.isEmpty() ? null : found;
  }

  private static Map<String, BigDecimal> decimals(Map<String, Figure> figures) {
    var decimals = new LinkedHashMap<String, BigDecimal>();
    figures.forEach((key, figure) -> decimals.put(key, decimal(figure)));
    return decimals;
  }

  private static BigDecimal decimal(Figure figure) {
    return figure
        .places()
        .map(figure.value()::rounded)
        .orElseGet(() -> figure.value().shortened(PLACES));
  }

  /**
   * What the method listed, then every other number of the request that is no leaf of the graph.
   */
  private static List<NotCounted> notCounted(Worksheet sheet, Reading<?> reading) {

    var all = new ArrayList<>(sheet.notCounted());
    var listed = all.stream().map(NotCounted::pointer).collect(Collectors.toSet());
    Predicate<Figure> graph = sheet.weight()::holds;
    Predicate<Numeral> unlisted =
        number -> !number.isIn(graph) && !listed.contains(StableName.parent(number.pointer()));
    for (var quantity : reading.quantities()) {
      if (unlisted.test(quantity.number())) {
        var amount = new Amount(quantity.value(), quantity.measure().unit().symbol());
        all.add(new NotCounted(quantity.pointer(), "no-effect", null, amount));
      }
    }
    for (var numeral : reading.numerals()) {
      if (unlisted.test(numeral)) {
        all.add(new NotCounted(numeral.pointer(), "no-effect", null, null));
      }
    }
    sheet.weight().addListed(all.size());
    return all;
  }
}

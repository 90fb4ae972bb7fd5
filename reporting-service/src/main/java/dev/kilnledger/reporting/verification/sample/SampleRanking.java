package dev.kilnledger.reporting.verification.sample;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.StatedValues;
import dev.kilnledger.reporting.verification.workpaper.PlantRecords;
import dev.kilnledger.reporting.verification.workpaper.SampleRound;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ranks a revision's stated values by their tonnes, their uncertainty, their lack of evidence and
 * their oddness.
 */
final class SampleRanking {
  /** An effect below this is what is left when two cancel. */
  private static final BigDecimal NOTHING = new BigDecimal("1e-9");

  /** The weights are this project's own. A stated uncertainty of 5 % or more doubles a score. */
  private static final BigDecimal DOUBLING_PERCENT = BigDecimal.valueOf(5);

  private static final BigDecimal UNCERTAIN_PERCENT = BigDecimal.valueOf(2);
  private static final BigDecimal WITHOUT_EVIDENCE = BigDecimal.valueOf(2);
  private static final BigDecimal IF_ODD = BigDecimal.valueOf(3);

  private final ResultIndex index;
  private final PlantRecords records;
  private final Set<String> warned;
  private final Slopes total;
  private final Slopes amounts;
  private final Slopes outputs;
  private final Slopes lines;

  private SampleRanking(
      CalculationResult result, ResultIndex index, PlantResult typed, PlantRecords records) {
    this.index = index;
    this.records = records;
    warned =
        result.findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO)
            .map(Finding::pointer)
            .collect(Collectors.toSet());
    var graph = index.graph();
    var whole = Map.of(graph.get("totals/total"), BigDecimal.ONE);
    total = new Slopes(graph, whole, figure -> true);
    amounts = new Slopes(graph, whole, figure -> !StatedValues.isRatio(figure.unit().symbol()));
    var made = new HashMap<Figure, BigDecimal>();
    typed.parts().stream()
        .flatMap(part -> part.products().stream())
        .flatMap(product -> graph.find(product.output().name()).stream())
        .filter(output -> Slopes.decimal(output.value()).signum() != 0)
        .forEach(
            output ->
                made.put(
                    output, BigDecimal.ONE.divide(Slopes.decimal(output.value()), Slopes.DIGITS)));
    outputs = new Slopes(graph, made, figure -> true);
    var ofLines = new HashMap<Figure, BigDecimal>();
    for (var line : typed.lines().keySet()) {
      index.find(line.name(), "totals/total").ifPresent(sum -> ofLines.put(sum, BigDecimal.ONE));
    }
    lines = new Slopes(graph, ofLines, figure -> true);
  }

  /** In the order of the graph. A value that moves no total and no output is left out. */
  static List<SampleCandidate> of(
      CalculationResult result,
      ResultIndex index,
      Collection<StatedValue> values,
      PlantResult typed,
      PlantRecords records) {
    var ranking = new SampleRanking(result, index, typed, records);
    var series = new HashMap<String, ValueSeries>();
    values.stream()
        .collect(Collectors.groupingBy(SampleRanking::seriesOf))
        .forEach(
            (key, alike) ->
                series.put(key, ValueSeries.of(alike.stream().map(StatedValue::value).toList())));
    return values.stream()
        .flatMap(value -> ranking.rank(value, requireNonNull(series.get(seriesOf(value)))).stream())
        .toList();
  }

  private static String seriesOf(StatedValue value) {
    return value.series() + " " + value.amount().unit();
  }

  private Optional<SampleCandidate> rank(StatedValue stated, ValueSeries series) {
    var value = Slopes.decimal(stated.value());
    // A month that is stated too low weighs as much as a usual one.
    var size = value.abs().max(Slopes.decimal(series.median()));
    Predicate<Slopes> moves =
        slopes -> slopes.of(stated).multiply(size).abs().compareTo(NOTHING) > 0;
    var slopes = Stream.of(total, outputs, lines).filter(moves).findFirst();
    if (slopes.isEmpty()) {
      return Optional.empty();
    }
    var stratum =
        moves.test(total)
            ? (moves.test(amounts) ? SampleRound.Stratum.AMOUNTS : SampleRound.Stratum.TESTS)
            : (moves.test(outputs) ? SampleRound.Stratum.OUTPUT : SampleRound.Stratum.LINES);
    var slope = slopes.get().of(stated);
    var uncertainty = uncertainty(stated);
    var surcharge = uncertainty.min(DOUBLING_PERCENT).divide(DOUBLING_PERCENT, Slopes.DIGITS);
    var score = slope.multiply(size).abs().multiply(BigDecimal.ONE.add(surcharge));
    var reasons = new ArrayList<SampleRound.Reason>();
    if (series.isOdd(stated.value()) || isWarnedOf(stated.pointer())) {
      reasons.add(SampleRound.Reason.ODD);
      score = score.multiply(IF_ODD);
    }
    if (uncertainty.compareTo(UNCERTAIN_PERCENT) >= 0) {
      reasons.add(SampleRound.Reason.UNCERTAIN);
    }
    if (!records.hasEvidence(stated.name())) {
      reasons.add(SampleRound.Reason.NO_EVIDENCE);
      score = score.multiply(WITHOUT_EVIDENCE);
    }
    return Optional.of(
        new SampleCandidate(
            stated,
            stratum,
            slope.multiply(value, Slopes.DIGITS),
            score.round(Slopes.DIGITS),
            reasons));
  }

  /** What the plant states for its parameter, or else its meter's accuracy, in %. */
  private BigDecimal uncertainty(StatedValue stated) {
    var parameter = index.variable("", stated.name().yearly());
    return parameter
        .map(Variable::uncertaintyPercent)
        .or(() -> parameter.map(Variable::meterAccuracyPercent))
        .orElse(BigDecimal.ZERO);
  }

  /**
   * At the value itself, or at its month or batch. A warning about a whole entry marks none of its
   * values.
   */
  private boolean isWarnedOf(String pointer) {
    var holder = StableName.parent(pointer);
    return warned.contains(pointer)
        || warned.contains(pointer + "/value")
        || (holder.matches(".*/(months|batches)/\\d+") && warned.contains(holder));
  }
}

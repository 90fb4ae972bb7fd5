package dev.kilnledger.reporting.analysis.uncertainty;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How sure a result is, in one language. Amounts are tCO2, and every interval is of 95 %.
 *
 * <p>A report gets it from {@link Uncertainties#of(CalculationResult, Language)}. NCSC's table 10.8
 * prints {@link #statement} in its first row and {@link #improvements} in its second.
 *
 * @param total the unrounded total, to six places
 * @param summary the finding in words, which says so where the interval is only a lower bound
 * @param sources each of the method's totals for the whole plant
 * @param parts each line, facility or other boundary
 * @param contributions the largest first
 * @param unstated what counts as 0 because nothing is stated, the weightiest first
 * @param ignored uncertainties that were stated and bear on no total
 * @param qualitative the sources of uncertainty that the data shows (§9.1)
 */
public record Uncertainty(
    BigDecimal total,
    String summary,
    Interval propagation,
    Simulated monteCarlo,
    Map<String, Interval> sources,
    List<PartIntervals> parts,
    List<Contribution> contributions,
    List<Unstated> unstated,
    List<Observation> ignored,
    List<Observation> qualitative) {
  /**
   * A total's interval by error propagation.
   *
   * @param percent absent where the value is 0
   * @param unstated how many of its inputs have no stated uncertainty
   */
  @Schema(name = "UncertaintyInterval")
  public record Interval(
      BigDecimal value, @Nullable BigDecimal percent, BigDecimal halfWidth, int unstated) {}

  /** The mean of the trials, and their 2.5th and 97.5th percentiles. */
  @Schema(name = "MonteCarlo")
  public record Simulated(
      BigDecimal mean, BigDecimal lower, BigDecimal upper, int trials, long seed) {}

  /** The totals of the boundary with this stable name, {@code total} among them. */
  @Schema(name = "UncertaintyOfPart")
  public record PartIntervals(
      String name, @Nullable String id, String title, Map<String, Interval> sources) {}

  /**
   * What one uncertain input does to the total.
   *
   * @param pointers every field that shares this input, {@code pointer} among them
   * @param basis {@code stated}, {@code samples} or {@code meter}
   * @param sharePercent of the total's variance
   */
  @Schema(name = "UncertaintyContribution")
  public record Contribution(
      @Nullable String name,
      String label,
      String pointer,
      List<String> pointers,
      BigDecimal uncertaintyPercent,
      String basis,
      String distribution,
      BigDecimal halfWidth,
      BigDecimal sharePercent,
      @Nullable Improvement improvement) {}

  /**
   * The total's uncertainty, in %, if one input were known better.
   *
   * @param action {@code better-meter}, {@code test}, {@code better-test} or {@code more-samples}
   */
  @Schema(name = "UncertaintyImprovement")
  public record Improvement(
      String action, BigDecimal percentIfHalved, BigDecimal percentIfExact, String message) {}

  /**
   * An input without a stated uncertainty.
   *
   * @param tonnesPerPercent by how much 1 % of it moves the total
   */
  @Schema(name = "UnstatedUncertainty")
  public record Unstated(
      @Nullable String name,
      String label,
      String pointer,
      List<String> pointers,
      BigDecimal tonnesPerPercent) {}

  /**
   * Something that the data shows.
   *
   * @param kind of §9.1's sources: {@code emission-sources}, {@code activity-data}, {@code
   *     emission-factors} or {@code measurement}
   */
  @Schema(name = "UncertaintyObservation")
  public record Observation(@Nullable String kind, String code, String pointer, String message) {}

  /** The paragraphs of the analysis: the figures, then what the data shows. */
  public List<String> statement() {
    return Stream.concat(Stream.of(summary), qualitative.stream().map(Observation::message))
        .distinct()
        .toList();
  }

  /** What better data would bring, the most first. */
  public List<String> improvements() {
    return contributions.stream()
        .flatMap(each -> Stream.ofNullable(each.improvement()))
        .map(Improvement::message)
        .toList();
  }
}

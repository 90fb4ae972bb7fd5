package dev.kilnledger.reporting.analysis.uncertainty;

import static dev.kilnledger.reporting.analysis.uncertainty.Sketch.leaf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainty.Contribution;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainty.Observation;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainty.Unstated;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintiesTest {
  private final Sketch sketch = new Sketch();

  /** Propagation exactly, and the trials' half-width to 1.5 % of it. */
  private static void assertPercent(Uncertainty found, String percent) {
    assertThat(found.propagation().percent()).isEqualByComparingTo(percent);
    double halfWidth = found.total().abs().doubleValue() * Double.parseDouble(percent) / 100;
    assertThat(found.monteCarlo().upper().subtract(found.monteCarlo().lower()).doubleValue() / 2)
        .isCloseTo(halfWidth, within(0.015 * halfWidth));
    assertThat(found.monteCarlo().mean().doubleValue())
        .isCloseTo(found.total().doubleValue(), within(0.02 * halfWidth));
  }

  @Test
  void percentagesOfAProductAddInSquares() {
    assertPercent(
        sketch.assess(sketch.tonnes("a", "100", "3").times(sketch.ratio("b", "7", "4"))), "5");
  }

  @Test
  void percentagesOfAQuotientAddInSquares() {
    assertPercent(
        sketch.assess(sketch.tonnes("a", "100", "0.3").over(sketch.ratio("b", "7", "0.4"))), "0.5");
  }

  /** √(3² + 4²) = 5 t of −100 t. */
  @Test
  void aDifferenceFollowsFormula94OverItsAbsoluteValue() {
    assertPercent(
        sketch.assess(sketch.tonnes("a", "100", "3").minus(sketch.tonnes("b", "200", "2"))), "5");
  }

  @Test
  void aFigureUsedTwiceIsOneVariableAndItsLargestMarkCounts() {
    var shared = sketch.mark(sketch.ratio("a", "2", "1"), "b", "3", null, null, List.of());
    var found =
        sketch.assess(
            sketch
                .tonnes("x", "10", "0")
                .times(shared)
                .plus(sketch.tonnes("y", "30", "0").times(shared)));
    assertPercent(found, "3");
    assertThat(found.contributions().get(0).pointers()).containsExactly("/a", "/b");
  }

  @Test
  void oneStatedOnADerivedFigureReplacesThoseBeneathAndSaysSo() {
    var sum = sketch.tonnes("a", "100", "50").plus(sketch.tonnes("b", "100", "50"));
    var found = sketch.assess(sketch.mark(sum, "sum", "2", null, null, List.of()));
    assertPercent(found, "2");
    assertThat(found.ignored()).extracting(Observation::pointer).containsExactly("/a", "/b");
  }

  @Test
  void onlyTheHighestOfSeveralCounts() {
    assertPercent(
        sketch.assess(
            Figure.highest(List.of(sketch.tonnes("a", "50", "9"), sketch.tonnes("b", "100", "2")))),
        "2");
  }

  @Test
  void whatIsSetAsideCountsForNothing() {
    assertPercent(
        sketch.assess(
            sketch.tonnes("a", "50", "1").insteadOf(List.of(sketch.tonnes("b", "100", "9")))),
        "1");
  }

  @ParameterizedTest
  @CsvSource({", 1.5, meter", "0.5, 0.5, stated"})
  void aMeterStandsInOnlyForAnUnstatedUncertainty(String stated, String percent, String basis) {
    var found =
        sketch.assess(sketch.mark(leaf("/a", "100", "t"), "a", stated, "1.5", null, List.of()));
    assertPercent(found, percent);
    assertThat(found.contributions()).extracting(Contribution::basis).containsExactly(basis);
  }

  /** 3 t as stated, and 2 % of the other 200 t together. */
  @Test
  void besideAStatedPartAMeterCoversTheOtherReadings() {
    var stated = sketch.mark(leaf("/a", "300", "t"), "a", "1", null, null, List.of());
    var sum = stated.plus(leaf("/b", "150", "t")).plus(leaf("/c", "50", "t"));
    assertPercent(sketch.assess(sketch.mark(sum, "sum", null, "2", null, List.of())), "1");
  }

  @Test
  void samplesStandAsAnUncertainty() {
    var found =
        sketch.assess(
            sketch.mark(
                leaf("/a", "22.14", "t"),
                "a",
                null,
                null,
                null,
                List.of("22.1", "21.7", "22.6", "21.9", "22.4")));
    assertPercent(found, "2.045278");
  }

  @Test
  void aSingleSampleLeavesItsValueUnstatedAndSaysWhy() {
    var found =
        sketch.assess(sketch.mark(leaf("/a", "22", "t"), "a", null, null, null, List.of("22")));
    assertThat(found.ignored())
        .extracting(Observation::code)
        .containsExactly("samples-without-interval");
    assertThat(found.unstated()).extracting(Unstated::pointer).containsExactly("/a");
    assertThat(found.summary()).contains("does not mean that it is certain");
  }

  @Test
  void ofAPartlyStatedAmountTheOtherPartsAreListed() {
    var balance =
        sketch
            .mark(leaf("/bought", "300", "t"), "bought", "1", null, null, List.of())
            .minus(leaf("/closing", "100", "t"));
    var found = sketch.assess(sketch.mark(balance, "used", null, null, null, List.of()));
    assertPercent(found, "1.5");
    assertThat(found.unstated())
        .extracting(Unstated::pointer, Unstated::tonnesPerPercent)
        .containsExactly(tuple("/closing", BigDecimal.ONE));
  }

  /** Of a lognormal with σ² = ln(1 + (0.5 / 1.96)²), the ends are exp(−σ²/2 ∓ 1.96σ). */
  @ParameterizedTest
  @CsvSource({
    "normal, 50, 150",
    "uniform, 50, 150",
    "triangular, 50, 150",
    "lognormal, 59.24, 158.50"
  })
  void everyDistributionKeepsTheMeanAndHasItsOwnInterval(
      String distribution, double lower, double upper) {
    var found =
        sketch.assess(
            sketch.mark(leaf("/a", "100", "t"), "a", "50", null, distribution, List.of()),
            new Trials(1_000_000, 1));
    assertThat(found.monteCarlo().mean().doubleValue()).isCloseTo(100, within(0.1));
    assertThat(found.monteCarlo().lower().doubleValue()).isCloseTo(lower, within(0.3));
    assertThat(found.monteCarlo().upper().doubleValue()).isCloseTo(upper, within(0.3));
  }

  /**
   * Two uniforms of ±50 / 0.95 add up to a triangle, whose 95 % lie within (1 − √0.05) of twice
   * that.
   */
  @Test
  void twoUniformsAddUpToATriangle() {
    var one = sketch.mark(leaf("/a", "100", "t"), "a", "50", null, "uniform", List.of());
    var other = sketch.mark(leaf("/b", "100", "t"), "b", "50", null, "uniform", List.of());
    var plain = sketch.assess(one.plus(other), new Trials(1_000_000, 1));
    double reach = 50 / 0.95;
    // Each is uniform within ±reach, so the sum exceeds x with probability (2·reach − x)² /
    // (8·reach²).
    assertThat(plain.monteCarlo().upper().doubleValue())
        .isCloseTo(200 + 2 * reach - Math.sqrt(0.2) * reach, within(0.3));
  }

  @Test
  void aSeedRepeatsOnAnyThreadAndAnotherDiffers() {
    var total = sketch.tonnes("a", "100", "3").times(sketch.ratio("b", "7", "4"));
    var first = sketch.assess(total);
    assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> sketch.assess(total)).toList())
        .containsOnly(first);
    assertThat(sketch.assess(total, Trials.of(null, 2L)).monteCarlo().lower())
        .isNotEqualTo(first.monteCarlo().lower());
  }

  /** Halved, √(3² + 2²) = 3.605551 is left; removed, 3. */
  @Test
  void contributionsAreRankedWithWhatBetterDataWouldBring() {
    var found = sketch.assess(sketch.tonnes("a", "100", "3").times(sketch.ratio("b", "7", "4")));
    assertThat(found.contributions())
        .extracting(Contribution::pointer, each -> each.sharePercent().toString())
        .containsExactly(tuple("/b", "64"), tuple("/a", "36"));
    assertThat(found.contributions().get(0).improvement().percentIfHalved()).isEqualTo("3.605551");
    assertThat(found.contributions().get(0).improvement().percentIfExact()).isEqualTo("3");
  }

  @Test
  void aTotalOfZeroHasAnIntervalInTonnesAndNoPercent() {
    var found = sketch.assess(sketch.tonnes("a", "100", "3").minus(sketch.tonnes("b", "100", "4")));
    assertThat(found.propagation().percent()).isNull();
    assertThat(found.propagation().halfWidth()).isEqualTo("5");
    assertThat(found.improvements()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 999, 1_000_001, 1_000_000_000_000L})
  void trialsOutOfRangeAreRefused(long count) {
    assertThatThrownBy(() -> Trials.of(count, null))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("422 trials-out-of-range");
  }

  @Test
  void aLargeGraphGetsFewerTrialsUnlessANumberWasAskedFor() {
    assertThat(Trials.USUAL.countFor(100_000)).isEqualTo(20_000);
    assertThatThrownBy(() -> new Trials(100_000, 1).countFor(100_000))
        .hasMessageContaining("to 20000");
  }
}

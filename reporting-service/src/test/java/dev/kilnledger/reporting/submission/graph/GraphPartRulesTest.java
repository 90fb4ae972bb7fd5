package dev.kilnledger.reporting.submission.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.contracts.trace.TraceFigure;
import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.http.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphPartRulesTest {
  /**
   * Ids 0 to 2,999 are the batches of a month, 3,000 is the month, 3,001 a factor, 3,002 the total.
   */
  private final Trace large = plant(3_000);

  @Test
  void aSmallGraphComesWholeAndALargeOneWithoutItsMonths() {
    assertThat(GraphPartRules.overview(plant(5)).figures()).hasSize(8);
    assertThat(GraphPartRules.overview(large).size()).isEqualTo(3_003);
    assertThat(ids(GraphPartRules.overview(large))).containsExactly(3_002);
    assertThat(ids(GraphPartRules.monthsOf(large, "coal"))).containsExactly(3_000);
    assertThatThrownBy(() -> GraphPartRules.monthsOf(large, "coa")).isInstanceOf(Problem.class);
  }

  @Test
  void theNamedFiguresComeWithTheirMonthsAndWithoutTheBatches() {
    assertThat(ids(GraphPartRules.allNamed(large))).containsExactly(3_000, 3_002);
  }

  @Test
  void aLongSumHasItsTermsOnlyWhenItIsTheFigureThatIsOpened() {
    assertThat(ids(GraphPartRules.around(large, 3_002))).containsExactly(3_000, 3_001, 3_002);
    assertThat(ids(GraphPartRules.around(large, 3_000))).hasSize(3_002).doesNotContain(3_001);
  }

  @Test
  void aLeafComesWithTheNearestNamedFigureThatUsesIt() {
    assertThat(ids(GraphPartRules.around(large, 7))).containsExactly(7, 3_000);
  }

  @Test
  void anIdBeyondTheGraphIsNotFound() {
    for (int id : List.of(-1, 3_003)) {
      assertThatThrownBy(() -> GraphPartRules.around(large, id))
          .isInstanceOfSatisfying(
              Problem.class, problem -> assertThat(problem.status()).isEqualTo(404));
    }
  }

  private static Trace plant(int batches) {
    var masses =
        IntStream.range(0, batches)
            .mapToObj(i -> new Figure(Fraction.ONE, Unit.TONNES, new Origin.Input("/" + i), null))
            .toList();
    var month = named("coal/month[1]/mass", Figure.sum(Unit.TONNES, masses));
    var total = named("total", month.times(Figure.constant("2", "tCO2/t", "made up")));
    return Trace.of(new Graph(List.of(total)), List.of(), List.of());
  }

  private static Figure named(String name, Figure figure) {
    return figure.named(new Caption(name, Text.of(name), null, null));
  }

  private static List<Integer> ids(GraphPart part) {
    return part.figures().stream().map(TraceFigure::id).toList();
  }
}

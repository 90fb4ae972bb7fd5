package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class FigureTest {
  private static final Caption NAME = new Caption("heat", Text.of("heat"), null, null);

  private final Figure coal = Figure.constant("3", "t", "test");
  private final Figure ncv = Figure.constant("11/3", "GJ/t", "test");

  @Test
  void unitsCancelInAProduct() {
    assertThat(coal.times(ncv).times(Figure.constant("50", "%", "test").share()))
        .hasToString("5.5 GJ");
  }

  @Test
  void unlikeUnitsDoNotAdd() {
    assertThatThrownBy(() -> coal.plus(ncv)).hasMessageContaining("GJ/t and t");
  }

  @Test
  void aWholeNumberIsNotRoundedUp() {
    assertThat(coal.times(ncv).roundedUp()).hasToString("11 GJ");
    assertThat(coal.times(ncv).plus(Figure.constant("1e-30", "GJ", "test")).roundedUp())
        .hasToString("12 GJ");
  }

  @Test
  void aLeafThatIsNamedStaysOneVariable() {
    var graph = new Graph(List.of(coal.named(NAME), coal.times(ncv)));

    assertThat(graph.figures())
        .filteredOn(figure -> figure.origin().operands().isEmpty())
        .containsExactly(coal, ncv);
  }

  @Test
  void twoFiguresCannotShareAName() {
    assertThatThrownBy(() -> new Graph(List.of(coal.named(NAME), ncv.named(NAME))))
        .hasMessageContaining("heat");
  }

  @Test
  void evaluatingAgainFindsAValueThatWasChanged() {
    var honest = coal.times(ncv);
    var changed = new Figure(Fraction.of(10), honest.unit(), honest.origin(), null);

    assertThat(new Graph(List.of(honest, changed)).misstated()).containsExactly(changed);
  }
}

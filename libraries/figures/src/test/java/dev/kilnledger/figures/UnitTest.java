package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnitTest {
  /** Units are made once and kept, so only symbols that are new go through the making. */
  private final String a = "a" + UUID.randomUUID();

  private final String b = "b" + UUID.randomUUID();

  @Test
  void aSymbolIsWrittenInOneOrderAndCancels() {
    assertThat(Unit.of(b + "·" + a + "/t")).hasToString(a + "·" + b + "/t");
    assertThat(Unit.of(a + "·" + b + "/" + b)).isSameAs(Unit.of(a));
    assertThat(Unit.of("1/" + b + "/" + a)).hasToString("1/" + a + "·" + b);
    assertThat(Unit.of(a + "/" + a)).isSameAs(Unit.ONE);
  }

  @Test
  void productsAndQuotientsAddAndTakeOffPowers() {
    var rate = Unit.of(a + "/" + b);

    assertThat(rate.times(Unit.of(b))).isSameAs(Unit.of(a));
    assertThat(rate.over(Unit.of(b))).hasToString(a + "/" + b + "·" + b);
    assertThat(rate.times(rate).over(rate)).isSameAs(rate);
  }
}

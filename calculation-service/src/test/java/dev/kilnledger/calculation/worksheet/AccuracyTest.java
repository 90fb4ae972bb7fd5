package dev.kilnledger.calculation.worksheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
  @ParameterizedTest
  @CsvSource({"true, true, true", "true, false, false", "false, true, false"})
  void readingsFromTwoMetersAreCalibratedOnlyIfBothAre(boolean fine, boolean coarse, boolean both) {
    var worst = new Accuracy(BigDecimal.ONE, fine).worst(new Accuracy(BigDecimal.TEN, coarse));

    assertThat(worst).isEqualTo(new Accuracy(BigDecimal.TEN, both));
  }
}

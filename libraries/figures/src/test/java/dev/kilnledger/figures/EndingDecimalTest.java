package dev.kilnledger.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class EndingDecimalTest {
  /** 1/5ⁿ is 2ⁿ/10ⁿ. 5¹⁷⁶³ is about the longest denominator that is looked at. */
  @Test
  void everyPowerOfFiveEndsAndItsOddNeighbourDoesNot() {
    for (int n = 0; n <= 1763; n++) {
      var power = BigInteger.valueOf(5).pow(n);

      assertThat(reciprocal(power).decimal()).contains(new BigDecimal(BigInteger.TWO.pow(n), n));
      assertThat(reciprocal(power.add(BigInteger.TWO)).decimal()).isEmpty();
    }
  }

  private static Fraction reciprocal(BigInteger whole) {
    return Fraction.ONE.over(Fraction.of(new BigDecimal(whole)));
  }
}

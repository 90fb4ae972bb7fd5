package dev.kilnledger.calculation.sources.heat;

import com.hummeling.if97.IF97;
import dev.kilnledger.figures.Fraction;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The enthalpy of steam by IAPWS-IF97. This is the one place where a figure passes through doubles.
 */
final class SteamTable {
  private static final IF97 TABLE = new IF97();
  private static final double ZERO_CELSIUS = 273.15;

  /** A thermometer on saturated steam often reads a little low. */
  private static final double TOLERANCE_KELVIN = 2;

  /** Far below the table's own accuracy, and far above the last bits in which machines differ. */
  private static final int PLACES = 6;

  private static final Fraction LOWEST_MPA = Fraction.parse("0.001");
  private static final Fraction HIGHEST_MPA = Fraction.parse("22");

  private SteamTable() {}

  /** From just above the triple point to just below the critical point. */
  static boolean covers(Fraction absoluteMpa) {
    return !absoluteMpa.isBelow(LOWEST_MPA) && !absoluteMpa.isAbove(HIGHEST_MPA);
  }

  static BigDecimal boilingCelsius(Fraction absoluteMpa) {
    return BigDecimal.valueOf(TABLE.saturationTemperatureP(approximate(absoluteMpa)) - ZERO_CELSIUS)
        .setScale(1, RoundingMode.HALF_UP);
  }

  /** In kJ/kg: saturated unless it is hotter, and none if it is so much colder that it is water. */
  static Optional<Fraction> enthalpy(Fraction absoluteMpa, @Nullable Fraction celsius) {
    double pressure = approximate(absoluteMpa);
    double boiling = TABLE.saturationTemperatureP(pressure);
    double kelvin = celsius == null ? boiling : approximate(celsius) + ZERO_CELSIUS;
    if (kelvin < boiling - TOLERANCE_KELVIN) {
      return Optional.empty();
    }
    double saturated = TABLE.specificEnthalpySaturatedVapourP(pressure);
    // Close to saturation the library can answer for the liquid, which is far lower.
    double enthalpy =
        kelvin <= boiling
            ? saturated
            : Math.max(saturated, TABLE.specificEnthalpyPT(pressure, kelvin));
    return Optional.of(
        Fraction.of(BigDecimal.valueOf(enthalpy).setScale(PLACES, RoundingMode.HALF_UP)));
  }

  private static double approximate(Fraction value) {
    return value.rounded(15).doubleValue();
  }
}

package dev.kilnledger.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The unit of a figure, as symbols and their powers. Products cancel, so t × GJ/t is GJ, and a
 * formula that adds unlike units fails instead of giving a number.
 */
public final class Unit {
  private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

  public static final Unit ONE = of("1");
  public static final Unit PERCENT = of("%");
  public static final Unit TONNES = of("t");
  public static final Unit TONNES_CO2 = of("tCO2");

  private final SortedMap<String, Integer> powers;
  private final String symbol;
  private final Map<Unit, Unit> products = new ConcurrentHashMap<>();
  private final Map<Unit, Unit> quotients = new ConcurrentHashMap<>();

  private Unit(SortedMap<String, Integer> powers, String symbol) {
    this.powers = powers;
    this.symbol = symbol;
  }

  /** From a symbol such as {@code GJ/t} or {@code t·%}. Users' spellings go through Measure. */
  public static Unit of(String symbol) {
    var known = KNOWN.get(symbol);
    if (known != null) {
      return known;
    }
    var powers = new TreeMap<String, Integer>();
    var sides = symbol.split("/", -1);
    for (int side = 0; side < sides.length; side++) {
      for (var atom : sides[side].split("·", -1)) {
        if (!atom.equals("1")) {
          powers.merge(atom, side == 0 ? 1 : -1, Integer::sum);
        }
      }
    }
    return of(powers);
  }

  private static Unit of(SortedMap<String, Integer> powers) {
    powers.values().removeIf(power -> power == 0);
    var above = new ArrayList<String>();
    var below = new ArrayList<String>();
    powers.forEach(
        (atom, power) ->
            (power > 0 ? above : below).addAll(Collections.nCopies(Math.abs(power), atom)));
    var symbol =
        (above.isEmpty() ? "1" : String.join("·", above))
            + (below.isEmpty() ? "" : "/" + String.join("·", below));
    return KNOWN.computeIfAbsent(symbol, key -> new Unit(powers, key));
  }

  public Unit times(Unit other) {
    return combined(other, 1, products);
  }

  public Unit over(Unit other) {
    return combined(other, -1, quotients);
  }

  private Unit combined(Unit other, int sign, Map<Unit, Unit> earlier) {
    var known = earlier.get(other);
    return known != null ? known : earlier.computeIfAbsent(other, key -> combined(key, sign));
  }

  private Unit combined(Unit other, int sign) {
    var result = new TreeMap<>(powers);
    other.powers.forEach((atom, power) -> result.merge(atom, sign * power, Integer::sum));
    return of(result);
  }

  public String symbol() {
    return symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }
}

package dev.kilnledger.calculation.sources;

import dev.kilnledger.binding.Numeral;
import dev.kilnledger.binding.Quantity;
import dev.kilnledger.calculation.worksheet.ActivityError;
import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import java.util.List;
import java.util.Map;

/** Tells a slip of unit, which is flagged, from a value that cannot be, which is refused. */
public final class Plausibility {
  private static final Fraction FAR = Fraction.of(3);
  private static final Fraction FAR_BELOW = Fraction.of(1, 3);

  /** A ratio to the usual value, and the slip that would explain it. */
  private record Slip(Fraction ratio, Text cause) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(Fraction.parse("4.1868"), new Text("千焦误作千卡", "kJ entered as kcal")),
          new Slip(Fraction.parse("1/4.1868"), new Text("千卡误作千焦", "kcal entered as kJ")),
          new Slip(
              Fraction.of(10),
              new Text(
                  "小数点错位，或每万标立方米的吉焦数误作 MJ/Nm³",
                  "a misplaced point, or GJ per 10⁴ Nm³ entered as MJ/Nm³")),
          new Slip(
              Fraction.of(1, 10),
              new Text(
                  "小数点错位，或 MJ/Nm³ 误作每万标立方米的吉焦数",
                  "a misplaced point, or MJ/Nm³ entered as GJ per 10⁴ Nm³")),
          new Slip(
              Fraction.parse("1000/4.1868"),
              new Text("千卡数误作兆焦或吉焦", "a figure in kcal entered as MJ or GJ")),
          new Slip(
              Fraction.parse("4.1868/1000"),
              new Text("兆焦或吉焦数误作千卡", "a figure in MJ or GJ entered as kcal")),
          new Slip(
              Fraction.of(1000),
              new Text(
                  "单位相差一千倍，如千焦误作兆焦",
                  "a unit a thousand times too large, such as kJ entered as MJ")),
          new Slip(
              Fraction.of(1, 1000),
              new Text(
                  "单位相差一千倍，如兆焦误作千焦",
                  "a unit a thousand times too small, such as MJ entered as kJ")),
          new Slip(Fraction.of(10_000), new Text("漏写或多写了“万”", "a 万 too many or too few")),
          new Slip(Fraction.of(1, 10_000), new Text("漏写或多写了“万”", "a 万 too many or too few")));

  private static final Text OTHER_SLIP =
      new Text("小数点错位或单位有误", "a misplaced point or a wrong unit");
  private static final Text FRACTION_SLIP =
      new Text("小数误作百分数（0.98 应填 98）", "a fraction entered for a percentage (0.98 for 98)");

  private static final Text LARGE_UNIT_SLIP =
      new Text(
          "单位填得过大，如 Nm³ 误作万Nm³、kWh 误作 MWh、kg 误作 t",
          "too large a unit, such as Nm³ entered as 万Nm³, kWh as MWh, or kg as t");

  /**
   * Round figures, each of the order of a whole large works' year. They only decide on a warning.
   */
  private static final Map<Unit, Fraction> LARGE_YEAR =
      Map.of(
          Unit.TONNES,
          Fraction.of(3_000_000),
          Dimension.NORMAL_VOLUME.unit(),
          Fraction.of(150_000),
          Dimension.ELECTRICITY.unit(),
          Fraction.of(1_000_000),
          Dimension.HEAT.unit(),
          Fraction.of(10_000_000));

  private Plausibility() {}

  /** Flags an amount of one entry that is more than three times a large works' year. */
  public static void amount(Figure year, String pointer, Topic topic, Worksheet sheet) {
    var large = LARGE_YEAR.get(year.unit());
    if (large != null && year.value().isAbove(large.times(FAR))) {
      var usual = "≤ " + large.rounded(0).toPlainString() + " " + year.unit().symbol();
      sheet.flag(ActivityFinding.IMPLAUSIBLE_VALUE, topic, pointer, year, usual, LARGE_UNIT_SLIP);
    }
  }

  /** Flags a value that is more than three times off the nearest of several usual ones. */
  public static void compare(
      Figure value, List<Figure> usual, Topic topic, String pointer, Worksheet sheet) {
    Figure nearest = null;
    for (var other : usual) {
      if (other.unit().equals(value.unit())
          && !other.value().isZero()
          && (nearest == null
              || distance(value.value(), other.value())
                  .isBelow(distance(value.value(), nearest.value())))) {
        nearest = other;
      }
    }
    if (nearest != null) {
      compare(value, nearest, topic, pointer, sheet);
    }
  }

  /** From 0 for equal values towards 1, by their ratio alone. */
  private static Fraction distance(Fraction one, Fraction other) {
    return (one.isAbove(other) ? one.minus(other) : other.minus(one)).over(one.plus(other));
  }

  /** Flags a value that is more than three times off the usual one. */
  public static void compare(
      Figure value, Figure usual, Topic topic, String pointer, Worksheet sheet) {
    if (usual.value().isZero() || !usual.unit().equals(value.unit())) {
      return;
    }
    var ratio = value.value().over(usual.value());
    if (ratio.isAbove(FAR) || ratio.isBelow(FAR_BELOW)) {
      sheet.flag(ActivityFinding.IMPLAUSIBLE_VALUE, topic, pointer, value, usual, cause(ratio));
    }
  }

  /** A rate that is near 100 % in practice, such as oxidation, utilisation or calcination. */
  public static Figure rate(Numeral percent, Topic topic, Worksheet sheet) {
    var rate = sheet.leaves().percent(percent);
    var whole = Figure.constant(Fraction.of(100), Unit.PERCENT, "100 %");
    if (rate.value().isAbove(Fraction.ONE)) {
      compare(rate, whole, topic, percent.pointer(), sheet);
    } else {
      sheet.flag(
          ActivityFinding.IMPLAUSIBLE_VALUE, topic, percent.pointer(), rate, whole, FRACTION_SLIP);
    }
    return rate;
  }

  /** Reads a quantity, refusing one above what is physically possible. */
  public static Figure atMost(Quantity quantity, String highest, String unit, Worksheet sheet) {
    var shown = sheet.leaves().of(quantity, Measure.of(unit));
    if (shown.value().isAbove(Fraction.parse(highest))) {
      sheet.refuse(
          ActivityError.IMPOSSIBLE_VALUE.at(quantity.pointer(), shown, highest + " " + unit));
    }
    return sheet.leaves().of(quantity);
  }

  private static Text cause(Fraction ratio) {
    return SLIPS.stream()
        .filter(
            slip -> {
              var off = ratio.over(slip.ratio());
              return off.isAbove(Fraction.of(2, 3)) && off.isBelow(Fraction.of(3, 2));
            })
        .map(Slip::cause)
        .findFirst()
        .orElse(OTHER_SLIP);
  }
}

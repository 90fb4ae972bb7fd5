package dev.kilnledger.calculation.sources.amount;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.calculation.worksheet.ActivityFinding;
import dev.kilnledger.calculation.worksheet.Term;
import dev.kilnledger.calculation.worksheet.Topic;
import dev.kilnledger.calculation.worksheet.Worksheet;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points out months that are missing, or far from the others. */
final class MonthChecks {
  private static final int FEWEST_TO_COMPARE = 4;
  private static final Fraction HIGH = Fraction.of(3);
  private static final Fraction LOW = Fraction.of(1, 6);

  /** Kilns stand still for weeks around the Spring Festival, in January or February. */
  private static final Fraction LOW_IN_WINTER = Fraction.of(1, 100);

  private MonthChecks() {}

  static void check(List<MeterReading> readings, String pointer, Term term, Worksheet sheet) {
    var months = new TreeMap<Integer, MeterReading>();
    for (var reading : readings) {
      if (reading.month() != null) {
        months.put(reading.month(), reading);
      }
    }
    if (months.isEmpty()) {
      return;
    }
    var missing =
        IntStream.rangeClosed(1, 12).boxed().filter(month -> !months.containsKey(month)).toList();
    if (!missing.isEmpty()) {
      sheet.flag(ActivityFinding.MISSING_MONTH, Topic.QUALITY, pointer, term.label(), missing);
    }
    var running =
        months.values().stream()
            .map(MeterReading::amount)
            .filter(amount -> !amount.value().isZero())
            .sorted(Comparator.comparing(Figure::value))
            .toList();
    if (running.size() < FEWEST_TO_COMPARE) {
      return;
    }
    var usual = running.get(running.size() / 2);
    months.forEach(
        (month, reading) -> {
          if (isFar(month, reading.amount().value(), usual.value()) && standsAlone(month, months)) {
            sheet.flag(
                ActivityFinding.UNUSUAL_MONTH,
                Topic.QUALITY,
                reading.pointer(),
                month,
                reading.amount(),
                usual);
          }
        });
  }

  /** A season moves neighbouring months together; a slip moves one. */
  private static boolean standsAlone(int month, Map<Integer, MeterReading> months) {
    var value = requireNonNull(months.get(month)).amount().value();
    return Stream.of(month - 1, month + 1)
        .flatMap(next -> Stream.ofNullable(months.get(next)))
        .map(reading -> reading.amount().value())
        .allMatch(next -> next.isZero() || isFar(month, value, next));
  }

  private static boolean isFar(int month, Fraction value, Fraction other) {
    var ratio = value.over(other);
    return ratio.isAbove(HIGH)
        || (!ratio.isZero() && ratio.isBelow(month <= 2 ? LOW_IN_WINTER : LOW));
  }
}

package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.mapping.Mapping.PeriodDirection;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * What stands beside and above a selected range. A step is one of its rows where the periods run
 * down, and one of its columns where they run across.
 */
final class RangeLabels {
  private static final int MOST_ABOVE = 200;
  private static final int MOST_LEFT = 30;
  private static final Pattern NUMBER = Pattern.compile("[\\d.]+");
  private static final Pattern YEAR_AND_MONTH = Pattern.compile("20\\d\\d\\.?\\d\\d?(?:\\d\\d)?");
  private static final Pattern BARE_MONTH = Pattern.compile("0?[1-9]|1[0-2]");
  private static final Pattern OF_MONTHS = Pattern.compile("(?i)月份?|月度|期间|month");

  private final CellRangeAddress area;
  private final boolean down;
  private final NavigableMap<Integer, Row> rows = new TreeMap<>();
  private final List<Row> above;
  private final Map<Integer, List<String>> tops = new HashMap<>();
  private final Map<String, Optional<Period>> periods = new HashMap<>();
  private final IntFunction<String> bareMonths;

  RangeLabels(SelectedRanges.Located located) {
    area = located.area();
    down = located.runs(PeriodDirection.DOWN);
    located.sheet().rows().forEach(row -> rows.put(row.number(), row));
    above =
        rows.headMap(area.getFirstRow(), false).descendingMap().values().stream()
            .limit(MOST_ABOVE)
            .toList();
    bareMonths = bareMonths();
  }

  int firstStep() {
    return down ? area.getFirstRow() : area.getFirstColumn();
  }

  /** The range's own cells at a step, which may lie past its end. */
  Stream<SheetCell> cells(int step) {
    return down
        ? row(step).own().stream().filter(cell -> area.containsColumn(cell.column()))
        : rows.subMap(area.getFirstRow(), true, area.getLastRow(), true).values().stream()
            .flatMap(row -> Stream.ofNullable(row.at(step)));
  }

  /** A spelt period before a number, which may only look like one. */
  Optional<Period> period(int step) {
    var labels = labels(step, down);
    return firstPeriod(labels.stream().filter(label -> !NUMBER.matcher(label).matches()))
        .or(
            () ->
                firstPeriod(
                    Stream.of(bareMonths.apply(step)).filter(BARE_MONTH.asMatchPredicate())))
        .or(() -> firstPeriod(labels.stream().filter(YEAR_AND_MONTH.asMatchPredicate())));
  }

  private Optional<Period> firstPeriod(Stream<String> labels) {
    return labels.flatMap(label -> parsed(label).stream()).findFirst();
  }

  /** Whether a step holds the sum of other periods. */
  boolean isSum(int step) {
    return isSum(step, down);
  }

  /** Whether a cell holds the sum of the range's other rows or columns in its period. */
  boolean isSumOfParts(Row row, SheetCell cell) {
    return isSum(down ? cell.column() : row.number(), !down);
  }

  private boolean isSum(int index, boolean ofRow) {
    return labels(index, ofRow).stream().anyMatch(label -> Vocabulary.is("sum", label));
  }

  private List<String> labels(int index, boolean ofRow) {
    return ofRow
        ? row(index).cells().stream()
            .filter(cell -> cell.column() < area.getFirstColumn())
            .limit(MOST_LEFT)
            .map(SheetCell::text)
            .toList()
        : tops.computeIfAbsent(index, this::top);
  }

  /** Upwards, as far as the nearest heading: what stands higher may be another table's. */
  private List<String> top(int column) {
    var labels = new ArrayList<String>();
    for (var row : above) {
      var text = row.text(column);
      if (!text.isEmpty()) {
        labels.add(text);
        boolean heading =
            down
                ? Numbers.parse(text).isEmpty()
                : Vocabulary.is("sum", text)
                    || (!NUMBER.matcher(text).matches() && parsed(text).isPresent());
        if (heading) {
          break;
        }
      }
    }
    return labels;
  }

  private Optional<Period> parsed(String label) {
    return periods.computeIfAbsent(
        label,
        key -> Periods.expected(key).filter(period -> !period.isYear() && !period.isDayAlone()));
  }

  /** Bare numbers are months under a heading that says so, or where three count up by one. */
  private IntFunction<String> bareMonths() {
    var named = new ArrayList<IntFunction<String>>();
    var others = new ArrayList<IntFunction<String>>();
    if (down) {
      for (int column : IntStream.range(0, Math.min(area.getFirstColumn(), MOST_LEFT)).toArray()) {
        (labels(column, false).stream().anyMatch(OF_MONTHS.asMatchPredicate()) ? named : others)
            .add(step -> row(step).text(column));
      }
    } else {
      for (var row : above) {
        (labels(row.number(), true).stream().anyMatch(OF_MONTHS.asMatchPredicate())
                ? named
                : others)
            .add(row::text);
      }
    }
    return Stream.concat(named.stream(), others.stream().filter(this::countsUp))
        .findFirst()
        .orElse(step -> "");
  }

  private boolean countsUp(IntFunction<String> line) {
    var months =
        IntStream.range(firstStep(), firstStep() + 3)
            .mapToObj(line)
            .filter(BARE_MONTH.asMatchPredicate())
            .map(Integer::valueOf)
            .toList();
    return months.size() == 3
        && months.get(1) == months.get(0) + 1
        && months.get(2) == months.get(0) + 2;
  }

  private Row row(int number) {
    return rows.getOrDefault(number, new Row(number, List.of()));
  }
}

package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.mapping.Mapping.PeriodDirection;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * The words that could make a range mean something else: its titles, and the labels of its rows.
 */
final class RangeContext {
  static final int MOST = 60;
  private static final int MOST_TITLES = 3;
  private static final int LONGEST = 100;

  private RangeContext() {}

  /** Those that tell most come first. The heading stands so many rows above the range. */
  static Set<String> of(SelectedRanges.Located located, int down) {
    var area = located.area();
    var rows = located.sheet().rows();

    var context = new LinkedHashSet<String>();
    var own = rows.stream().filter(row -> area.containsRow(row.number())).toList();
    if (located.runs(PeriodDirection.DOWN)) {
      context.addAll(sameInEachRow(own, area));
    } else {
      for (var row : own.subList(0, Math.min(own.size(), MOST / 4))) {
        words(row.own().stream().filter(cell -> cell.column() < area.getFirstColumn()))
            .limit(MOST_TITLES)
            .forEach(
                word -> context.add("row " + (row.number() - area.getFirstRow()) + ": " + word));
      }
    }
    // A row with numbers is no title, and may come or go.
    var titles =
        rows.stream()
            .filter(row -> row.number() < area.getFirstRow() - down)
            .filter(
                row -> row.own().stream().noneMatch(cell -> Numbers.parse(cell.text()).isPresent()))
            .flatMap(row -> words(row.own().stream()))
            .toList();
    context.add(
        "units: "
            + titles.stream()
                .map(Units::within)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .limit(MOST_TITLES)
                .toList());
    titles.stream().limit(MOST_TITLES).forEach(title -> context.add("title: " + title));
    return context;
  }

  /** Such as 烟煤 under 品名. A column that varies, as remarks do, says nothing of the whole range. */
  private static List<String> sameInEachRow(List<Row> rows, CellRangeAddress area) {
    var columns = new TreeMap<Integer, Set<String>>();
    for (var cell : rows.stream().flatMap(row -> row.own().stream()).toList()) {
      if (!area.containsColumn(cell.column()) && !Vocabulary.is("sum", cell.text())) {
        var known =
            columns.computeIfAbsent(cell.column() - area.getFirstColumn(), key -> new HashSet<>());
        words(Stream.of(cell)).forEach(known::add);
      }
    }
    return columns.entrySet().stream()
        .filter(column -> column.getValue().size() == 1)
        .map(column -> "column " + column.getKey() + ": " + column.getValue().iterator().next())
        .toList();
  }

  private static Stream<String> words(Stream<SheetCell> cells) {
    return cells
        .filter(SelectedRanges::isWords)
        .map(cell -> Periods.without(cell.text()).strip())
        .map(text -> text.substring(0, Math.min(text.length(), LONGEST)));
  }
}

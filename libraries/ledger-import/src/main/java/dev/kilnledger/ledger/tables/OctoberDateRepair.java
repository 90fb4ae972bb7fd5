package dev.kilnledger.ledger.tables;

import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.SheetCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A spreadsheet turns a typed 2025.10 into 2025.1, which only the months beside it give away. As an
 * amount, the two are the same.
 */
final class OctoberDateRepair {
  private static final Pattern MONTH = Pattern.compile("20\\d\\d\\.\\d\\d?");

  private record Found(int row, SheetCell cell) {}

  private OctoberDateRepair() {}

  static Sheet restored(Sheet sheet) {
    var runs = new HashMap<Integer, List<Found>>();
    for (var row : sheet.rows()) {
      for (var cell : row.cells()) {
        if (cell.text().startsWith(".", 4) && MONTH.matcher(cell.text()).matches()) {
          var found = new Found(row.number(), cell);
          runs.computeIfAbsent(cell.column(), column -> new ArrayList<>()).add(found);
          runs.computeIfAbsent(-row.number(), number -> new ArrayList<>()).add(found);
        }
      }
    }
    var octobers = new HashSet<Found>();
    runs.values().forEach(run -> collect(run, octobers));
    return octobers.isEmpty()
        ? sheet
        : sheet.withCells(
            (row, cell) ->
                octobers.contains(new Found(row.number(), cell))
                    ? cell.withText(cell.text() + "0")
                    : cell);
  }

  private static void collect(List<Found> run, Set<Found> octobers) {
    for (int start = 0, end = 0; start < run.size(); start = end) {
      var text = run.get(start).cell().text();
      while (end < run.size() && run.get(end).cell().text().equals(text)) {
        end++;
      }
      var before = start == 0 ? "" : run.get(start - 1).cell().text();
      var after = end == run.size() ? "" : run.get(end).cell().text();
      if (text.endsWith(".1") && isOctober(text.substring(0, 5), before, after)) {
        octobers.addAll(run.subList(start, end));
      }
    }
  }

  private static boolean isOctober(String year, String before, String after) {
    var september = List.of(year + "9", year + "09");
    var february = List.of(year + "2", year + "02");
    return !february.contains(before)
        && !february.contains(after)
        && (september.contains(before) || september.contains(after) || after.equals(year + "11"));
  }
}

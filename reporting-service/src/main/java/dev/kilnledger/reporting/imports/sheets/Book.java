package dev.kilnledger.reporting.imports.sheets;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.reporting.imports.notes.ImportError;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of a file, sheet after sheet, and counts them against the limits. */
final class Book {
  /** A spreadsheet keeps 15 digits of what is typed, so these give back the decimal. */
  private static final MathContext TYPED = new MathContext(15, RoundingMode.HALF_EVEN);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
  private static final Pattern PADDING = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cf}]");
  private static final int REMEMBERED_TEXTS = 50_000;
  private static final int LONGEST_NUMBER = 40;

  /** How a number is shown, as far as that changes what it means. */
  enum Format {
    PLAIN,
    PERCENT,
    DATE;

    static Format of(int id, @Nullable String pattern) {
      // Chinese editions of Excel keep their own date formats under these numbers.
      boolean chineseDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
      if (chineseDate || DateUtil.isADateFormat(id, pattern)) {
        return DATE;
      }
      return pattern != null && LITERALS.matcher(pattern).replaceAll("").contains("%")
          ? PERCENT
          : PLAIN;
    }
  }

  private final List<Sheet> sheets = new ArrayList<>();
  private final TreeMap<Integer, List<Cell>> rows = new TreeMap<>();
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private boolean from1904;
  private int rowCount;
  private int cellCount;
  private long characters;

  void countDaysFrom1904(boolean so) {
    from1904 = so;
  }

  void number(int row, int column, double value, Format format) {
    if (format == Format.DATE && value >= 1 && value < 200_000) {
      var day = DateUtil.getLocalDateTime(value, from1904, true).toLocalDate();
      add(row, column, Cell.Kind.DATE, day.toString());
    } else if (Double.isFinite(value)) {
      var typed = new BigDecimal(value, TYPED).movePointRight(format == Format.PERCENT ? 2 : 0);
      var plain = typed.stripTrailingZeros().toPlainString();
      var text = plain.length() > LONGEST_NUMBER ? typed.stripTrailingZeros().toString() : plain;
      add(row, column, Cell.Kind.NUMBER, format == Format.PERCENT ? text + "%" : text);
    } else {
      add(row, column, Cell.Kind.TEXT, "#NUM!");
    }
  }

  void add(int row, int column, Cell.Kind kind, String typed) {
    FileLimits.check(typed.length(), FileLimits.CELL_CHARACTERS, ImportError.CELL_TOO_LONG);
    var text = trimmed(typed);
    if (!text.isEmpty()) {
      FileLimits.check(column + 1L, FileLimits.COLUMNS, ImportError.TOO_MANY_COLUMNS);
      put(row, new Cell(column, kind, kept(text), false));
    }
  }

  /** One copy of a text that many cells repeat. */
  String kept(String text) {
    var known = texts.get(text);
    if (known != null) {
      return known;
    }
    characters += text.length();
    FileLimits.check(characters, FileLimits.CHARACTERS, ImportError.TOO_MUCH_TEXT);
    if (texts.size() < REMEMBERED_TEXTS) {
      texts.put(text, text);
    }
    return text;
  }

  void merge(CellRangeAddress range) {
    count();
    merges.add(range);
  }

  void endSheet(String name, boolean hidden) {
    FileLimits.check(sheets.size() + 1L, FileLimits.SHEETS, ImportError.TOO_MANY_SHEETS);
    rows.values().forEach(Book::sort);
    var copies = new ArrayList<Map.Entry<Integer, Cell>>();
    merges.forEach(range -> spread(range, copies));
    copies.forEach(copy -> requireNonNull(rows.get(copy.getKey())).add(copy.getValue()));
    var done = new ArrayList<Row>(rows.size());
    rows.forEach((number, cells) -> done.add(new Row(number, distinct(cells))));
    sheets.add(new Sheet(name, hidden, done));
    rows.clear();
    merges.clear();
  }

  List<Sheet> sheets() {
    return sheets;
  }

  private void spread(CellRangeAddress range, List<Map.Entry<Integer, Cell>> copies) {
    int top = range.getFirstRow() + 1;
    var first = new Row(top, rows.getOrDefault(top, List.of())).at(range.getFirstColumn());
    if (first == null || range.getLastRow() < range.getFirstRow()) {
      return;
    }
    for (int row : rows.subMap(top, true, range.getLastRow() + 1, true).keySet()) {
      for (int column = first.column(); column <= range.getLastColumn(); column++) {
        count();
        if (row != top || column != first.column()) {
          copies.add(Map.entry(row, new Cell(column, first.kind(), first.text(), true)));
        }
      }
    }
  }

  /** A value that lies hidden under a merged cell gives way to the one that is shown. */
  private static List<Cell> distinct(List<Cell> cells) {
    sort(cells);
    var kept = new ArrayList<Cell>(cells.size());
    for (int i = 0; i < cells.size(); i++) {
      if (i + 1 == cells.size() || cells.get(i + 1).column() != cells.get(i).column()) {
        kept.add(cells.get(i));
      }
    }
    return kept;
  }

  private static void sort(List<Cell> cells) {
    cells.sort(Comparator.comparingInt(Cell::column));
  }

  private void put(int row, Cell cell) {
    count();
    if (!rows.containsKey(row)) {
      FileLimits.check(++rowCount, FileLimits.ROWS, ImportError.TOO_MANY_ROWS);
    }
    rows.computeIfAbsent(row, key -> new ArrayList<>()).add(cell);
  }

  private void count() {
    FileLimits.check(++cellCount, FileLimits.CELLS, ImportError.TOO_MANY_CELLS);
  }

  private static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isPadding(char c) {
    return !Character.isLetterOrDigit(c) && PADDING.matcher(String.valueOf(c)).matches();
  }
}

package dev.kilnledger.reporting.imports.tables;

import dev.kilnledger.messages.Spelling;
import dev.kilnledger.reading.Typed;
import dev.kilnledger.reporting.imports.sheets.Cell;
import dev.kilnledger.reporting.imports.sheets.Row;
import dev.kilnledger.reporting.imports.tables.Column.Role;
import dev.kilnledger.reporting.imports.words.Clue;
import dev.kilnledger.reporting.imports.words.Labels;
import dev.kilnledger.reporting.imports.words.Period;
import dev.kilnledger.reporting.imports.words.Periods;
import dev.kilnledger.reporting.imports.words.Places;
import dev.kilnledger.reporting.imports.words.Units;
import dev.kilnledger.reporting.imports.words.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Recognises a table's header, which may be several rows deep, and reads its columns. */
final class Headings {
  private static final int DEEPEST = 4;
  private static final int WIDEST = 1000;

  private final Labels labels;
  private final Map<String, String> roles = new HashMap<>();

  /** A header: the rows from {@code first} up to {@code end}, and what they say. */
  record Header(int first, int end, List<Column> columns) {}

  Headings(Labels labels) {
    this.labels = labels;
  }

  /** The header around a row, if that row can anchor one. It begins no earlier than the floor. */
  Optional<Header> at(List<Row> rows, int index, int floor) {
    if (!isAnchor(rows.get(index))) {
      return Optional.empty();
    }
    int first = index;
    while (first > floor && index - first < 2 && isGroupRow(rows.get(first - 1), rows.get(first))) {
      first--;
    }
    int end = index + 1;
    while (end < rows.size()
        && end - index < DEEPEST
        && continues(rows.get(index), rows.get(end))) {
      end++;
    }
    var columns = columns(rows.subList(first, end), index - first);
    return columns.stream()
            .anyMatch(column -> column.is(Role.VALUE) && saysSomething(column.clue()))
        ? Optional.of(new Header(first, end, columns))
        : Optional.empty();
  }

  private boolean saysSomething(Clue clue) {
    return clue.period() != null
        || !clue.field().isEmpty()
        || !clue.unit().isEmpty()
        || !clue.place().isEmpty()
        || labels.isKnown(clue.name())
        || Places.looksLikeOne(clue.name());
  }

  private boolean isAnchor(Row row) {
    var own = row.own();
    if (own.size() < 2 || own.size() > WIDEST || hasValues(row)) {
      return false;
    }
    if (own.stream().filter(cell -> isMonth(cell.text())).count() >= 2 || countsMonths(row)) {
      return true;
    }
    // 燃料 heads a column, but also stands in the rows of a column of categories.
    return own.stream().anyMatch(cell -> !role(cell.text()).isEmpty() && !isAlsoData(cell.text()))
        || own.stream()
            .allMatch(
                cell ->
                    !labels.parse(cell.text()).unit().isEmpty()
                        && !labels.parse(cell.text()).name().isEmpty());
  }

  private boolean isAlsoData(String text) {
    return Vocabulary.is("category", text)
        || Vocabulary.is("nothing", text)
        || Set.of("part", "remark").contains(role(text))
        || !Units.of(text).isEmpty()
        || Typed.key(text).equals("能源");
  }

  /** Whether a row holds numbers other than months. */
  private boolean hasValues(Row row) {
    long numbers = row.own().stream().filter(cell -> Numbers.isOne(cell.text())).count();
    return numbers > 0 && !countsMonths(row);
  }

  /** Whether its numbers are months that follow each other: 1, 2, 3 or 202501, 202502. */
  private boolean countsMonths(Row row) {
    var months = new ArrayList<Integer>();
    var before = "";
    for (var cell : row.own()) {
      if (Numbers.isOne(cell.text())) {
        before = Periods.after(before, cell.text());
        var month = Periods.expected(before).filter(Period::isMonth);
        if (month.isEmpty()) {
          return false;
        }
        months.add(month.get().from());
      } else if (labels.isKnown(labels.parse(cell.text()).name())
          || !Units.of(cell.text()).isEmpty()) {
        return false;
      }
    }
    boolean headed =
        row.cells().stream()
            .anyMatch(cell -> !role(cell.text()).isEmpty() && !isAlsoData(cell.text()));
    int step = months.size() > 1 ? months.get(1) - months.get(0) : 0;
    return months.size() >= (headed ? 2 : 12)
        && Math.abs(step) == 1
        && IntStream.range(1, months.size())
            .allMatch(i -> months.get(i) - months.get(i - 1) == step);
  }

  private boolean isMonth(String text) {
    var clue = labels.parse(text);
    var period = clue.period();
    return period != null
        && period.isMonth()
        && (clue.name().isEmpty() || labels.isKnown(clue.name()));
  }

  /** A row of group names, as opposed to a title, which runs across the table from its left. */
  private boolean isGroupRow(Row row, Row below) {
    var own = row.own();
    return row.number() + 1 == below.number()
        && !hasValues(row)
        && !own.isEmpty()
        && own.size() <= WIDEST
        && own.stream().noneMatch(cell -> cell.text().matches("(?s).*([:：]|台账|报表|统计表|公司).*"))
        && (own.size() > 1 || own.get(0).column() > below.cells().get(0).column());
  }

  /** A further row of the header says nothing new under the headings of the label columns. */
  private boolean continues(Row anchor, Row row) {
    if (hasValues(row) || row.own().size() > WIDEST) {
      return false;
    }
    if (row.own().size() > 1
        && row.own().stream()
                .filter(cell -> !role(cell.text()).isEmpty() && !isAlsoData(cell.text()))
                .count()
            > 1) {
      return true;
    }
    // Under 燃料 stand either the rows of a column of names, or the items of a group.
    boolean namesItems =
        row.own().stream()
                    .filter(
                        cell ->
                            !labels.parse(cell.text()).name().isEmpty()
                                && !Vocabulary.is("nothing", cell.text()))
                    .count()
                > 1
            && row.own().stream().allMatch(cell -> Units.of(cell.text()).isEmpty());
    boolean says = false;
    for (var cell : row.own()) {
      var above = role(anchor.text(cell.column()));
      if (isMonth(cell.text())
          && row.own().stream().filter(other -> isMonth(other.text())).count() > 1) {
        says = true;
      } else if (above.isEmpty()
          || (Vocabulary.is("category", anchor.text(cell.column())) && namesItems)) {
        says |= !Vocabulary.is("nothing", cell.text()) && cell.kind() != Cell.Kind.UNCALCULATED;
        if (anchor.at(cell.column()) == null && cell.column() < anchor.cells().get(0).column()) {
          return false;
        }
      } else if (role(cell.text()).isEmpty()
          && !Vocabulary.is("nothing", cell.text())
          && !Numbers.isOne(cell.text())
          && !cell.text().matches("[(（]?[月年][)）]?")) {
        return false;
      }
    }
    return says || countsMonths(row);
  }

  private List<Column> columns(List<Row> rows, int anchor) {
    var indexes = new TreeSet<Integer>();
    rows.forEach(
        row -> row.cells().stream().limit(WIDEST).forEach(cell -> indexes.add(cell.column())));
    var carried = new String[rows.size()];
    Arrays.fill(carried, "");
    var columns = new ArrayList<Column>();
    for (int index : indexes) {
      var stack = new ArrayList<String>();
      boolean fresh = false;
      for (int level = 0; level < rows.size(); level++) {
        var cell = rows.get(level).at(index);
        var text = cell == null ? "" : Periods.after(carried[level], cell.text());
        // A file without merged cells names a group only over its first column.
        boolean spans =
            cell == null
                && !fresh
                && hasBelow(rows, level, index)
                && (level < anchor
                    || (!carried[level].isEmpty()
                        && Units.split(Typed.narrow(carried[level])).unit().isEmpty()));
        fresh |= cell != null && !cell.copy();
        carried[level] = spans ? carried[level] : text;
        if (!carried[level].isEmpty() && !stack.contains(carried[level])) {
          stack.add(carried[level]);
        }
      }
      columns.add(column(index, stack));
    }
    return columns;
  }

  private static boolean hasBelow(List<Row> rows, int level, int index) {
    return rows.stream().skip(level + 1L).anyMatch(row -> row.at(index) != null);
  }

  private Column column(int index, List<String> stack) {
    var heading = String.join(" ", stack);
    var clue = Clue.NONE;
    var stray = "";
    var role = "";
    for (var text : stack) {
      if (!role(text).isEmpty()) {
        role =
            role.isEmpty() || !role(text).equals("unit") || !clue.category().isEmpty()
                ? role(text)
                : role;
        clue =
            clue.ofCategory(
                Set.of("fuel", "material", "product").contains(role) ? role : clue.category());
        continue;
      }
      var part =
          Numbers.isOne(text)
              ? Clue.NONE.in(Periods.expected(text).orElse(null))
              : labels.parse(text);
      if (Vocabulary.is("nothing", text) || (!role.isEmpty() && text.matches("[(（]?[月年][)）]?"))) {
        continue;
      }
      if (!part.name().isEmpty()
          && !clue.name().isEmpty()
          && labels.isKnown(clue.name())
          && !labels.isKnown(part.name())) {
        part = part.named(clue.name() + "(" + part.name() + ")");
      } else if (!clue.name().isEmpty() && !labels.isKnown(clue.name())) {
        stray = clue.name();
        clue = Places.looksLikeOne(stray) ? clue.named("").at(stray) : clue.named("");
      }
      role = "";
      clue = part.over(clue);
    }
    return switch (role) {
      case "" ->
          new Column(index, Role.VALUE, heading, clue, stray.equals(clue.place()) ? "" : stray);
      case "fuel", "material", "product" ->
          new Column(index, Role.ITEM, heading, Clue.NONE.ofCategory(role), "");
      default -> new Column(index, Spelling.parse(Role.class, role), heading, Clue.NONE, "");
    };
  }

  /** The vocabulary's role for a heading, which may be in two languages, or split by a diagonal. */
  private String role(String heading) {
    if (heading.length() > 40) {
      return "";
    }
    if (roles.size() > 20_000) {
      roles.clear();
    }
    return roles.computeIfAbsent(heading, Headings::lookUp);
  }

  private static String lookUp(String heading) {
    var text = Typed.narrow(heading).replaceAll("^\\*|[*:]$", "");
    var whole = Vocabulary.meaning("column", text);
    if (!whole.isEmpty() || text.matches(".{2,12}(?<!填报|编制|报送|报告)单位|(?i).{2,20}[ _]unit")) {
      return whole.isEmpty() ? "unit" : whole;
    }
    var halves =
        Arrays.stream(text.split("[\\s/\\\\()]+|(?<=\\p{IsHan})(?=[A-Za-z])", -1))
            .filter(half -> !half.isEmpty())
            .map(half -> Vocabulary.meaning("column", half))
            .toList();
    if (halves.size() < 2 || halves.contains("")) {
      return "";
    }
    return halves.stream().distinct().count() == 1
        ? halves.get(0)
        : halves.contains("place") && halves.contains("part") ? "place" : "item";
  }
}

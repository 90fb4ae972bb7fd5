package dev.kilnledger.ledger.tables;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.Column.Role;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Recognises a table's header, which may be several rows deep, and reads its columns. */
record Headings(Labels labels) {
  private static final int DEEPEST = 4;
  static final int WIDEST = 1000;

  /** A header: the rows from {@code first} up to {@code end}, and what they say. */
  record Header(int first, int end, List<Column> columns, boolean known) {}

  /**
   * The header around a row, if that row can anchor one. It begins no earlier than the floor.
   *
   * @param byShape whether a row of any words will do, if numbers follow beneath them
   */
  Optional<Header> at(List<Row> rows, int index, int floor, boolean byShape) {
    boolean anchor = isAnchor(rows.get(index));
    if (!(anchor || (byShape && headsNumbers(rows, index)))
        || (index + 1 < rows.size() && isFilledIn(rows.get(index), rows.get(index + 1)))) {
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
    var columns = new HeaderColumns(labels).of(rows.subList(first, end), index - first);
    boolean known =
        anchor
            && columns.stream()
                .anyMatch(column -> column.is(Role.VALUE) && saysSomething(column.clue()));
    return known || (byShape && numbersFollow(rows, end))
        ? Optional.of(new Header(first, end, columns, known))
        : Optional.empty();
  }

  /** A month may begin with weeks without production. */
  private static boolean numbersFollow(List<Row> rows, int from) {
    return rows.subList(from, Math.min(rows.size(), from + 40)).stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(cell -> Numbers.isOne(cell.text()));
  }

  /** Whether a row of words, none of them a title's, has numbers under it in the next two rows. */
  private boolean headsNumbers(List<Row> rows, int index) {
    var own = rows.get(index).own();
    return own.size() >= 2
        && own.size() <= WIDEST
        && own.stream()
            .noneMatch(
                cell -> Numbers.isOne(cell.text()) || cell.text().matches("(?s)[^(（]*[:：].*"))
        && own.stream()
            .noneMatch(
                cell -> cell.kind() == SheetCell.Kind.DATE || Vocabulary.is("nothing", cell.text()))
        && rows.subList(index + 1, Math.min(rows.size(), index + 3)).stream()
            .anyMatch(row -> own.stream().anyMatch(cell -> Numbers.isOne(row.text(cell.column()))));
  }

  private boolean saysSomething(Clue clue) {
    return clue.period() != null
        || !clue.field().isEmpty()
        || !clue.unit().isEmpty()
        || !clue.place().isEmpty()
        || labels.isKnown(clue.name())
        || clue.is(Clue.Mark.THIS_MONTH)
        || clue.is(Clue.Mark.RUNNING)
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
    return own.stream().anyMatch(this::headsLabels)
        || own.stream().allMatch(cell -> labels.namesItemAndUnit(cell.text()))
        || (own.size() > 3
            && own.stream().filter(cell -> isOxide(labels.parse(cell.text()))).count() > 1);
  }

  private static boolean isOxide(Clue clue) {
    return clue.name().isEmpty() && Fields.isCarbonate(clue.field());
  }

  private boolean headsLabels(SheetCell cell) {
    return !Roles.of(cell.text()).isEmpty() && !isAlsoData(cell.text());
  }

  private boolean isAlsoData(String text) {
    return Vocabulary.is("category", text)
        || Vocabulary.is("nothing", text)
        || Set.of("part", "supplier", "remark").contains(Roles.of(text))
        || !Units.of(text).isEmpty()
        || Typed.key(text).equals("能源");
  }

  /** Whether a row holds numbers other than months. */
  private boolean hasValues(Row row) {
    for (var cell : row.own()) {
      if (Numbers.isOne(cell.text())) {
        return !countsMonths(row);
      }
    }
    return false;
  }

  /** Whether its numbers are months that follow each other: 1, 2, 3 or 202501, 202502. */
  private boolean countsMonths(Row row) {
    if (HeaderColumns.countsDays(row)) {
      return true;
    }
    var months = new ArrayList<Integer>();
    for (var cell : row.own()) {
      if (Numbers.isOne(cell.text())) {
        var month = Periods.expected(cell.text()).filter(Period::isMonth);
        if (month.isEmpty()) {
          return false;
        }
        months.add(month.get().from());
      }
    }
    // Words come last: each slip of a long list has a number of its own, which is slow to parse.
    if (months.size() < 2
        || row.own().stream()
            .map(SheetCell::text)
            .filter(text -> !Numbers.isOne(text))
            .anyMatch(
                text -> labels.isKnown(labels.parse(text).name()) || !Units.of(text).isEmpty())) {
      return false;
    }
    boolean headed = row.cells().stream().anyMatch(this::headsLabels);
    int step = months.get(1) - months.get(0);
    return months.size() >= (headed ? 2 : 12)
        && Math.abs(step) == 1
        && IntStream.range(1, months.size())
            .allMatch(i -> months.get(i) - months.get(i - 1) == step);
  }

  private boolean isMonth(String text) {
    var clue = labels.parse(text);
    var period = clue.period();
    return period != null
        && (period.isMonth() || period.isDayAlone())
        && (clue.name().isEmpty() || labels.isKnown(clue.name()));
  }

  /** A title of labels and their entries, such as 月份 | 3月, above the headings of a table. */
  private boolean isFilledIn(Row row, Row below) {
    var own = row.own();
    return IntStream.range(1, Math.min(own.size(), 10))
        .anyMatch(
            i -> {
              var label = own.get(i - 1);
              var entry = labels.parse(own.get(i).text());
              var under = below.at(label.column());
              return (Set.of("month", "date", "year", "place").contains(Roles.of(label.text()))
                      || label.text().endsWith("日期"))
                  && (entry.period() != null || !entry.place().isEmpty())
                  && under != null
                  && !under.copy()
                  && !Roles.of(under.text()).equals(Roles.of(label.text()))
                  && !Roles.of(below.text(own.get(i).column())).isEmpty()
                  && isAnchor(below);
            });
  }

  /** A row of group names, as opposed to a title, which runs across the table from its left. */
  private boolean isGroupRow(Row row, Row below) {
    var own = row.own();
    return row.number() + 1 == below.number()
        && !hasValues(row)
        && !own.isEmpty()
        && own.size() <= WIDEST
        && !isFilledIn(row, below)
        && own.stream().noneMatch(cell -> cell.text().matches("(?s).*([:：]|台账|报表|统计表|公司).*"))
        && (own.size() > 1 || own.get(0).column() > below.cells().get(0).column());
  }

  /** A further row of the header says nothing new under the headings of the label columns. */
  private boolean continues(Row anchor, Row row) {
    if (hasValues(row) || row.own().size() > WIDEST) {
      return false;
    }
    if (row.own().size() > 1 && row.own().stream().filter(this::headsLabels).count() > 1) {
      return true;
    }
    if (describesColumns(anchor, row)) {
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
      var above = Roles.of(anchor.text(cell.column()));
      if (isMonth(cell.text())
          && row.own().stream().filter(other -> isMonth(other.text())).count() > 1) {
        says = true;
      } else if (above.isEmpty()
          || (Qualifiers.isUser(anchor.text(cell.column())) && labels.namesItemAndUnit(cell.text()))
          || (Vocabulary.is("category", anchor.text(cell.column())) && namesItems)) {
        says |=
            !Vocabulary.is("nothing", cell.text()) && cell.kind() != SheetCell.Kind.UNCALCULATED;
        if (anchor.at(cell.column()) == null && cell.column() < anchor.cells().get(0).column()) {
          return false;
        }
      } else if (Roles.of(cell.text()).isEmpty()
          && !Vocabulary.is("nothing", cell.text())
          && !Numbers.isOne(cell.text())
          && !cell.text().matches("[(（]?[月年][)）]?")) {
        return false;
      }
    }
    return says || countsMonths(row);
  }

  /** Such as 使用设备 | 窑炉 | 叉车, under a row that names an item over each column. */
  private boolean describesColumns(Row anchor, Row row) {
    var own = row.own();
    return own.size() == anchor.own().size()
        && anchor.own().stream().skip(1).allMatch(cell -> labels.isKnown(cell.text()))
        && own.stream()
            .noneMatch(
                cell ->
                    Vocabulary.is("nothing", cell.text())
                        || Periods.expected(cell.text()).isPresent());
  }
}

package dev.kilnledger.ledger.tables;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.Column.Role;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads each column's heading from the rows of a header, top to bottom. */
record HeaderColumns(Labels labels) {
  /** Whether its numbers run from 1 to the end of a month. */
  static boolean countsDays(Row row) {
    if (row.cells().size() < 28) {
      return false;
    }
    var numbers = row.own().stream().map(SheetCell::text).filter(Numbers::isOne).toList();
    return numbers.size() >= 28
        && numbers.size() <= 31
        && IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).equals(String.valueOf(i + 1)));
  }

  List<Column> of(List<Row> rows, int anchor) {
    var indexes = new TreeSet<Integer>();
    rows.forEach(
        row ->
            row.cells().stream()
                .limit(Headings.WIDEST)
                .forEach(cell -> indexes.add(cell.column())));
    var days = rows.stream().map(HeaderColumns::countsDays).toList();
    var carried = new String[rows.size()];
    Arrays.fill(carried, "");
    var columns = new ArrayList<Column>();
    for (int index : indexes) {
      var stack = new ArrayList<String>();
      boolean fresh = false;
      for (int level = 0; level < rows.size(); level++) {
        var cell = rows.get(level).at(index);
        var text =
            cell == null
                ? ""
                : cell.text() + (days.get(level) && Numbers.isOne(cell.text()) ? "日" : "");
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
      // 窑炉 heads a column of kilns, or the columns of what the kiln used.
      if (!Roles.of(text).isEmpty()
          && !(Qualifiers.isUser(text) && labels.namesItemAndUnit(stack.get(stack.size() - 1)))) {
        role =
            role.isEmpty() || !Roles.of(text).equals("unit") || !clue.category().isEmpty()
                ? Roles.of(text)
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
          && (!labels.isKnown(part.name()) || Vocabulary.is("tariff", part.name()))) {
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
}

package dev.kilnledger.ledger.tables;

import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.tables.Column.Role;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Qualifiers;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Settles each column's role by what stands beneath it, and which labels go with which values. */
final class ColumnLayout {
  private static final int SAMPLE = 200;

  /** Value columns, and the columns that label them. Tables side by side make several. */
  record Block(List<Column> labels, List<Column> values) {}

  private ColumnLayout() {}

  static List<Block> of(List<Column> headed, List<Row> body, Labels labels, boolean ofOneMonth) {
    var sample = body.subList(0, Math.min(body.size(), SAMPLE));
    var columns = new TreeMap<Integer, Column>();
    headed.forEach(column -> columns.put(column.index(), column));
    int firstValue =
        headed.stream()
            .filter(column -> column.is(Role.VALUE))
            .mapToInt(Column::index)
            .min()
            .orElse(0);
    for (var row : sample) {
      for (var cell : row.cells()) {
        if (cell.column() < firstValue) {
          columns.putIfAbsent(
              cell.column(), new Column(cell.column(), Role.VALUE, "", Clue.NONE, ""));
        }
      }
    }
    boolean monthsAcross =
        headed.stream()
            .map(column -> column.clue().period())
            .anyMatch(period -> period != null && (period.isMonth() || period.isDayAlone()));
    boolean monthNamed =
        ofOneMonth
            || headed.stream()
                .anyMatch(column -> column.is(Role.MONTH) && column.heading().contains("月"));
    var settled = new ArrayList<Column>();
    for (var column : columns.values()) {
      var texts =
          sample.stream()
              .map(row -> row.text(column.index()))
              .filter(text -> !text.isEmpty() && !Vocabulary.is("nothing", text))
              .toList();
      if (column.is(Role.DATE)
          && monthNamed
          && mostly(texts, text -> text.matches("\\d{1,2}[日号]?"))) {
        settled.add(column.as(Role.DAY));
      } else if (!column.is(Role.ITEM, Role.REMARK)
          && mostly(texts, text -> Vocabulary.is("tariff", text))) {
        settled.add(column.as(Role.BATCH));
      } else {
        settled.add(settle(column, texts, monthsAcross, labels));
      }
    }
    UnknownLabels.settle(settled, sample, monthsAcross, labels);
    if (settled.stream().noneMatch(column -> column.is(Role.PLACE))) {
      settled.stream()
          .filter(
              column -> column.is(Role.PART) && !column.heading().matches("(?i).*(班|表|shift).*"))
          .findFirst()
          .ifPresent(column -> settled.set(settled.indexOf(column), column.as(Role.PLACE)));
    }
    return blocks(
        settled.stream().anyMatch(column -> column.is(Role.ITEM))
            ? settled
            : withOwners(settled, labels));
  }

  /** A result such as 碳酸钙(%) is that of the item to its left, unless two alike stand there. */
  private static List<Column> withOwners(List<Column> columns, Labels labels) {
    var owned = new ArrayList<Column>();
    var owner = Clue.NONE;
    var before = Clue.NONE;
    for (var column : columns) {
      var clue = column.clue();
      if (clue.name().isEmpty() && !Fields.isAmount(clue.field()) && column.stray().isEmpty()) {
        owned.add(
            column.as(
                column.role(),
                clue.named(owner.name())
                    .at(clue.place().isEmpty() ? owner.place() : clue.place())));
        before = Clue.NONE;
        continue;
      }
      owned.add(column);
      if (column.is(Role.VALUE) && !clue.is(Clue.Mark.IGNORED) && !isOnAnotherBasis(clue)) {
        boolean alike =
            !before.name().isEmpty()
                && !before.name().equals(clue.name())
                && Fields.isAmount(before.field())
                && (labels.isKnown(clue.name())
                    ? clue.name().endsWith("煤") && before.name().endsWith("煤")
                    : !labels.isKnown(before.name()));
        owner = alike ? Clue.NONE : clue.name().isEmpty() ? clue.named(column.stray()) : clue;
        before = clue;
      }
    }
    return owned;
  }

  /** 高位发热量 and 空干基热值 name no item, so the next result is not theirs. */
  private static boolean isOnAnotherBasis(Clue clue) {
    return clue.field().equals("ncv") && clue.name().matches(".{0,5}(?:基|高位|弹筒)");
  }

  private static Column settle(
      Column column, List<String> texts, boolean monthsAcross, Labels labels) {
    if (column.is(Role.CATEGORY) && mostly(texts, text -> namesAField(labels.parse(text)))) {
      return column.as(Role.ITEM);
    }
    if (column.is(Role.MONTH) && monthsAcross) {
      return column.as(Role.ITEM);
    }
    if (column.is(Role.YEAR)
        && mostly(texts, text -> Periods.parse(text).isEmpty() && Numbers.isOne(text))) {
      return column.as(Role.VALUE, Clue.NONE.in(Period.YEAR));
    }
    if (column.is(Role.ITEM, Role.UNIT)
        && !monthsAcross
        && mostly(texts, text -> Periods.expected(text).isPresent())) {
      return column.as(Role.MONTH);
    }
    if (column.is(Role.ITEM) && mostly(texts, Numbers::isOne)) {
      return column.as(column.clue().category().isEmpty() ? Role.REMARK : Role.VALUE);
    }
    if (column.is(Role.UNIT) && mostly(texts, Numbers::isOne)) {
      // 转供外单位 only ends like a column of units.
      return column.as(Role.VALUE, labels.parse(column.heading()));
    }
    if (column.is(Role.UNIT) && mostly(texts, text -> !labels.parse(text).place().isEmpty())) {
      return column.as(Role.PLACE);
    }
    var clue = column.clue();
    if (!column.is(Role.VALUE)
        || !clue.field().isEmpty()
        || !clue.unit().isEmpty()
        || clue.period() != null
        || labels.isKnown(clue.name())) {
      return column;
    }
    return byContent(column, texts, monthsAcross, labels);
  }

  /** A column under an unknown heading, or under none. */
  private static Column byContent(
      Column column, List<String> texts, boolean monthsAcross, Labels labels) {
    boolean unheaded = column.heading().isEmpty();
    if (!monthsAcross
        && mostly(
            texts,
            text ->
                (unheaded ? Periods.expected(text) : Periods.parse(text))
                    .filter(period -> period.isMonth() && (unheaded || period.day() == 0))
                    .isPresent())) {
      return column.as(Role.MONTH);
    }
    if (!mostly(texts, text -> !Numbers.isOne(text))) {
      return column;
    }
    if (mostly(texts, text -> !Units.of(text).isEmpty())) {
      return column.as(Role.UNIT);
    }
    if (mostly(
        texts,
        text ->
            labels.parse(text).name().isEmpty()
                && !labels.parse(text).place().isEmpty()
                && labels.parse(text).field().isEmpty())) {
      return column.as(Role.PART);
    }
    // Receipts must not be added to issues, whatever else the column holds.
    var fields = texts.stream().map(text -> labels.parse(text).field()).toList();
    if (fields.contains(Fields.CONSUMPTION)
        && fields.stream().anyMatch(field -> field.startsWith("stock/"))) {
      return column.as(Role.ITEM, Clue.NONE);
    }
    if (mostly(texts, Qualifiers::isUser) && !unheaded) {
      return column.as(Role.BATCH);
    }
    boolean cases =
        texts.stream().noneMatch(Numbers::isOne)
            && mostly(
                texts,
                text ->
                    namesAField(labels.parse(text))
                        || labels.parse(text).equals(Clue.NONE)
                        || Vocabulary.is("sideline", text));
    boolean names =
        cases
            || texts.stream().map(labels::parse).filter(clue -> labels.isKnown(clue.name())).count()
                    * 4
                >= texts.size();
    return unheaded || names ? column.as(Role.ITEM, Clue.NONE) : column;
  }

  private static boolean namesAField(Clue clue) {
    return clue.name().isEmpty() && !clue.field().isEmpty();
  }

  private static boolean mostly(List<String> texts, Predicate<String> test) {
    return texts.stream().filter(test).count() * 2 > texts.size();
  }

  private static List<Block> blocks(List<Column> columns) {
    var blocks = new ArrayList<Block>();
    var block = new Block(new ArrayList<>(), new ArrayList<>());
    for (var column : columns) {
      int firstValue = block.values().isEmpty() ? -1 : block.values().get(0).index();
      boolean again =
          column.is(Role.PLACE, Role.MONTH, Role.DATE, Role.ITEM)
              && !column.heading().matches("(?i)碳酸盐(种类|名称)?|carbonate")
              && block.labels().stream()
                  .anyMatch(label -> label.is(column.role()) && label.index() < firstValue);
      if (again) {
        blocks.add(block);
        var shared =
            block.labels().stream()
                .filter(
                    label ->
                        label.is(Role.PLACE, Role.MONTH, Role.DATE, Role.YEAR)
                            && !label.is(column.role()));
        block = new Block(new ArrayList<>(shared.toList()), new ArrayList<>());
      }
      int start =
          block.values().isEmpty() && !blocks.isEmpty()
              ? blocks.get(blocks.size() - 1).values().get(0).index()
              : -1;
      block.labels().removeIf(label -> label.is(column.role()) && label.index() < start);
      (column.is(Role.VALUE) ? block.values() : block.labels()).add(column);
    }
    blocks.add(block);
    return blocks;
  }
}

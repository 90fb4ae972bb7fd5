package dev.kilnledger.reporting.imports.tables;

import dev.kilnledger.reporting.imports.notes.ImportFinding;
import dev.kilnledger.reporting.imports.notes.Notes;
import dev.kilnledger.reporting.imports.notes.Ref;
import dev.kilnledger.reporting.imports.notes.SkipNote;
import dev.kilnledger.reporting.imports.sheets.Cell;
import dev.kilnledger.reporting.imports.sheets.Row;
import dev.kilnledger.reporting.imports.sheets.Sheet;
import dev.kilnledger.reporting.imports.words.Clue;
import dev.kilnledger.reporting.imports.words.Fields;
import dev.kilnledger.reporting.imports.words.Labels;
import dev.kilnledger.reporting.imports.words.Places;
import dev.kilnledger.reporting.imports.words.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values of one block of a table, row by row. */
final class Table {
  private static final Pattern NOTE =
      Pattern.compile(
          "(?is)(?:注|备注|说明|附注|填表说明|制表|填表|填报|编制|审核|复核|审批|批准|统计|记录|负责|单位负责|部门负责|企业负责|联系|日期|数据来源|notes?|prepared by|checked by|approved by)(?:人|员|日期|时间|电话|单位)?\\d?\\s*(?:[:：].*)?");

  private static final Pattern SIGNED = Pattern.compile("[:：]|签字|签名|盖章");

  private final Sheet sheet;
  private final Layout.Block block;
  private final Labels labels;
  private final Notes notes;
  private final Consumer<Sighting> found;
  private final List<String> tableUnits;
  private final boolean tests;
  private final Tally tally = new Tally();
  private final Set<Integer> reported = new HashSet<>();
  private Clue context;

  Table(
      Sheet sheet,
      Layout.Block block,
      Titles titles,
      Labels labels,
      Notes notes,
      Consumer<Sighting> found) {
    this.sheet = sheet;
    this.block = block;
    this.labels = labels;
    this.notes = notes;
    this.found = found;
    tableUnits = titles.units();
    tests = titles.listsTests();
    context = titles.clue();
  }

  /** Whether a row is a signature line or a footnote. */
  static boolean isNote(Row row) {
    return NOTE.matcher(row.cells().get(0).text()).matches();
  }

  void read(List<Row> body) {
    var rows = new RowLabels(sheet, block.labels(), body, labels, notes);
    for (var row : body) {
      var own = row.own();
      if (own.isEmpty()) {
        continue;
      }
      boolean numbers =
          block.values().stream().anyMatch(column -> Numbers.isOne(row.text(column.index())));
      if (isRemark(row, numbers)
          || (!numbers
              && own.size() == 1
              && isLeading(own.get(0))
              && !hasCopiedLabels(row, own.get(0)))) {
        heading(row, own.get(0), rows);
        continue;
      }
      boolean valued =
          numbers
              || block.values().stream()
                  .anyMatch(column -> !Vocabulary.is("nothing", row.text(column.index())));
      var said = rows.read(row, numbers, tests);
      tally.nextRow();
      if (valued) {
        boolean sum =
            block.labels().stream()
                .anyMatch(
                    column ->
                        Vocabulary.is("sum", row.text(column.index()))
                            && column.index() == own.get(0).column());
        var clue = sum ? said.clue().marked(Clue.Mark.SUM) : said.clue();
        block
            .values()
            .forEach(
                column -> cell(row, column, new RowLabels.Said(clue, said.units(), said.source())));
      }
    }
  }

  /** A row of data may begin with a remark, and a signature line with any word. */
  private boolean isRemark(Row row, boolean numbers) {
    if (numbers) {
      return isNote(row)
          && block.labels().stream()
              .noneMatch(
                  column ->
                      column.index() == row.cells().get(0).column()
                          && Vocabulary.is("remarks", column.heading()));
    }
    return isNote(row)
        || row.own().stream()
            .anyMatch(cell -> !isLeading(cell) && SIGNED.matcher(cell.text()).find());
  }

  private boolean isLeading(Cell cell) {
    return block.values().stream().noneMatch(column -> column.index() == cell.column());
  }

  private static boolean hasCopiedLabels(Row row, Cell own) {
    return row.cells().stream().anyMatch(cell -> !cell.text().equals(own.text()));
  }

  /** A row with one text begins a section, such as a line, a month or 一、燃料, or is a note. */
  private void heading(Row row, Cell cell, RowLabels rows) {
    boolean note = isNote(row) || row.own().size() > 1;
    var text = cell.text().replaceFirst("^(?:生产线|产线|设施)(?:名称)?[:：]", "");
    var said = note ? Clue.NONE : labels.parse(text);
    if (!said.place().isEmpty()
        && text.startsWith(said.place())
        && said.period() == null
        && !labels.isKnown(said.name())) {
      said = said.named("");
    }
    boolean inPlaces =
        block.labels().stream()
            .anyMatch(column -> column.is(Column.Role.PLACE) && column.index() == cell.column());
    if (said.place().isEmpty() && said.name().length() <= 12 && Places.looksLikeOne(said.name())) {
      said = said.at(said.name()).named("");
    } else if (inPlaces && !said.place().isEmpty()) {
      said = Clue.NONE.at(Vocabulary.is("whole", cell.text()) ? Places.WHOLE : text);
    }
    if ((said.name().isEmpty() && !said.equals(Clue.NONE)) || labels.isKnown(said.name())) {
      var category = Vocabulary.meaning("category", said.name());
      var period = said.period() == null ? context.period() : said.period();
      var section = category.isEmpty() ? said : said.ofCategory(category).named("");
      context =
          new Clue(
              section.place().isEmpty() ? context.place() : section.place(),
              period,
              section.category(),
              section.name(),
              "",
              "",
              context.marks());
      if (!said.place().isEmpty()) {
        rows.forget();
      }
    } else {
      if (said.is(Clue.Mark.IGNORED) && cell.text().length() <= 12) {
        notes.flag(sheet.ref(row, cell.column()), ImportFinding.DOUBTFUL_SECTION, cell.text());
      }
      notes.skip(sheet.ref(row, cell.column()), SkipNote.NOTE, cell.text());
    }
    if (!note && said.place().isEmpty()) {
      rows.read(row, false, tests);
    }
  }

  private void cell(Row row, Column column, RowLabels.Said said) {
    var cell = row.at(column.index());
    if (cell == null || Vocabulary.is("nothing", cell.text())) {
      return;
    }
    var ref = sheet.ref(row, column.index());
    var number = Numbers.parse(cell.text());
    var own = ofColumn(column, said.clue());
    if (own == null || own.is(Clue.Mark.IGNORED)) {
      skipColumn(ref, column, own == null && number.isPresent());
      return;
    }
    var clue = own.over(said.clue()).over(context);
    if (own.field().equals(Fields.CONSUMPTION)
        && Fields.isCarbonate(clue.field())
        && own.period() == null
        && !said.units().containsValue("%")
        && !said.clue().unit().equals("%")) {
      clue = clue.ofField(Fields.CONSUMPTION);
    }
    if (clue.is(Clue.Mark.IGNORED)) {
      notes.skip(sheet.ref(row, row.cells().get(0).column()), SkipNote.NOT_COUNTED, clue.name());
      return;
    }
    boolean agrees =
        number.isPresent()
            && !cell.copy()
            && tally(ref, own, said.clue(), clue, number.get().value());
    boolean anonymous =
        clue.name().isEmpty()
            && (clue.is(Clue.Mark.SUM)
                || (clue.place().equals(Places.WHOLE)
                    && clue.category().isEmpty()
                    && Fields.isAmount(clue.field())
                    && !clue.field().equals(Fields.OUTPUT)));
    if (anonymous
        || (own.is(Clue.Mark.SUM) && own.name().isEmpty() && said.clue().name().isEmpty())) {
      if (!agrees
          && number.isPresent()
          && Fields.isAmount(clue.field())
          && !own.is(Clue.Mark.SUM)
          && !clue.is(Clue.Mark.MEAN)) {
        tally
            .above(column.index())
            .ifPresent(total -> notes.flag(ref, ImportFinding.SUM_DISAGREES, cell.text(), total));
      }
      notes.skip(ref, SkipNote.SUM, cell.text());
      return;
    }
    found.accept(
        new Sighting(
            ref,
            cell,
            clue.inUnit(""),
            units(column, own, said),
            tableUnits,
            said.source(),
            agrees));
  }

  /**
   * What a column says beside this row. Null if the row has its item and the heading is unknown.
   */
  private @Nullable Clue ofColumn(Column column, Clue row) {
    var clue = column.clue();
    boolean rowNames =
        !row.name().isEmpty()
            || block.labels().stream()
                .anyMatch(label -> label.is(Column.Role.ITEM) && label.clue().category().isEmpty());
    if (clue.name().isEmpty()) {
      if (column.heading().isEmpty()) {
        return null;
      }
      return rowNames ? clue : clue.named(column.stray());
    }
    if (labels.isKnown(clue.name())) {
      boolean vague =
          Vocabulary.meaning("power", clue.name()).equals("consumed")
              && Vocabulary.is("power", row.name());
      return vague ? clue.named("") : clue;
    }
    if (clue.place().isEmpty() && Places.looksLikeOne(clue.name())) {
      return clue.at(clue.name()).named("");
    }
    boolean bare =
        clue.unit().isEmpty()
            && clue.field().isEmpty()
            && tableUnits.isEmpty()
            && block.labels().stream().noneMatch(label -> label.is(Column.Role.UNIT))
            && !clue.name().matches(".*[料煤油气].*");
    return (rowNames || bare) && !clue.is(Clue.Mark.IGNORED) ? null : clue;
  }

  private void skipColumn(Ref ref, Column column, boolean doubtful) {
    if (reported.add(column.index())) {
      notes.skip(
          ref,
          column.clue().is(Clue.Mark.IGNORED) ? SkipNote.NOT_COUNTED : SkipNote.UNKNOWN_COLUMN,
          column.heading());
    }
    if (doubtful && reported.add(-1 - column.index())) {
      notes.flag(ref, ImportFinding.UNKNOWN_COLUMN, column.heading());
    }
  }

  private boolean tally(Ref ref, Clue column, Clue row, Clue clue, BigDecimal value) {
    boolean sumColumn = isSum(column);
    boolean agrees = sumColumn && tally.rowGives(value);
    if (isSum(row) || (row.place().equals(Places.WHOLE) && row.name().isEmpty())) {
      return tally.columnGives(ref.column(), clue.place(), value) || agrees;
    }
    if (!row.is(Clue.Mark.PART)) {
      tally.add(ref.column(), clue.place(), value);
    }
    return agrees;
  }

  private static boolean isSum(Clue clue) {
    return clue.is(Clue.Mark.SUM)
        || (clue.period() != null && !clue.period().isMonth() && clue.period().year() == 0);
  }

  /** A column of units serves the value just before it, else the nearest one to the left does. */
  private List<String> units(Column column, Clue own, RowLabels.Said said) {
    var units = new ArrayList<>(List.of(own.unit(), said.clue().unit()));
    var unitColumns = block.labels().stream().filter(label -> label.is(Column.Role.UNIT)).toList();
    var beside =
        unitColumns.stream()
            .min(
                Comparator.comparingInt(
                    label -> {
                      int distance = label.index() - column.index();
                      boolean unitsLead =
                          unitColumns.get(0).index() < block.values().get(0).index();
                      return (distance < 0) == unitsLead
                          ? Math.abs(distance)
                          : 100_000 + Math.abs(distance);
                    }));
    beside.ifPresent(label -> units.add(said.units().getOrDefault(label.index(), "")));
    return List.copyOf(units.stream().filter(unit -> !unit.isEmpty()).distinct().toList());
  }
}

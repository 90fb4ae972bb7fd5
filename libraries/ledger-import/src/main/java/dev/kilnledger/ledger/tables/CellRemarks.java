package dev.kilnledger.ledger.tables;

import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.DateSpellings;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.RecentAnswers;
import dev.kilnledger.ledger.words.Spans;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Points out what a person would see in a table beside its labels: remarks, and how cells look. */
final class CellRemarks {
  private static final int LONGEST = 300;
  private static final int MOST_RANGES = 1000;
  private static final Pattern TELLING =
      Pattern.compile(
          "(?i)作废|冲销|红冲|重复|不计入|不纳入|已[包]?含[在于]|已计入|预[计估测]|暂估|估[算计]|计划[数值]|累计[数值]|单位[为是]|退[货库回]"
              + "|\\b(?:void|cancell?ed|duplicate|estimated?|forecast|included in)\\b");
  private static final Pattern TWO_LATE_DAYS =
      Pattern.compile("(?<!\\d)[23]\\d(?!\\d).{0,3}[-~～—–至到t].{0,16}(?<!\\d)[23]\\d(?!\\d)");

  private static final RecentAnswers<Boolean> HAS_TWO_LATE_DAYS =
      RecentAnswers.finding(TWO_LATE_DAYS);

  private final Sheet sheet;
  private final Notes notes;
  private final Set<String> told = new HashSet<>();
  private boolean hidden;
  private boolean running;

  CellRemarks(Sheet sheet, Notes notes) {
    this.sheet = sheet;
    this.notes = notes;
  }

  /** Flags the sheet's first range such as 2月26日至3月25日. */
  static void accountingMonths(Sheet sheet, Notes notes) {
    int tried = 0;
    for (var row : sheet.rows()) {
      for (var cell : row.cells()) {
        var text = cell.text();
        if (text.length() > 8
            && text.length() <= LONGEST
            && HAS_TWO_LATE_DAYS.of(text)
            && tried++ < MOST_RANGES
            && Spans.hasAccountingMonth(DateSpellings.uniform(text))) {
          notes.flag(sheet.ref(row, cell.column()), ImportFinding.ACCOUNTING_MONTH, text);
          return;
        }
      }
    }
  }

  /** Reads the remarks of a row of values. Says whether one of them cancels the row. */
  boolean voids(Row row, List<Column> labels) {
    for (var column : labels) {
      var text =
          column.is(Column.Role.REMARK, Column.Role.SUPPLIER) ? row.text(column.index()) : "";
      if (Vocabulary.is("void", text)) {
        var ref = sheet.ref(row, column.index());
        notes.skip(ref, SkipNote.NOT_COUNTED, text);
        notes.flag(ref, ImportFinding.VOIDED_ROW, text);
        return true;
      }
      remark(row, column.index(), text);
    }
    return false;
  }

  /** Whether a person leaves out the rows that an unknown column, such as 状态, calls void. */
  boolean isMarkedVoid(Row row, List<Column> values) {
    for (var column : values) {
      var text = row.text(column.index());
      var ref = sheet.ref(row, column.index());
      if (Vocabulary.is("void", text)
          && notes
              .ask(QuestionNote.VOID_ROWS, ref, text, column.heading())
              .is(ChoiceNote.LEFT_OUT)) {
        notes.skip(ref, SkipNote.BY_MAPPING, text);
        return true;
      }
    }
    return false;
  }

  /** A row without values, such as a footnote. */
  void note(Row row) {
    row.own().forEach(cell -> remark(row, cell.column(), cell.text()));
  }

  /** A value that is handed on, under a title that may speak of running totals. */
  void value(Ref ref, SheetCell cell, Clue clue, String runningTitle) {
    if (clue.is(Clue.Mark.SUM)) {
      return;
    }
    if (cell.look() == SheetCell.Look.SCALED) {
      notes.refuse(ref, ImportError.SCALED_NUMBER, cell.text());
    } else if (cell.look() == SheetCell.Look.STRUCK) {
      notes.flag(ref, ImportFinding.STRUCK_VALUE);
    } else if (cell.look() == SheetCell.Look.HIDDEN && !hidden) {
      hidden = true;
      notes.flag(ref, ImportFinding.HIDDEN_VALUE);
    }
    var period = clue.period();
    if (!running
        && !runningTitle.isEmpty()
        && period != null
        && period.isMonth()
        && Fields.isAmount(clue.field())
        && !clue.is(Clue.Mark.THIS_MONTH)) {
      running = true;
      notes.flag(ref, ImportFinding.RUNNING_TITLE, runningTitle);
    }
  }

  private void remark(Row row, int column, String text) {
    if (!text.isEmpty()
        && text.length() <= LONGEST
        && TELLING.matcher(text).find()
        && told.add(text)) {
      notes.flag(sheet.ref(row, column), ImportFinding.TELLING_REMARK, text);
    }
  }
}

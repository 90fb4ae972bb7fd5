package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.sheets.FileLimits;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Tables;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Traditional;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the values on a file's sheets, each with the words around it. */
public record SheetValues(List<LabelledCell> values, boolean hasTables, List<String> unread) {

  private record Read(Sheet sheet, String otherName, List<LabelledCell> values) {}

  /** With tables whose headings are not known, if {@code byShape}. */
  public static SheetValues of(
      List<Sheet> sheets, MethodShape method, int year, boolean byShape, Notes notes) {
    var labels = new Labels(method);
    var read = new ArrayList<Read>();
    var unread = new ArrayList<String>();
    var count = new AtomicInteger();
    var months = MonthSheets.among(sheets, year, labels, notes);
    for (var sheet : sheets) {
      var name = months.getOrDefault(sheet.name(), Traditional.simplified(sheet.name()));
      var found = new Tables(sheet, name, year, labels, notes, byShape);
      if (found.isEmpty() || sheet.hidden()) {
        leaveOut(sheet.name(), !found.isEmpty() || found.holdsNumbers(), notes);
        if (!sheet.hidden() && sheets.size() > 1 && found.holdsNumbers()) {
          unread.add(sheet.name());
        }
        continue;
      }
      var values = new ArrayList<LabelledCell>();
      found.read(
          value -> {
            if (byShape || value.heading().use() == LabelledCell.Use.KNOWN) {
              values.add(value);
              FileLimits.check(
                  count.incrementAndGet(), FileLimits.VALUES, ImportError.TOO_MANY_VALUES);
            }
          });
      read.add(new Read(sheet, found.otherName(), values));
    }
    var all = new ArrayList<LabelledCell>();
    for (var sheet : read) {
      var line = isLine(sheet, read) ? sheet.otherName() : "";
      if (!line.isEmpty()) {
        notes.flag(new Ref(sheet.sheet().name(), 1, 0), ImportFinding.SHEET_AS_LINE, line);
      }
      for (var value : sheet.values()) {
        all.add(line.isEmpty() || !value.clue().place().isEmpty() ? value : value.at(line));
      }
    }
    return new SheetValues(all, !read.isEmpty(), unread);
  }

  /** About each sheet of numbers without a table, unless a person has selected cells on it. */
  public void askAboutUnread(Predicate<String> selected, Notes notes) {
    for (var sheet : unread.stream().filter(selected.negate()).toList()) {
      notes.ask(QuestionNote.NO_TABLE_FOUND, new Ref(sheet, 1, 0), sheet);
    }
  }

  /** A sheet's name is a line's if another sheet has amounts of the same thing. */
  private static boolean isLine(Read sheet, List<Read> sheets) {
    if (sheet.otherName().isEmpty() || sheets.size() < 2) {
      return false;
    }
    var names =
        sheet.values().stream()
            .filter(value -> value.clue().place().isEmpty() && isUse(value))
            .map(value -> value.clue().name())
            .collect(Collectors.toSet());
    return sheets.stream()
        .filter(other -> !other.sheet().name().equals(sheet.sheet().name()))
        .flatMap(other -> other.values().stream().limit(2000))
        .anyMatch(value -> isUse(value) && names.contains(value.clue().name()));
  }

  private static boolean isUse(LabelledCell value) {
    return (value.heading().use() == LabelledCell.Use.KNOWN || !value.clue().name().isEmpty())
        && Fields.isAmount(value.clue().field())
        && !value.source().tests()
        && !value.clue().is(Clue.Mark.SUM);
  }

  static void leaveOut(String sheet, boolean doubtful, Notes notes) {
    var corner = new Ref(sheet, 1, 0);
    notes.skip(corner, SkipNote.SHEET, sheet);
    if (doubtful) {
      notes.flag(corner, ImportFinding.SHEET_LEFT_OUT);
    }
  }
}

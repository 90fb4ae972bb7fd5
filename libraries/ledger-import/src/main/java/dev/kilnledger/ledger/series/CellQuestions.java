package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.sheets.DecimalCommas;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.words.Spans;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Doubts about how cells are written, which are settled before any table is looked for. */
public final class CellQuestions {
  private static final Pattern ZONED =
      Pattern.compile(
          "\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(?::[\\d.]{2,12})? ?(?:Z|UTC|[+-]\\d\\d:\\d\\d)");
  private static final Pattern FOOTNOTED =
      Pattern.compile("(\\d[\\d,.]*) ?[" + SheetCell.RAISED_DIGITS + "]+");
  private static final ZoneOffset CHINA = ZoneOffset.ofHours(8);
  private static final int MOST_RANGES = 2000;

  private final Sheet sheet;
  private final Notes notes;
  private final boolean commasPrevail;
  private final boolean commasInDoubt;

  private CellQuestions(Sheet sheet, Notes notes) {
    this.sheet = sheet;
    this.notes = notes;
    commasPrevail = DecimalCommas.prevail(sheet);
    commasInDoubt =
        commasPrevail || sheet.rows().stream().anyMatch(CellQuestions::hasDoubtfulComma);
  }

  public static Sheet settled(Sheet sheet, Notes notes) {
    if (sheet.hidden()) {
      return sheet;
    }
    var questions = new CellQuestions(sheet, notes);
    return new Sheet(
        sheet.name(),
        false,
        questions.withoutOverlaps(sheet.rows().stream().map(questions::row).toList()));
  }

  private static boolean hasDoubtfulComma(Row row) {
    for (var cell : row.cells()) {
      if (cell.look() == SheetCell.Look.DOUBTFUL_COMMA) {
        return true;
      }
    }
    return false;
  }

  private Row row(Row row) {
    var cells = new ArrayList<SheetCell>(row.cells().size());
    int joined = 0;
    for (var cell : row.cells()) {
      if (cell.look() == SheetCell.Look.SPLIT
          && !cells.isEmpty()
          && isOneNumber(row, cells.get(cells.size() - 1), cell)) {
        var head = cells.remove(cells.size() - 1);
        cells.add(head.withText(head.text() + cell.text()));
        joined++;
      } else {
        var ref = sheet.ref(row, cell.column());
        var text =
            commasInDoubt && DecimalCommas.concerns(cell)
                ? withComma(ref, cell)
                : text(ref, cell.text());
        cells.add(
            joined == 0 && text.equals(cell.text())
                ? cell
                : new SheetCell(
                    cell.column() - joined, cell.kind(), text, cell.copy(), cell.look()));
      }
    }
    return cells.equals(row.cells()) ? row : new Row(row.number(), cells);
  }

  private boolean isOneNumber(Row row, SheetCell head, SheetCell tail) {
    var cells = List.of(sheet.ref(row, head.column()), sheet.ref(row, tail.column()));
    return notes
        .ask(QuestionNote.SPLIT_NUMBERS, "", cells, head.text() + "," + tail.text())
        .is(ChoiceNote.ONE_NUMBER);
  }

  private String withComma(Ref ref, SheetCell cell) {
    var text = cell.text();
    var suggested = commasPrevail ? ChoiceNote.DECIMALS : ChoiceNote.THOUSANDS;
    var choices = Choice.among(suggested, ChoiceNote.THOUSANDS, ChoiceNote.DECIMALS);
    var answer = notes.askAmong(QuestionNote.DECIMAL_COMMAS, "", List.of(ref), choices, text);
    if (answer.isNone() && cell.look() == SheetCell.Look.DOUBTFUL_COMMA) {
      notes.refuse(ref, ImportError.DECIMAL_COMMA, text);
    }
    return answer.is(ChoiceNote.DECIMALS) ? DecimalCommas.pointed(text) : text;
  }

  private String text(Ref ref, String text) {
    if (text.length() > 40 || !Character.isDigit(text.charAt(0))) {
      return text;
    }
    if (SheetCell.RAISED_DIGITS.indexOf(text.charAt(text.length() - 1)) >= 0
        && FOOTNOTED.matcher(text).matches()) {
      var answer = notes.ask(QuestionNote.RAISED_DIGITS, ref, text);
      return answer.is(ChoiceNote.FOOTNOTE)
          ? FOOTNOTED.matcher(text).replaceFirst("$1")
          : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
    return text.length() > 16 && ZONED.matcher(text).matches() ? day(ref, text) : text;
  }

  private String day(Ref ref, String stamp) {
    try {
      var time =
          OffsetDateTime.parse(
              stamp.substring(0, 10)
                  + "T"
                  + stamp.substring(11).replace(" ", "").replace("UTC", "Z"));
      var inChina = time.withOffsetSameInstant(CHINA).toLocalDate();
      boolean converted =
          inChina.equals(time.toLocalDate())
              || notes.ask(QuestionNote.UTC_STAMPS, ref, stamp).is(ChoiceNote.CHINA_TIME);
      return (converted ? inChina : time.toLocalDate()).toString();
    } catch (DateTimeException noDate) {
      // Its table refuses it, with its cell.
      return stamp;
    }
  }

  private record Span(Ref ref, String text, Spans.Days days) {}

  /** Each range of days is set against the one above it. */
  private List<Row> withoutOverlaps(List<Row> rows) {
    var above = new HashMap<Integer, Span>();
    var read = new HashMap<String, Optional<Spans.Days>>();
    var dropped = new HashSet<Integer>();
    for (var row : rows) {
      for (var cell : row.cells()) {
        var text = cell.text();
        if (text.length() < 7
            || text.length() > 40
            || !Character.isDigit(text.charAt(0))
            || cell.kind() != SheetCell.Kind.TEXT
            || !Spans.mayBeOne(text)
            || (read.size() >= MOST_RANGES && !read.containsKey(text))) {
          continue;
        }
        var span =
            read.computeIfAbsent(text, Spans::days)
                .map(days -> new Span(sheet.ref(row, cell.column()), text, days))
                .orElse(null);
        var before = span == null ? null : above.put(cell.column(), span);
        if (span != null
            && before != null
            && before.days().overlaps(span.days())
            && notes
                .ask(
                    QuestionNote.OVERLAPPING_PERIODS,
                    "",
                    List.of(before.ref(), span.ref()),
                    before.text(),
                    text)
                .is(ChoiceNote.FIRST)) {
          dropped.add(row.number());
        }
      }
    }
    return dropped.isEmpty()
        ? rows
        : rows.stream().filter(row -> !dropped.contains(row.number())).toList();
  }
}

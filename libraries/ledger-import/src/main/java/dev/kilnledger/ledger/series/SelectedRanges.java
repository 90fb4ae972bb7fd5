package dev.kilnledger.ledger.series;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.ledger.mapping.Mapping.MappedRange;
import dev.kilnledger.ledger.mapping.Mapping.PeriodDirection;
import dev.kilnledger.ledger.mapping.Mapping.RangeHeading;
import dev.kilnledger.ledger.mapping.Meaning;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;

/** Reads the ranges that a person has selected, here or in an earlier file of the same layout. */
final class SelectedRanges {
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)([a-z]{1,3})(\\d{1,7})(?::([a-z]{1,3})(\\d{1,7}))?");

  /** A range where it lies in this file. */
  record Located(MappedRange range, Sheet sheet, CellRangeAddress area) {
    boolean holds(Ref cell) {
      return cell.sheet().equals(sheet.name()) && area.isInRange(cell.row(), cell.column());
    }

    boolean runs(PeriodDirection direction) {
      return range.periods() == direction;
    }
  }

  private SelectedRanges() {}

  /** Empty for one of another layout. Throws a Refusal for a new one that is not in the file. */
  static Optional<Located> locate(MappedRange range, List<Sheet> sheets) {
    var address = ADDRESS.matcher(Typed.narrow(range.cells()).replace("$", ""));
    var name = requireNonNullElse(range.sheet(), "");
    var named =
        sheets.stream()
            .filter(sheet -> Typed.key(sheet.name()).equals(Typed.key(name)))
            .findFirst();
    var heading = range.heading();
    if (!address.matches() || (heading == null && named.isEmpty())) {
      throw new Refusal(ImportError.NOT_A_RANGE.at("", range.cells()));
    }
    int last = address.group(3) == null ? 1 : 3;
    var rows =
        IntStream.of(2, last + 1)
            .map(group -> Integer.parseInt(address.group(group)))
            .sorted()
            .toArray();
    var columns =
        IntStream.of(1, last)
            .map(group -> CellReference.convertColStringToIndex(address.group(group)))
            .sorted()
            .toArray();
    var area = new CellRangeAddress(rows[0], rows[1], columns[0], columns[1]);
    if (heading == null) {
      var located = new Located(range, named.orElseThrow(), area);
      if (range.meaning().kind() != Meaning.SeriesKind.IGNORED && values(located).isEmpty()) {
        throw new Refusal(ImportError.NOT_A_RANGE.at("", range.cells()));
      }
      return Optional.of(lasting(located).orElse(located));
    }
    // Sheets of one layout are told apart by their names alone.
    var alike =
        sheets.stream()
            .filter(
                sheet ->
                    sheets.size() == 1
                        || Periods.without(sheet.name()).equals(Periods.without(name)));
    return named
        .map(Stream::of)
        .orElse(alike)
        .flatMap(sheet -> found(range, heading, area, sheet).stream())
        .filter(located -> RangeContext.of(located, heading.down()).containsAll(heading.around()))
        .findFirst();
  }

  /** Under the heading that is nearest to where it was. */
  private static Optional<Located> found(
      MappedRange range, RangeHeading heading, CellRangeAddress was, Sheet sheet) {
    var text = Typed.key(heading.text());
    CellRangeAddress nearest = null;
    int least = Integer.MAX_VALUE;
    for (var row : sheet.rows()) {
      for (var cell : row.own()) {
        int top = row.number() + heading.down();
        int left = Math.max(0, cell.column() + heading.across());
        int down = top - was.getFirstRow();
        int across = left - was.getFirstColumn();
        if (Math.abs(down) + Math.abs(across) < least
            && isWords(cell)
            && Typed.key(Periods.without(cell.text())).equals(text)
            && Typed.key(wordsOf(row)).equals(Typed.key(heading.row()))) {
          least = Math.abs(down) + Math.abs(across);
          nearest =
              new CellRangeAddress(
                  top, was.getLastRow() + down, left, was.getLastColumn() + across);
        }
      }
    }
    return Optional.ofNullable(nearest)
        .map(area -> new Located(range, sheet, area))
        .map(located -> heading.toTheEnd() ? toTheEnd(located) : located);
  }

  /** As far as its periods go; where it has none, as far as numbers follow without a break. */
  private static Located toTheEnd(Located located) {
    if (located.runs(PeriodDirection.NONE)) {
      return located;
    }
    var labels = new RangeLabels(located);
    int last = labels.firstStep();
    boolean dated = labels.period(last).isPresent() || labels.period(last + 1).isPresent();
    while (labels.isSum(last + 1)
        || (dated
            ? labels.period(last + 1).isPresent()
            : labels.cells(last + 1).anyMatch(cell -> !isWords(cell)))) {
      last++;
    }
    var area = located.area().copy();
    if (located.runs(PeriodDirection.DOWN)) {
      area.setLastRow(last);
    } else {
      area.setLastColumn(last);
    }
    return new Located(located.range(), located.sheet(), area);
  }

  /**
   * With a heading, if that can lead to it in a later file. A month that only the person has named
   * is this file's, and so are cells that are ignored, and some rows out of a list that grows.
   */
  private static Optional<Located> lasting(Located located) {
    var range = located.range();
    var area = located.area();
    var plain =
        new Located(
            new MappedRange(
                range.sheet(), range.cells(), range.periods(), null, null, range.meaning()),
            located.sheet(),
            area);
    var read = months(located);
    if (range.meaning().kind() == Meaning.SeriesKind.IGNORED || !months(plain).equals(read)) {
      return Optional.empty();
    }
    boolean toTheEnd = months(toTheEnd(plain)).equals(read);
    var labels = new RangeLabels(plain);
    return headingOf(plain, toTheEnd)
        .filter(
            heading ->
                !located.runs(PeriodDirection.DOWN)
                    || (toTheEnd
                        && IntStream.range(1, heading.down())
                            .allMatch(up -> labels.period(area.getFirstRow() - up).isEmpty())))
        .map(heading -> new Located(plain.range().under(heading), located.sheet(), area));
  }

  private static List<List<Object>> months(Located located) {
    return values(located).stream()
        .map(seen -> List.<Object>of(seen.ref(), seen.period().from(), seen.period().to()))
        .toList();
  }

  /** The nearest words above it, or to its left where the periods run across. */
  private static Optional<RangeHeading> headingOf(Located located, boolean toTheEnd) {
    var area = located.area();
    Row itsRow = null;
    SheetCell words = null;
    for (var row : located.sheet().rows()) {
      for (var cell : row.number() > area.getFirstRow() ? List.<SheetCell>of() : row.own()) {
        boolean above = row.number() < area.getFirstRow() && cell.column() == area.getFirstColumn();
        boolean left = row.number() == area.getFirstRow() && cell.column() < area.getFirstColumn();
        if (isWords(cell)
            && (above || (left && (words == null || !located.runs(PeriodDirection.DOWN))))) {
          itsRow = row;
          words = cell;
        }
      }
    }
    if (itsRow == null || words == null) {
      return Optional.empty();
    }
    int down = area.getFirstRow() - itsRow.number();
    int across = area.getFirstColumn() - words.column();
    var around = RangeContext.of(located, down).stream().limit(RangeContext.MOST).toList();
    return Optional.of(
        new RangeHeading(
            Periods.without(words.text()), wordsOf(itsRow), down, across, toTheEnd, around));
  }

  static boolean isWords(SheetCell cell) {
    return cell.kind() == SheetCell.Kind.TEXT
        && Numbers.parse(cell.text()).isEmpty()
        && !Vocabulary.is("nothing", cell.text())
        && !Periods.without(cell.text()).isEmpty()
        && Periods.parse(cell.text()).isEmpty();
  }

  private static String wordsOf(Row row) {
    var words =
        row.own().stream()
            .limit(30)
            .filter(SelectedRanges::isWords)
            .map(cell -> Periods.without(cell.text()))
            .collect(Collectors.joining(" | "));
    return words.substring(0, Math.min(words.length(), 500));
  }

  /** Each cell takes the period beside or above it, else the next month. Sums are passed over. */
  static List<LabelledCell> values(Located located) {
    var range = located.range();
    var area = located.area();
    var heading =
        new LabelledCell.Heading("", "", "", "", range.cells(), "", LabelledCell.Use.KNOWN);
    var labels = new RangeLabels(located);
    boolean down = located.runs(PeriodDirection.DOWN);
    boolean timed = !located.runs(PeriodDirection.NONE);
    boolean several =
        down
            ? area.getLastColumn() > area.getFirstColumn()
            : area.getLastRow() > area.getFirstRow();
    var values = new ArrayList<LabelledCell>();
    for (var row : located.sheet().rows()) {
      for (var cell : area.containsRow(row.number()) ? row.own() : List.<SheetCell>of()) {
        int step = down ? row.number() : cell.column();
        if (!area.containsColumn(cell.column())
            || Vocabulary.is("nothing", cell.text())
            || (timed && labels.isSum(step))
            || (several && labels.isSumOfParts(row, cell))) {
          continue;
        }
        var period =
            (timed && range.firstMonth() == null ? labels.period(step) : Optional.<Period>empty())
                .orElseGet(() -> counted(located, timed ? step - labels.firstStep() : 0));
        var part =
            !timed
                ? row.number() + ":" + cell.column()
                : several ? "#" + (down ? cell.column() : row.number()) : "";
        values.add(
            new LabelledCell(
                located.sheet().ref(row, cell.column()),
                cell,
                Clue.NONE.in(period),
                List.of(),
                List.of(),
                new LabelledCell.Source(part, "", false, "", "", ""),
                false,
                heading));
      }
    }
    return values;
  }

  /** Past December it is of no year that can be named, which is refused. */
  private static Period counted(Located located, int step) {
    var first = located.range().firstMonth();
    if (first == null && located.runs(PeriodDirection.NONE)) {
      return Period.YEAR;
    }
    int month = requireNonNullElse(first, 1) + step;
    return month <= 12 ? Period.month(0, month) : new Period(Period.SEVERAL_YEARS, 1, 12, 0);
  }
}

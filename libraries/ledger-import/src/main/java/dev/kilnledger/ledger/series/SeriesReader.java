package dev.kilnledger.ledger.series;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.ledger.facts.MeaningProbe;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.mapping.Meaning;
import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.ChoiceNote;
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
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Period;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Decides on every series of a file, and gives the values that follow from those decisions. */
public final class SeriesReader {
  private static final Pattern OF_READING = Pattern.compile("(?is).*(?:抄|读数|结束|止|本次|reading).*");

  private static final Pattern NUMBERED = Pattern.compile("\\d[#号]");

  private static final Clue.Mark[] OF_SUMS = {
    Clue.Mark.SUM, Clue.Mark.MEAN, Clue.Mark.RUNNING, Clue.Mark.MAIN_METER
  };

  private final int year;
  private final Notes notes;
  private final List<SelectedRanges.Located> ranges;
  private final List<LedgerSeries> found;
  private final List<LedgerSeries> all;
  private final PeriodAmounts differences;

  /** A selected range goes before a series of the mapping, and that before any word or guess. */
  public SeriesReader(
      List<Sheet> sheets,
      List<LabelledCell> seen,
      Mapping mapping,
      MethodShape method,
      int year,
      Notes notes) {
    this.year = year;
    this.notes = notes;
    ranges =
        mapping.ranges().stream()
            .flatMap(range -> SelectedRanges.locate(range, sheets).stream())
            .toList();
    found =
        LedgerSeries.of(
            ranges.isEmpty()
                ? seen
                : seen.stream().filter(value -> !isSelected(value.ref())).toList());
    var meanings = new HashMap<List<String>, Meaning>();
    mapping.series().forEach(entry -> meanings.putIfAbsent(entry.key(), entry.meaning()));
    found.forEach(
        series -> Optional.ofNullable(meanings.get(series.entry().key())).ifPresent(series::map));
    all = new ArrayList<>(found);
    var taken = new HashSet<Ref>();
    for (var range : ranges) {
      var series = new LedgerSeries("", range.range().cells());
      SelectedRanges.values(range).stream()
          .filter(value -> taken.add(value.ref()))
          .forEach(series.values()::add);
      FileLimits.check(taken.size(), FileLimits.VALUES, ImportError.TOO_MANY_VALUES);
      series.map(range.range().meaning());
      if (!series.values().isEmpty()) {
        all.add(series);
      }
    }
    if (notes.suggests()) {
      FileLimits.check(all.size(), Mapping.MOST_SERIES, ImportError.TOO_MANY_SERIES);
    }
    new NameQuestions(all, new MeaningProbe(method, seen), new Labels(method), notes).ask();
    new TrendQuestions(all, notes).ask();
    differences = new PeriodAmounts(all, year, notes);
  }

  public boolean isSelected(Ref cell) {
    return !ranges.isEmpty() && ranges.stream().anyMatch(range -> range.holds(cell));
  }

  public boolean hasRangeOn(String sheet) {
    return ranges.stream().anyMatch(range -> range.sheet().name().equals(sheet));
  }

  /** Those that were found by their words. */
  public List<LedgerSeries> series() {
    return found;
  }

  /** Those of the mapping that are in this file, each with its heading. */
  public List<Mapping.MappedRange> ranges() {
    return ranges.stream().map(SelectedRanges.Located::range).toList();
  }

  /** The running totals among its values that have none before them. */
  public Set<Ref> sinceJanuary() {
    return differences.sinceJanuary();
  }

  /** In the order of the file. */
  public List<LabelledCell> values(List<Sheet> sheets) {
    var decided =
        all.stream()
            .filter(LedgerSeries::isDecided)
            .flatMap(series -> series.cells().stream())
            .collect(Collectors.toSet());
    notes.retract(decided::contains);
    notes.retract(ImportFinding.SHEET_LEFT_OUT, cell -> hasRangeOn(cell.sheet()));
    var columns =
        all.stream()
            .filter(series -> !series.means(SeriesKind.IGNORED) && !series.means(SeriesKind.SUM))
            .filter(SeriesReader::isAmount)
            .collect(
                Collectors.groupingBy(
                    SeriesReader::item,
                    Collectors.mapping(series -> series.heading().column(), Collectors.toSet())));

    var values = new ArrayList<LabelledCell>();
    for (var series : all) {
      values.addAll(values(series, columns.getOrDefault(item(series), Set.of())));
    }
    var order = sheets.stream().map(Sheet::name).toList();
    values.sort((one, other) -> compare(one.ref(), other.ref(), order));
    return values;
  }

  private static int compare(Ref one, Ref other, List<String> sheets) {
    if (!one.sheet().equals(other.sheet())) {
      return Integer.compare(sheets.indexOf(one.sheet()), sheets.indexOf(other.sheet()));
    }
    return one.row() == other.row()
        ? Integer.compare(one.column(), other.column())
        : Integer.compare(one.row(), other.row());
  }

  private static boolean isAmount(LedgerSeries series) {
    return Fields.isAmount(series.meaning().clue().field());
  }

  private static List<String> item(LedgerSeries series) {
    var clue = series.meaning().clue();
    return List.of(clue.place(), clue.name(), Fields.isVague(clue.field()) ? "" : clue.field());
  }

  private List<LabelledCell> values(LedgerSeries series, Set<String> columns) {
    var meaning = series.meaning();
    var stated = series.stated();
    if (meaning.kind() == SeriesKind.IGNORED) {
      if (series.isDecided()) {
        notes.skip(series.cells().get(0), SkipNote.BY_MAPPING, series.label());
      }
      return List.of();
    }
    var values = monthsOfReadings(series);
    if (meaning.equals(stated)) {
      return isOneOfNumbered(series, columns)
          ? values.stream().map(seen -> seen.ofPart(series.heading().column())).toList()
          : values;
    }
    // What the ledger names apart adds up, once it is one item.
    var name = stated.clue().name();
    boolean ofColumn =
        (name.isEmpty() || series.is(LabelledCell.Use.UNKNOWN_COLUMN))
            && columns.size() > 1
            && isAmount(series);
    var part =
        meaning.kind() == SeriesKind.SUM
            ? ""
            : ofColumn || meaning.kind() == SeriesKind.RETURNS
                ? series.label()
                : name.equals(meaning.clue().name()) ? "" : name;
    boolean noSumAfterAll =
        series.sample().clue().is(Clue.Mark.SUM) && meaning.kind() != SeriesKind.SUM;
    var meant =
        values.stream()
            .map(seen -> LedgerSeries.under(meaning, part.isEmpty() ? seen : seen.ofPart(part)))
            .map(seen -> noSumAfterAll ? seen.as(seen.clue().without(OF_SUMS)) : seen)
            .toList();
    var single = meant.stream().filter(seen -> !seen.clue().is(Clue.Mark.SUM)).toList();
    return switch (meaning.kind()) {
      case VALUES -> meant;
      case SUM -> meant.stream().map(seen -> seen.as(seen.clue().marked(Clue.Mark.SUM))).toList();
      case NEGATED ->
          single.stream()
              .map(seen -> seen.number().map(number -> seen.holding(number.negate())).orElse(seen))
              .toList();
      case RETURNS -> single.stream().map(SeriesReader::returned).toList();
      case RUNNING_TOTALS -> differences.ofRunningTotals(single);
      case METER_INDEXES -> differences.ofIndexes(single, multiplier(meaning, series));
      case OPENING_INDEXES, MULTIPLIERS, IGNORED -> List.of();
    };
  }

  /** 1#进线 beside 2#进线: such columns are parts, and no repeats. */
  private static boolean isOneOfNumbered(LedgerSeries series, Set<String> columns) {
    var own = series.heading().column();
    return series.means(SeriesKind.VALUES)
        && series.sample().source().part().isEmpty()
        && NUMBERED.matcher(own).find()
        && columns.stream()
            .anyMatch(
                other ->
                    !other.equals(own)
                        && other.replaceAll("\\d+", "").equals(own.replaceAll("\\d+", "")));
  }

  private static LabelledCell returned(LabelledCell seen) {
    return seen.number()
        .map(number -> seen.holding(number.abs().negate()))
        .orElse(seen)
        .as(seen.clue().marked(Clue.Mark.RETURN));
  }

  private static Optional<BigDecimal> multiplier(Meaning meaning, LedgerSeries series) {
    var typed = meaning.multiplier();
    var number = Optional.ofNullable(typed).flatMap(Numbers::parse);
    if (typed != null && number.isEmpty()) {
      var error = ImportError.NOT_A_NUMBER;
      var words = error.words(typed);
      throw new Refusal(
          new Fault("", error.code(), words.en(), Notes.at(series.cells().get(0), words)));
    }
    return number.map(Numbers.Stated::value);
  }

  /** A meter that is read on the 1st shows the month that has just ended. */
  private List<LabelledCell> monthsOfReadings(LedgerSeries series) {
    var dates = series.heading().dates();
    if (!isAmount(series)
        || !(series.means(SeriesKind.METER_INDEXES) || OF_READING.matcher(dates).matches())) {
      return series.values();
    }
    var dated = series.values().stream().filter(seen -> seen.period().isMonth()).toList();
    if (dated.isEmpty() || dated.stream().anyMatch(seen -> seen.period().day() != 1)) {
      return series.values();
    }
    var answer =
        notes.ask(
            QuestionNote.READ_ON_THE_FIRST,
            dates,
            dated.stream().map(LabelledCell::ref).toList(),
            dates);
    return answer.is(ChoiceNote.MONTH_BEFORE)
        ? series.values().stream().map(this::monthBefore).toList()
        : series.values();
  }

  private LabelledCell monthBefore(LabelledCell seen) {
    var period = seen.period();
    if (!period.isMonth()) {
      return seen;
    }
    var month =
        YearMonth.of(period.year() > 0 ? period.year() : year, period.from()).minusMonths(1);
    return seen.in(Period.month(month.getYear(), month.getMonthValue()));
  }
}

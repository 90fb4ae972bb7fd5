package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.facts.MeaningProbe;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.mapping.Meaning;
import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Meters;
import dev.kilnledger.ledger.words.Periods;
import dev.kilnledger.ledger.words.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers that stand under the same words, in any period, and what they are taken for. */
public final class LedgerSeries {
  private final String table;
  private final String label;
  private final List<LabelledCell> values = new ArrayList<>();
  private @Nullable Meaning decided;
  private boolean mapped;

  LedgerSeries(String table, String label) {
    this.table = shortened(table);
    this.label = shortened(label);
  }

  /** In the order in which they first occur. */
  static List<LedgerSeries> of(List<LabelledCell> all) {
    var byWords = new HashMap<List<Object>, LedgerSeries>();
    var byKey = new LinkedHashMap<List<String>, LedgerSeries>();
    var lastInColumn = new HashMap<Integer, LedgerSeries>();
    for (var seen : all) {
      var series = lastInColumn.get(seen.ref().column());
      if (series == null || !haveTheSameWords(seen, series.values.get(series.values.size() - 1))) {
        series =
            byWords.computeIfAbsent(
                words(seen),
                words -> {
                  var own = new LedgerSeries(seen.heading().table(), label(seen));
                  return byKey.computeIfAbsent(
                      own.entry(Meaning.of(SeriesKind.IGNORED, seen.clue())).key(), key -> own);
                });
        lastInColumn.put(seen.ref().column(), series);
      }
      series.values.add(seen);
    }
    return List.copyOf(byKey.values());
  }

  /** Down a column they seldom change, and comparing them is quicker than looking them up. */
  private static boolean haveTheSameWords(LabelledCell one, LabelledCell other) {
    return Objects.equals(one.heading(), other.heading())
        && one.clue().place().equals(other.clue().place())
        && one.clue().name().equals(other.clue().name())
        && one.clue().field().equals(other.clue().field())
        && one.clue().category().equals(other.clue().category())
        && one.units().equals(other.units())
        && one.tableUnits().equals(other.tableUnits())
        && one.clue().is(Clue.Mark.RUNNING) == other.clue().is(Clue.Mark.RUNNING);
  }

  private static List<Object> words(LabelledCell seen) {
    var clue = seen.clue();
    return List.of(
        seen.heading(),
        clue.place(),
        clue.name(),
        clue.field(),
        clue.category(),
        seen.units(),
        seen.tableUnits(),
        clue.is(Clue.Mark.RUNNING));
  }

  private static String label(LabelledCell seen) {
    var clue = seen.clue();
    var words =
        Stream.concat(
            Stream.of(
                clue.place(),
                seen.heading().row(),
                seen.heading().use() == LabelledCell.Use.METER
                    ? Periods.without(clue.name())
                    : clue.name(),
                seen.heading().column(),
                Fields.isVague(clue.field()) ? "" : Vocabulary.word("field", clue.field()),
                Vocabulary.word("category", clue.category()),
                clue.is(Clue.Mark.RUNNING) ? Vocabulary.word("sum", "running") : ""),
            (seen.units().isEmpty() ? seen.tableUnits() : seen.units()).stream());
    var column = seen.heading().column();
    return words
        .filter(word -> !word.isEmpty() && (word.equals(column) || !column.contains(word)))
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  private static String shortened(String words) {
    return words.substring(0, Math.min(words.length(), 500));
  }

  public String label() {
    return label;
  }

  /** Its label without the words that its meaning only repeats. */
  String name() {
    var clue = values.get(0).clue();
    var column = heading().column();
    boolean ofColumn =
        !column.isEmpty()
            && Arrays.stream(clue.name().split("[()\\s]+", -1)).allMatch(column::contains);
    return Stream.of(clue.place(), heading().row(), ofColumn ? "" : clue.name(), column)
        .filter(word -> !word.isEmpty() && (word.equals(column) || !column.contains(word)))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** Of the numbers that are no sums. */
  BigDecimal sum() {
    var sum = BigDecimal.ZERO;
    for (var seen : values) {
      if (!seen.clue().is(Clue.Mark.SUM)) {
        sum = sum.add(seen.number().orElse(BigDecimal.ZERO));
      }
    }
    return sum;
  }

  boolean isNegative() {
    return !values.stream().allMatch(seen -> Numbers.isPlain(seen.cell().text()))
        && sum().signum() < 0;
  }

  /** Whole numbers that are too long for an amount, or that begin with a zero. */
  boolean looksLikeCodes() {
    var texts = values.stream().limit(50).map(seen -> seen.cell().text()).toList();
    return texts.stream().allMatch(text -> text.matches("\\d{9,}|0\\d+"));
  }

  /** 耗气量 in a product's row: no product is consumed, so its column must name what was. */
  boolean isUsedForProduct() {
    var clue = sample().clue();
    return clue.category().equals("product") && clue.field().equals(Fields.CONSUMPTION);
  }

  /** The multiplier that these words state, or else its titles. */
  @Nullable String multiplier(String words) {
    return Meters.multiplierIn(words)
        .or(() -> Meters.multiplierIn(heading().caption()))
        .map(BigDecimal::toPlainString)
        .orElse(null);
  }

  /** Within a twentieth. */
  boolean isNear(LedgerSeries other) {
    return sum().subtract(other.sum()).abs().multiply(BigDecimal.valueOf(20)).compareTo(sum()) <= 0;
  }

  public List<Ref> cells() {
    return values.stream().map(LabelledCell::ref).toList();
  }

  public Mapping.MappedSeries entry() {
    return entry(meaning());
  }

  private Mapping.MappedSeries entry(Meaning meaning) {
    return new Mapping.MappedSeries(
        table.isEmpty() ? null : table, label.isEmpty() ? null : label, meaning);
  }

  String table() {
    return table;
  }

  List<LabelledCell> values() {
    return values;
  }

  /** Its first number that is no sum, if it has one. */
  LabelledCell sample() {
    return values.stream()
        .filter(seen -> !seen.clue().is(Clue.Mark.SUM) && seen.number().isPresent())
        .findFirst()
        .orElse(values.get(0));
  }

  LabelledCell.Heading heading() {
    return values.get(0).heading();
  }

  boolean is(LabelledCell.Use use) {
    return heading().use() == use;
  }

  /** What its words say, where they are known. */
  Meaning stated() {
    var sample = sample();
    var kind =
        !is(LabelledCell.Use.KNOWN)
            ? SeriesKind.IGNORED
            : sample.clue().is(Clue.Mark.SUM) ? SeriesKind.SUM : SeriesKind.VALUES;
    return Meaning.of(
        kind, sample.clue().inUnit(sample.units().size() == 1 ? sample.units().get(0) : ""));
  }

  /** How far a meaning would settle it. */
  MeaningProbe.Verdict verdict(MeaningProbe probe, Meaning meaning) {
    return probe.of(under(meaning, sample()));
  }

  Meaning meaning() {
    return decided == null ? stated() : decided;
  }

  boolean means(SeriesKind kind) {
    return meaning().kind() == kind;
  }

  void decide(Meaning meaning) {
    decided = meaning;
  }

  void map(Meaning meaning) {
    decided = meaning;
    mapped = true;
  }

  /** Whether the mapping gives its meaning, so that nothing is asked about it. */
  boolean isMapped() {
    return mapped;
  }

  boolean isDecided() {
    return decided != null;
  }

  /** A value under another meaning, with its own period and marks. */
  static LabelledCell under(Meaning meaning, LabelledCell seen) {
    var clue = meaning.clue();
    return seen.as(
        new Clue(
            clue.place(),
            seen.clue().period(),
            clue.category(),
            clue.name(),
            clue.field(),
            clue.unit(),
            seen.clue().marks()));
  }
}

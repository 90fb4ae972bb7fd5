package dev.kilnledger.ledger.series;

import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Meters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Doubts amounts that look like running totals, like a meter's indexes, or like issues with a minus
 * sign.
 */
final class TrendQuestions {
  private static final Pattern RUNNING =
      Pattern.compile("(?i)累计|累积|[1１一]\\s*[-—–－~至]\\s*本月|年初至|cumulative|\\bytd\\b");
  private static final Pattern OF_METERS = Pattern.compile("(?i)[电气汽抄]表|表计|流量计|meter");

  /** So many figures rarely rise by chance; three more, and hardly ever. */
  private static final int LONG_RUN = 6;

  private record Doubt(QuestionNote note, ChoiceNote suggested) {}

  private final List<LedgerSeries> all;
  private final Notes notes;

  /** The items that have amounts of their own months, beside which a running total is a check. */
  private final Set<List<String>> monthly;

  TrendQuestions(List<LedgerSeries> all, Notes notes) {
    this.all = all;
    this.notes = notes;
    monthly =
        all.stream()
            .filter(series -> series.means(SeriesKind.VALUES) && isFlow(series))
            .filter(series -> !RUNNING.matcher(series.heading().column()).find())
            .map(TrendQuestions::item)
            .collect(Collectors.toSet());
  }

  void ask() {
    var doubts = new LinkedHashMap<Doubt, List<LedgerSeries>>();
    for (var series : all) {
      if (!series.isMapped() && isFlow(series)) {
        doubt(series)
            .ifPresent(
                doubt -> doubts.computeIfAbsent(doubt, key -> new ArrayList<>()).add(series));
      }
    }
    doubts.forEach(this::ask);
  }

  private Optional<Doubt> doubt(LedgerSeries series) {
    boolean headed =
        RUNNING.matcher(series.heading().column()).find()
            || series.sample().clue().is(Clue.Mark.RUNNING);
    boolean marked = headed && series.means(SeriesKind.SUM) && !monthly.contains(item(series));
    if (!marked && !series.means(SeriesKind.VALUES)) {
      return Optional.empty();
    }
    if (series.isNegative() && Fields.isVague(series.meaning().clue().field())) {
      return Optional.of(new Doubt(QuestionNote.MINUS_SIGNS, ChoiceNote.NEGATED));
    }
    boolean spans = isFromJanuary(series);
    var run = inTime(series, marked || spans);
    if (run.size() < 2
        || !rises(run, 0)
        || run.get(run.size() - 1).signum() <= 0
        || (!marked && !spans && series.values().stream().anyMatch(LabelledCell::agrees))) {
      return Optional.empty();
    }
    var caption = series.heading().caption();
    boolean titled =
        RUNNING.matcher(caption).find() && !series.sample().clue().is(Clue.Mark.THIS_MONTH);
    if (headed || titled || spans) {
      var suggested =
          run.size() < LONG_RUN || growsLikeASum(run) || spans
              ? ChoiceNote.RUNNING
              : ChoiceNote.INDEXES;
      return Optional.of(
          new Doubt(
              marked || titled || spans ? QuestionNote.RUNNING_TOTALS : QuestionNote.ONLY_RISES,
              suggested));
    }
    if (run.size() < LONG_RUN || !rises(run, 1)) {
      return Optional.empty();
    }
    if (Meters.isWord(caption)
        || beside(List.of(series))
            .anyMatch(other -> Meters.isMultiplier(other.heading().column()))) {
      return Optional.of(new Doubt(QuestionNote.ONLY_RISES, ChoiceNote.INDEXES));
    }
    if (growsLikeASum(run)) {
      return Optional.of(new Doubt(QuestionNote.ONLY_RISES, ChoiceNote.RUNNING));
    }
    boolean meter = OF_METERS.matcher(series.label() + caption).find() || run.size() > 12;
    return Optional.of(
            new Doubt(QuestionNote.ONLY_RISES, meter ? ChoiceNote.INDEXES : ChoiceNote.OWN_MONTH))
        .filter(doubt -> run.size() >= LONG_RUN + 3 && !isEven(run));
  }

  private void ask(Doubt doubt, List<LedgerSeries> alike) {
    var choices =
        doubt.note() == QuestionNote.MINUS_SIGNS
            ? doubt.note().choices()
            : Choice.among(
                doubt.suggested(), ChoiceNote.OWN_MONTH, ChoiceNote.RUNNING, ChoiceNote.INDEXES);
    var cells = NameQuestions.cells(alike);
    var names = NameQuestions.names(alike);
    var answer =
        notes.askAmong(doubt.note(), doubt.suggested().code(), cells, choices, names).note();
    if (answer == null) {
      return;
    }
    var kind =
        switch (answer) {
          case RUNNING -> SeriesKind.RUNNING_TOTALS;
          case INDEXES -> SeriesKind.METER_INDEXES;
          case NEGATED -> SeriesKind.NEGATED;
          default -> SeriesKind.VALUES;
        };
    for (var series : alike) {
      var multiplier = kind == SeriesKind.METER_INDEXES ? series.multiplier(series.name()) : null;
      series.decide(series.meaning().as(kind).times(multiplier));
    }
    var used =
        alike.stream().filter(series -> Fields.isVague(series.meaning().clue().field())).toList();
    beside(used).filter(other -> !other.isMapped()).forEach(other -> follow(other, kind));
  }

  /**
   * Beside running totals a stock is January's, and checks no month. Beside indexes it is the first
   * index.
   */
  private static void follow(LedgerSeries other, SeriesKind kind) {
    var column = other.heading().column();
    if (kind == SeriesKind.RUNNING_TOTALS && Fields.isStock(other.meaning().clue().field())) {
      other.decide(other.meaning().as(SeriesKind.IGNORED));
    } else if (kind == SeriesKind.METER_INDEXES && Meters.isMultiplier(column)) {
      other.decide(other.meaning().as(SeriesKind.MULTIPLIERS));
    } else if (kind == SeriesKind.METER_INDEXES && Meters.isOpening(column) && !other.means(kind)) {
      other.decide(other.meaning().as(SeriesKind.OPENING_INDEXES));
    }
  }

  private Stream<LedgerSeries> beside(List<LedgerSeries> some) {
    var tables = some.stream().map(LedgerSeries::table).collect(Collectors.toSet());
    return all.stream().filter(other -> tables.contains(other.table()));
  }

  private static boolean isFlow(LedgerSeries series) {
    var field = series.meaning().clue().field();
    return Fields.isAmount(field) && !Fields.isStock(field);
  }

  private static List<String> item(LedgerSeries series) {
    var clue = series.meaning().clue();
    return List.of(clue.place(), clue.name());
  }

  /** Such as 1月, 1-2月, 1-3月. */
  private static boolean isFromJanuary(LedgerSeries series) {
    var ends = new HashSet<Integer>();
    for (var seen : series.values()) {
      var period = seen.clue().period();
      if (period == null || period.from() != 1 || period.day() != 0) {
        return false;
      }
      ends.add(period.to());
    }
    return ends.size() > 3;
  }

  /** Its numbers in the order of time. None once two have the same time, or one is seen to fall. */
  private static List<BigDecimal> inTime(LedgerSeries series, boolean withSums) {
    var run = new TreeMap<Integer, BigDecimal>();
    for (var seen : series.values()) {
      var period = seen.clue().period();
      var number = seen.number().orElse(null);
      if (period == null
          || number == null
          || !(withSums || (period.isMonth() && !seen.clue().is(Clue.Mark.SUM)))) {
        continue;
      }
      int time = (period.year() * 12 + period.to()) * 32 + period.day();
      var before = run.floorEntry(time);
      if (run.put(time, number) != null
          || (before != null && number.compareTo(before.getValue()) < 0)) {
        return List.of();
      }
    }
    return List.copyOf(run.values());
  }

  private static boolean rises(List<BigDecimal> run, int least) {
    return IntStream.range(1, run.size())
        .allMatch(i -> run.get(i).compareTo(run.get(i - 1)) >= least);
  }

  /** A sum of like periods ends at several times its start. */
  private static boolean growsLikeASum(List<BigDecimal> run) {
    var thriceTheLast = run.get(run.size() - 1).multiply(BigDecimal.valueOf(3));
    return run.get(0).signum() > 0
        && thriceTheLast.compareTo(run.get(0).multiply(BigDecimal.valueOf(run.size() + 1L))) >= 0;
  }

  /** No meter turns by the same amount every month. */
  private static boolean isEven(List<BigDecimal> run) {
    var steps =
        IntStream.range(1, run.size())
            .mapToObj(i -> run.get(i).subtract(run.get(i - 1)))
            .sorted()
            .toList();
    var spread = steps.get(steps.size() - 1).subtract(steps.get(0));
    return spread.movePointRight(2).compareTo(steps.get(0)) <= 0;
  }
}

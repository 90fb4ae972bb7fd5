package dev.kilnledger.ledger.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.ledger.facts.MeaningProbe;
import dev.kilnledger.ledger.mapping.Meaning;
import dev.kilnledger.ledger.mapping.Meaning.SeriesKind;
import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Labels;
import dev.kilnledger.ledger.words.Meters;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks what a series is where its words do not say: once for an item, a column or a table. */
final class NameQuestions {
  private static final Pattern OTHER_BASIS =
      Pattern.compile("(?i)高位|弹筒|干基|干燥|空干|q\\.?(?:gr|b)|[,.](?:ad|d|daf)\\b|gross|hhv|dry");
  private static final Pattern USER = Pattern.compile("(?s)(?!.*报表).*[窑炉塔班表间线#号].*");
  private static final List<String> USUAL_ITEMS = List.of("天然气", "烟煤", "电网电量", "柴油", "蒸汽");

  private record Topic(QuestionNote note, String subject) {}

  private final MeaningProbe probe;
  private final Labels labels;
  private final Guesses guesses;
  private final Notes notes;
  private final List<LedgerSeries> all;
  private final Map<Topic, Map<LedgerSeries, Meaning>> topics = new LinkedHashMap<>();

  /** The series that give an amount of each item, by its subject and field. */
  private final Map<String, List<LedgerSeries>> counted = new HashMap<>();

  private final Set<String> coals = new LinkedHashSet<>();

  NameQuestions(List<LedgerSeries> all, MeaningProbe probe, Labels labels, Notes notes) {
    this.all = all;
    this.probe = probe;
    this.notes = notes;
    this.labels = labels;
    guesses = new Guesses(labels);
  }

  void ask() {
    var doubtful = new ArrayList<LedgerSeries>();
    for (var series : all) {
      var verdict = series.verdict(probe, series.meaning());
      boolean clear =
          series.is(LabelledCell.Use.KNOWN) && isNamed(series, verdict) && !isOnOtherBasis(series);
      if (series.isMapped()
          || clear
          || (series.sample().number().isEmpty() && !verdict.needsName())) {
        count(series, series.meaning());
      } else {
        doubtful.add(series);
      }
    }
    // Amounts come before their tests, and a meter serves only where nothing else does.
    doubtful.sort(
        Comparator.comparing(
                (LedgerSeries series) -> !Fields.isAmount(guesses.field(series).orElse("")))
            .thenComparing(series -> series.heading().use())
            .thenComparing(series -> -Guesses.rank(series)));
    doubtful.forEach(this::suggest);
    topics.forEach(this::ask);
    new UnitQuestions(all, probe, notes).ask();
  }

  private static boolean isNamed(LedgerSeries series, MeaningProbe.Verdict verdict) {
    return !verdict.needsName()
        && !(series.isUsedForProduct()
            && verdict.subject().contains(series.sample().clue().name()));
  }

  private void count(LedgerSeries series, Meaning meaning) {
    var verdict = series.verdict(probe, meaning);
    if (!Set.of(SeriesKind.IGNORED, SeriesKind.SUM).contains(meaning.kind()) && verdict.amount()) {
      counted.computeIfAbsent(verdict.subject(), key -> new ArrayList<>()).add(series);
      if (meaning.clue().name().endsWith("煤")) {
        coals.add(meaning.clue().name());
      }
    }
  }

  private boolean isOnOtherBasis(LedgerSeries series) {
    var own = series.heading().column() + " " + series.sample().clue().name();
    var caption = series.heading().caption();
    return guesses.field(series).filter("ncv"::equals).isPresent()
        && !own.contains("收到基")
        && OTHER_BASIS.matcher(own + (caption.contains("收到基") ? "" : caption)).find();
  }

  private void suggest(LedgerSeries series) {
    var field = guesses.field(series).orElse(null);
    var stated =
        series
            .stated()
            .as(SeriesKind.VALUES)
            .with(clue -> clue.ofField(requireNonNullElse(field, "")));
    var verdict = series.verdict(probe, stated);
    boolean named = isNamed(series, verdict) && !verdict.subject().isEmpty();
    var guess = withItsCoal(series, named ? stated : guesses.item(series, stated.clue().field()));
    if (isOnOtherBasis(series)) {
      boolean inTitle = series.is(LabelledCell.Use.KNOWN) && named;
      var question = inTitle ? QuestionNote.HEAT_BASIS_IN_TITLE : QuestionNote.OTHER_HEAT_BASIS;
      note(question, "", series, guess);
    } else if (series.is(LabelledCell.Use.METER)) {
      suggestMeter(series, guess);
    } else if (field == null
        || series.sample().number().isEmpty()
        || guess.kind() == SeriesKind.IGNORED
        || isCountedAlready(series, guess)
        || isSumOfKinds(series, guess)) {
      note(QuestionNote.NOT_COUNTED_SERIES, "", series, guess);
    } else {
      var meaning = series.sample().clue().is(Clue.Mark.SUM) ? guess.as(SeriesKind.SUM) : guess;
      count(series, meaning);
      var clue = meaning.clue();
      if (named) {
        note(QuestionNote.UNKNOWN_HEADINGS, "", series, meaning);
      } else if (clue.category().equals("material")) {
        note(QuestionNote.RAW_MATERIALS, "", series, meaning);
      } else {
        var item = clue.category().isEmpty() ? clue.name() : clue.category();
        note(QuestionNote.WHAT_ITEM, item, series, meaning);
      }
    }
  }

  /** 投料合计 beside the materials, or 原煤 above the kinds of coal. */
  private boolean isSumOfKinds(LedgerSeries series, Meaning guess) {
    var sample = series.sample();
    if (sample.clue().is(Clue.Mark.SUM)) {
      return countedBeside(series).findAny().isPresent()
          && !counted.containsKey(series.verdict(probe, guess).subject())
          && labels.itemIn(guess.clue().name()).isEmpty();
    }
    var kinds =
        besideCoal(series, guess)
            .filter(other -> other.table().equals(series.table()))
            .filter(other -> labels.itemIn(other.sample().clue().name()).matches(".+煤"))
            .filter(other -> !other.sample().clue().is(Clue.Mark.PART))
            .map(LedgerSeries::sum)
            .reduce(BigDecimal::add);
    return kinds.filter(sum -> sum.compareTo(series.sum()) == 0).isPresent();
  }

  private Stream<LedgerSeries> countedBeside(LedgerSeries series) {
    return counted.values().stream()
        .flatMap(List::stream)
        .filter(other -> other.table().equals(series.table()));
  }

  /** The series in its column, where it is guessed to be coal of no stated kind. */
  private Stream<LedgerSeries> besideCoal(LedgerSeries series, Meaning guess) {
    var column = series.heading().column();
    return guess.clue().name().equals("煤")
        ? all.stream().filter(other -> other.heading().column().equals(column))
        : Stream.of();
  }

  /** A test of coal of no stated kind is a test of the one kind that was burnt. */
  private Meaning withItsCoal(LedgerSeries series, Meaning guess) {
    // 原煤 is all of one kind, if the row of that kind beneath it says the same.
    var kind =
        besideCoal(series, guess)
            .filter(part -> part.sample().clue().is(Clue.Mark.PART))
            .filter(part -> part.sum().compareTo(series.sum()) == 0)
            .map(part -> labels.itemIn(part.sample().clue().name()))
            .filter(name -> name.endsWith("煤"))
            .findFirst();
    if (kind.isPresent()) {
      return guess.with(clue -> clue.named(kind.get()));
    }
    boolean open = guess.kind() == SeriesKind.IGNORED || guess.clue().name().equals("煤");
    return open && guess.clue().field().equals("ncv") && coals.size() == 1
        ? guess.as(SeriesKind.VALUES).with(clue -> clue.named(coals.iterator().next()))
        : guess;
  }

  /**
   * An unknown column beside a known one of the same amount is left out. Among unknown ones it is
   * taken for another user's, unless it says much the same or calls itself a check.
   */
  private boolean isCountedAlready(LedgerSeries series, Meaning guess) {
    var column = series.heading().column();
    if (series.is(LabelledCell.Use.KNOWN)
        || guess.kind() == SeriesKind.RETURNS
        || USER.matcher(column).matches()
        || Vocabulary.is("tariff", column.substring(column.lastIndexOf(' ') + 1))) {
      return false;
    }
    return counted.getOrDefault(series.verdict(probe, guess).subject(), List.of()).stream()
        .filter(other -> !other.heading().column().equals(column) && sameRows(series, other))
        .anyMatch(
            other ->
                other.is(LabelledCell.Use.KNOWN)
                    || Guesses.rank(series) < 0
                    || series.isNear(other));
  }

  private static boolean sameRows(LedgerSeries one, LedgerSeries other) {
    return one.sample().clue().place().equals(other.sample().clue().place())
        && (!one.table().equals(other.table())
            || one.sample().ref().row() == other.sample().ref().row());
  }

  private void suggestMeter(LedgerSeries series, Meaning guess) {
    var words = series.heading().column() + " " + series.sample().clue().name();
    var first = series.sample().ref();
    boolean beside =
        countedBeside(series).anyMatch(other -> other.sample().ref().sheet().equals(first.sheet()));
    boolean known = guess.kind() != SeriesKind.IGNORED;
    if (beside || (known && counted.containsKey(series.verdict(probe, guess).subject()))) {
      return;
    }
    if (Meters.isMultiplier(words)) {
      note(QuestionNote.METER_INDEXES, "", series, guess.as(SeriesKind.MULTIPLIERS));
    } else if (Meters.isOpening(words.replace("起止", ""))) {
      note(QuestionNote.METER_INDEXES, "", series, guess.as(SeriesKind.OPENING_INDEXES));
    } else if (known) {
      var multiplier = series.multiplier(words + " " + series.heading().row());
      note(
          QuestionNote.METER_INDEXES,
          "",
          series,
          guess.as(SeriesKind.METER_INDEXES).times(multiplier));
    } else {
      note(QuestionNote.NOT_COUNTED_SERIES, "", series, guess);
    }
  }

  private void note(QuestionNote note, String subject, LedgerSeries series, Meaning guess) {
    topics
        .computeIfAbsent(new Topic(note, subject), key -> new LinkedHashMap<>())
        .put(series, guess);
  }

  private void ask(Topic topic, Map<LedgerSeries, Meaning> guessed) {
    var asked = guessed.keySet();
    var answer =
        notes.askAmong(topic.note(), topic.subject(), cells(asked), choices(topic), names(asked));
    if (!answer.isNone()) {
      guessed.forEach((series, guess) -> series.decide(answered(series, guess, answer)));
    }
  }

  private static List<Choice> choices(Topic topic) {
    if (topic.note() != QuestionNote.WHAT_ITEM) {
      return topic.note().choices();
    }
    var choices = new ArrayList<Choice>();
    boolean product = topic.subject().equals("product");
    choices.add(product ? ChoiceNote.PRODUCT.choice() : ChoiceNote.ITEM.of(topic.subject()));
    USUAL_ITEMS.forEach(item -> choices.add(ChoiceNote.ITEM.of(item)));
    choices.addAll(Choice.among(ChoiceNote.MATERIAL, ChoiceNote.LEFT_OUT));
    return choices;
  }

  private static Meaning answered(LedgerSeries series, Meaning guess, Choice answer) {
    var own = series.stated().clue().name();
    var material = own.isEmpty() ? Units.split(series.heading().column()).rest() : own;
    var taken = guess.kind() == SeriesKind.IGNORED ? guess.as(SeriesKind.VALUES) : guess;
    return switch (requireNonNull(answer.note())) {
      case LEFT_OUT -> series.stated().as(SeriesKind.IGNORED);
      case ITEM -> taken.with(clue -> clue.named(answer.name()).ofCategory(""));
      case MATERIAL ->
          guess.clue().category().equals("material") && !guess.clue().name().isEmpty()
              ? taken
              : taken.with(clue -> clue.named(material).ofCategory("material"));
      default -> taken;
    };
  }

  static List<Ref> cells(Collection<LedgerSeries> series) {
    return series.stream().flatMap(each -> each.cells().stream()).toList();
  }

  static List<String> names(Collection<LedgerSeries> series) {
    var names = series.stream().map(LedgerSeries::name).distinct().toList();
    return names.size() <= 5
        ? names
        : Stream.concat(names.stream().limit(4), Stream.of("…")).toList();
  }
}

package dev.kilnledger.ledger.facts;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Json;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.words.Fields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds one entry of the activity data, such as a fuel, from all the values about it. */
record EntryBuilder(SchemaPart shape, int year, Notes notes) {
  private static final String CARBONATES = "carbonates";
  private static final int MEAN_PLACES = 6;

  /** The schema of an entry's field, be it the entry's own, a batch's or a carbonate's. */
  static SchemaPart partOf(SchemaPart entry, String field) {
    if (field.startsWith(CARBONATES + "/")) {
      return entry.field(CARBONATES).entry().field(field.substring(field.lastIndexOf('/') + 1));
    }
    return (field.equals(Fields.BATCH_MASS) ? entry.field("batches").entry() : entry).field(field);
  }

  /** Months with another value of a parameter that an entry has only once become another entry. */
  List<List<Fact>> split(List<Fact> facts) {
    var byLine = Fact.by(facts, Boundaries::raisedFrom);
    if (!byLine.containsKey("")
        && byLine.values().stream().map(this::manner).distinct().count() > 1) {
      return byLine.values().stream().flatMap(line -> split(line).stream()).toList();
    }
    var yearly = Fact.where(facts, fact -> fact.month() > 0 && isForTheYear(fact));
    if (facts.stream().anyMatch(fact -> fact.month() == 0 && fact.counts())
        || Fact.by(yearly, Fact::field).values().stream().allMatch(EntryBuilder::areEqual)) {
      return List.of(facts);
    }
    notes.flag(yearly.get(0).ref(), ImportFinding.ENTRY_SPLIT, yearly.get(0).name());
    var values = new HashMap<Integer, Set<String>>();
    yearly.forEach(
        fact ->
            values
                .computeIfAbsent(fact.month(), key -> new HashSet<>())
                .add(fact.field() + fact.value().stripTrailingZeros() + fact.unit()));
    var common = Fact.where(facts, fact -> fact.month() == 0);
    return Fact.by(
            Fact.where(facts, fact -> fact.month() > 0),
            fact -> values.getOrDefault(fact.month(), Set.of()))
        .values()
        .stream()
        .filter(months -> months.stream().anyMatch(Fact::counts))
        .map(months -> Stream.concat(months.stream(), common.stream()).toList())
        .toList();
  }

  /** What lines must have in common for their amounts to add up in one entry of the enterprise. */
  private Set<String> manner(List<Fact> facts) {
    return facts.stream()
        .filter(fact -> fact.counts() || isForTheYear(fact))
        .map(
            fact ->
                fact.counts()
                    ? fact.field().split("/", -1)[0]
                    : fact.month() + fact.field() + fact.value().stripTrailingZeros() + fact.unit())
        .collect(Collectors.toSet());
  }

  void fill(Draft entry, List<Fact> facts) {
    var counted = facts.stream().filter(Fact::counts).map(Fact::month).collect(Collectors.toSet());
    boolean yearly = counted.equals(Set.of(0));
    var months =
        new TreeMap<>(Fact.by(facts, fact -> yearly || isForTheYear(fact) ? 0 : fact.month()));
    var own = new ArrayList<>(requireNonNullElse(months.remove(0), List.of()));
    // Steam's state stands beside its mass, so the year's state goes into each month.
    var state =
        months.isEmpty()
            ? List.<Fact>of()
            : Fact.where(
                own, fact -> fact.field().matches("(steam|hotWater)/.*") && !fact.isAmount());
    own.removeAll(state);
    put(entry, own);
    for (var month : months.entrySet()) {
      var ofMonth = month.getValue();
      if (counted.isEmpty() || counted.contains(month.getKey())) {
        var draft = entry.add("months").put("month", Draft.number(month.getKey()));
        put(draft, Stream.concat(ofMonth.stream(), state.stream()).toList());
      } else {
        skipWithoutAmount(ofMonth, notes);
      }
    }
  }

  static void skipWithoutAmount(List<Fact> tests, Notes notes) {
    notes.flag(tests.get(0).ref(), ImportFinding.TEST_WITHOUT_AMOUNT, tests.get(0).name());
    tests.forEach(test -> test.skip(SkipNote.NO_AMOUNT, notes));
  }

  private boolean isForTheYear(Fact fact) {
    return !fact.isAmount() && !partOf(shape.field("months").entry(), fact.field()).exists();
  }

  private void put(Draft target, List<Fact> facts) {
    var amounts = Fact.where(facts, Fact::counts);
    new Amounts(notes).of(amounts).forEach((field, total) -> target.put(field, total.draft()));
    var batch = shape.field("batches").entry();
    var tests =
        Fact.by(
            Fact.where(facts, fact -> !fact.isAmount()),
            fact -> partOf(batch, fact.field()).exists());
    state(target, tests.getOrDefault(false, List.of()), ImportError.TWO_VALUES);
    var results = tests.getOrDefault(true, List.of());
    if (!results.isEmpty() && !batches(target, results, weights(facts))) {
      state(target, results, ImportError.TESTS_WITHOUT_MASS);
    }
  }

  private static List<Fact> weights(List<Fact> facts) {
    var byField = Fact.by(facts, Fact::field);
    return Stream.of(Fields.BATCH_MASS, Fields.CONSUMPTION, Fields.OUTPUT, "stock/purchased")
        .map(byField::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(List.of());
  }

  /** Lists the results as batches, if they need it and each has an amount to be weighted by. */
  private boolean batches(Draft target, List<Fact> results, List<Fact> weights) {
    if (weights.isEmpty() || (weights.size() == 1 && !weights.get(0).isBatchMass())) {
      return false;
    }
    var byRow = Fact.by(weights, EntryBuilder::row);
    var byOccasion = Fact.by(weights, EntryBuilder::occasion);
    var tested = new IdentityHashMap<Fact, List<Fact>>();
    for (var result : results) {
      var own =
          byRow.getOrDefault(row(result), byOccasion.getOrDefault(occasion(result), List.of()));
      if (own.size() != 1) {
        return false;
      }
      tested.computeIfAbsent(own.get(0), key -> new ArrayList<>()).add(result);
    }
    if (!weights.get(0).isBatchMass()
        && Fact.by(results, Fact::field).values().stream()
            .allMatch(alike -> alike.size() == weights.size() && areEqual(alike))) {
      return false;
    }
    for (var weight : weights) {
      var batch = target.add("batches").put("mass", value(weight, List.of(weight.ref())));
      describe(batch, weight, target.has("month"));
      state(batch, tested.getOrDefault(weight, List.of()), ImportError.TWO_VALUES);
    }
    return true;
  }

  private void describe(Draft batch, Fact weight, boolean inMonth) {
    int day = weight.period().day();
    if (day > 0 && java.time.YearMonth.of(year, weight.month()).isValidDay(day)) {
      batch.put("date", Draft.string(LocalDate.of(year, weight.month(), day).toString()));
    } else if (weight.month() > 0 && !inMonth) {
      batch.put("month", Draft.number(weight.month()));
    }
    var source = weight.seen().source();
    if (!source.laboratory().isEmpty()) {
      batch.put("laboratory", Draft.string(source.laboratory()));
    }
    if (!source.report().isEmpty()) {
      batch.put("reportNumber", Draft.string(source.report()));
    }
  }

  private static List<Object> occasion(Fact fact) {
    return List.of(fact.month(), fact.period().day(), fact.part());
  }

  private static List<Object> row(Fact fact) {
    return List.of(occasion(fact), fact.ref().sheet(), fact.ref().row());
  }

  /** One value for each field. The same value may be repeated; another is refused. */
  private void state(Draft target, List<Fact> facts, ImportError conflict) {
    for (var alike : Fact.by(facts, Fact::field).values()) {
      var field = alike.get(0).field();
      var value = value(one(alike, conflict), alike.stream().map(Fact::ref).distinct().toList());
      if (field.startsWith(CARBONATES + "/")) {
        var path = field.split("/", -1);
        target.items(CARBONATES).stream()
            .filter(item -> item.text("carbonate").equals(path[1]))
            .findFirst()
            .orElseGet(() -> target.add(CARBONATES).put("carbonate", Draft.string(path[1])))
            .put(path[2], value);
      } else {
        target.put(field, value);
      }
    }
  }

  private Fact one(List<Fact> alike, ImportError conflict) {
    var first = alike.get(0);
    if (areEqual(alike)) {
      return first;
    }
    var sum = Breakdowns.sum(alike, first).filter(any -> !shape.field(first.field()).isFlag());
    var cells = alike.stream().map(Fact::ref).toList();
    if (sum.isPresent()
        && notes.ask(QuestionNote.UNWEIGHTED_TESTS, "", cells, first.name()).is(ChoiceNote.MEAN)) {
      notes.flag(first.ref(), ImportFinding.PLAIN_MEAN, first.name());
      var mean =
          sum.get().divide(BigDecimal.valueOf(alike.size()), MEAN_PLACES, RoundingMode.HALF_UP);
      return first.holding(mean.stripTrailingZeros(), first.unit());
    }
    alike.stream()
        .filter(other -> !other.equalsInValue(first))
        .forEach(other -> notes.refuse(other.ref(), conflict, other.name(), first.ref()));
    return first;
  }

  private Draft value(Fact fact, List<Ref> cells) {
    if (shape.field(fact.field()).isFlag()) {
      return Draft.value(new Json.Bool(fact.value().signum() > 0), cells);
    }
    var number = Draft.number(fact.value(), cells);
    return fact.unit().isEmpty() ? number : Draft.quantity(number, fact.unit());
  }

  private static boolean areEqual(List<Fact> facts) {
    return facts.stream().allMatch(fact -> fact.equalsInValue(facts.get(0)));
  }
}

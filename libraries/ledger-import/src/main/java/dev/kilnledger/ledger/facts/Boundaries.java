package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.sheets.FileLimits;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Places;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Puts every value on a line, or on the enterprise where the method has that boundary. */
record Boundaries(MethodShape method, Notes notes) {
  /** The id of the only line of a ledger that names none. */
  static final String ONLY = "全厂";

  /** The line that takes output which names none, where 全厂 is the enterprise. */
  private static final String ALL_LINES = "平板玻璃生产线";

  private static final Set<String> OWN_POWER = Set.of("wasteHeat", "renewable", "captive");

  /** One spelling for each line: the first. An amount without a line is the enterprise's. */
  List<Fact> spelt(List<Fact> facts) {
    var byKey = new HashMap<String, String>();
    var usual = new HashMap<String, String>();
    var spelt = new ArrayList<Fact>(facts.size());
    Function<String, String> first =
        typed -> byKey.computeIfAbsent(Places.key(typed), key -> typed);
    for (var fact : facts) {
      var place = usual.computeIfAbsent(fact.place(), first);
      boolean whole = place.isEmpty() && fact.counts() && method.whole().isPresent();
      var settled = whole && !fact.subject().is(ValueSubject.Kind.GLASS) ? Places.WHOLE : place;
      spelt.add(settled.equals(fact.place()) ? fact : fact.at(settled));
    }
    return spelt;
  }

  /** Tests that name no line serve every line that has none of its own for that period. */
  List<Fact> placed(List<Fact> facts) {
    var lines =
        facts.stream()
            .filter(Fact::counts)
            .map(Fact::place)
            .filter(place -> !place.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (method.hasMobileSources() && lines.stream().allMatch(Places::isVehicle)) {
      // What names no facility is not the vehicles'.
      lines.clear();
    }
    var only = lines.size() == 1 ? lines.iterator().next() : ONLY;
    var named = lines.stream().filter(line -> !line.equals(Places.WHOLE)).toList();
    var onLines =
        facts.stream()
            .filter(fact -> fact.counts() && !fact.place().isEmpty() && !isWhole(fact))
            .map(Fact::subject)
            .collect(Collectors.toSet());
    var placed = new ArrayList<Fact>();
    var common = new ArrayList<Fact>();
    var flagged = new HashSet<ValueSubject>();
    for (var fact : facts) {
      boolean whole = fact.place().equals(Places.WHOLE) && method.whole().isEmpty();
      if (fact.subject().is(ValueSubject.Kind.PLANT)) {
        placed.add(fact.at(""));
      } else if (!fact.counts() && (fact.place().isEmpty() || whole)) {
        common.add(fact);
      } else if (fact.subject().is(ValueSubject.Kind.GLASS)
          && (fact.place().isEmpty() || isWhole(fact))) {
        placed.add(fact.at(named.size() == 1 ? named.get(0) : ALL_LINES));
      } else if ((whole || fact.place().isEmpty()) && lines.size() > 1) {
        boolean ofStore = onLines.contains(fact.subject()) && fact.field().startsWith("stock/");
        plantWide(fact, named, ofStore, flagged).ifPresent(placed::add);
      } else if (!fact.place().isEmpty()) {
        placed.add(fact);
      } else {
        placed.add(fact.at(only));
      }
    }
    var users = new HashMap<ValueSubject, Set<String>>();
    var own = new HashSet<List<Object>>();
    for (var fact : placed) {
      if (fact.counts()) {
        users.computeIfAbsent(fact.subject(), key -> new LinkedHashSet<>()).add(fact.place());
      } else {
        own.add(List.of(fact.place(), fact.subject(), fact.field(), fact.month()));
      }
    }
    for (var test : common) {
      for (var place : users.getOrDefault(test.subject(), Set.of(only))) {
        if (!own.contains(List.of(place, test.subject(), test.field(), test.month()))) {
          placed.add(test.at(place));
        }
      }
      FileLimits.check(placed.size(), 2L * FileLimits.VALUES, ImportError.TOO_MANY_VALUES);
    }
    return placed;
  }

  /** A store's movements say the same again as what its lines drew from it. */
  private Optional<Fact> plantWide(
      Fact fact, List<String> lines, boolean ofStore, Set<ValueSubject> flagged) {
    var some = lines.stream().limit(10).toList();
    var choices = new ArrayList<Choice>();
    boolean output = fact.subject().is(ValueSubject.Kind.PRODUCT);
    if (output || ofStore) {
      choices.add(ChoiceNote.LEFT_OUT.choice());
    }
    if (method.hasSharedSystems() && !output) {
      choices.add(ChoiceNote.SHARED.choice());
    }
    choices.add(ChoiceNote.OWN_LINE.choice());
    lines.stream().limit(30).map(ChoiceNote.LINE::of).forEach(choices::add);
    choices.add(ChoiceNote.LEFT_OUT.choice());
    var subject = output ? Fields.OUTPUT : ofStore ? "stock" : "";
    var answer =
        notes.askAmong(
            QuestionNote.PLANT_WIDE_AMOUNT,
            subject,
            List.of(fact.ref()),
            choices,
            fact.name(),
            some);
    if (answer.isNone() && fact.place().isEmpty()) {
      notes.refuse(fact.ref(), ImportError.NO_LINE, some);
      return Optional.empty();
    }
    if (answer.isNone() && flagged.add(fact.subject())) {
      notes.flag(fact.ref(), ImportFinding.WHOLE_AS_LINE, fact.name());
    }
    if (answer.is(ChoiceNote.LEFT_OUT)) {
      notes.skip(fact.ref(), SkipNote.BY_MAPPING, fact.name());
      return Optional.empty();
    }
    return Optional.of(
        answer.is(ChoiceNote.LINE)
            ? fact.at(answer.name()).ofPart(Places.WHOLE + fact.part())
            : fact.at(answer.is(ChoiceNote.SHARED) ? Places.SHARED : Places.WHOLE));
  }

  /** The enterprise's totals leave out nothing that only its lines state. */
  List<Fact> withEnterprise(List<Fact> facts, boolean complete) {
    var all = new ArrayList<>(facts);
    Fact.by(facts, Fact::subject)
        .forEach(
            (subject, alike) -> {
              if (subject.is(ValueSubject.Kind.POWER)) {
                all.addAll(power(alike, complete));
              } else if (subject.home(method.holder(true)).isPresent()
                  && alike.stream().noneMatch(fact -> isWhole(fact) && fact.counts())) {
                all.addAll(raised(Fact.where(alike, fact -> !isWhole(fact))));
              }
            });
    return all;
  }

  private List<Fact> power(List<Fact> facts, boolean complete) {
    var added = new ArrayList<Fact>();
    var byKind = Fact.by(facts, Fact::field);
    for (var kind : List.of("purchased", "exported")) {
      var stated = byKind.getOrDefault(kind, List.of());
      if (stated.stream().noneMatch(Boundaries::isWhole)) {
        added.addAll(raised(stated));
      }
    }
    boolean ownPower = OWN_POWER.stream().anyMatch(byKind::containsKey);
    var consumed = byKind.getOrDefault("consumed", List.of());
    if (!byKind.containsKey("purchased") && !consumed.isEmpty() && (complete || !ownPower)) {
      var first = consumed.get(0);
      if (ownPower && !Power.isAllFromTheGrid(first, notes)) {
        notes.refuse(first.ref(), ImportError.POWER_OF_UNKNOWN_ORIGIN, first.name());
      }
      notes.flag(first.ref(), ImportFinding.POWER_TAKEN_AS_GRID, first.name());
      var whole = consumed.stream().filter(Boundaries::isWhole).toList();
      (whole.isEmpty() ? raised(consumed) : whole).forEach(fact -> added.add(fact.as("purchased")));
    }
    // A line states what it consumed, which is what it drew from the grid if it has no other.
    Fact.by(facts, Fact::place).values().stream()
        .filter(
            line ->
                line.stream().allMatch(fact -> !isWhole(fact) && fact.field().equals("purchased")))
        .forEach(line -> line.forEach(fact -> added.add(fact.as("consumed"))));
    return added;
  }

  private List<Fact> raised(List<Fact> ofLines) {
    ofLines.stream()
        .filter(Fact::counts)
        .findFirst()
        .ifPresent(
            first -> notes.flag(first.ref(), ImportFinding.ENTERPRISE_FROM_LINES, first.name()));
    return ofLines.stream()
        .map(fact -> fact.ofPart(fact.place() + "/" + fact.part()).at(Places.WHOLE))
        .toList();
  }

  /** The line whose value the enterprise has taken over. Empty for any other value. */
  static String raisedFrom(Fact fact) {
    return isWhole(fact) ? fact.part().substring(0, Math.max(0, fact.part().indexOf('/'))) : "";
  }

  private static boolean isWhole(Fact fact) {
    return fact.place().equals(Places.WHOLE);
  }
}

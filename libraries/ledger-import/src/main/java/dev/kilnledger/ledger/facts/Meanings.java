package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.facts.ValueSubject.Kind;
import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.tables.Numbers;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Units;
import dev.kilnledger.ledger.words.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles each value's subject, field and unit, or says why that cannot be done. */
final class Meanings {
  private static final Set<String> OF_FLUE_GAS = Set.of("flow", "co2Percent", "duration");
  private static final Set<String> OF_POWER = Set.of("renewableProven", "apportion");

  private final MethodShape method;
  private final Notes notes;
  private final SubjectNames subjects;
  private final UnitChoice units;
  private final FieldChoice fields;
  private final Map<List<String>, Optional<SubjectNames.Found>> names = new HashMap<>();
  private final Map<List<Object>, Optional<SchemaPart>> parts = new HashMap<>();
  private final Set<String> leftOut = new HashSet<>();
  private final List<Fact> facts = new ArrayList<>();

  private final Map<Integer, Named> lastInColumn = new HashMap<>();

  /** What a value's words name. Down a column it seldom changes. */
  private record Named(Clue clue, SubjectNames.@Nullable Found found) {}

  Meanings(MethodShape method, SubjectNames subjects, Notes notes) {
    this.method = method;
    this.notes = notes;
    this.subjects = subjects;
    units = new UnitChoice(notes);
    fields =
        new FieldChoice(units, part(ValueSubject.POWER, "grid").isPresent() ? "grid" : "purchased");
  }

  static List<Fact> of(List<LabelledCell> all, MethodShape method, Notes notes) {
    var meanings = new Meanings(method, new SubjectNames(method, all), notes);
    all.forEach(meanings::settle);
    return meanings.facts;
  }

  void settle(LabelledCell seen) {
    var clue = seen.clue();
    // No fuel has a calorific value of 0: it is how a ledger says that there was no test.
    boolean untested = clue.field().equals("ncv") && seen.cell().text().matches("0(\\.0*)?");
    if (untested || Vocabulary.is("unrelated", clue.name())) {
      skip(seen, clue.name());
      return;
    }
    if (clue.field().equals("mobile") || OF_POWER.contains(clue.field())) {
      var subject = clue.field().equals("mobile") ? ValueSubject.PLACE : ValueSubject.POWER;
      add(seen, new SubjectNames.Found(subject, clue.place(), "", ""), clue.field());
      return;
    }
    if (OF_FLUE_GAS.contains(clue.field())) {
      add(seen, new SubjectNames.Found(ValueSubject.FLUE_GAS, "烟气", "", ""), clue.field());
      return;
    }
    var found = subjectOf(seen);
    if (clue.is(Clue.Mark.PART) && isCountedAbove(seen, found)) {
      if (leftOut.add(clue.name())) {
        notes.flag(seen.ref(), ImportFinding.PART_LEFT_OUT, clue.name());
      }
      notes.skip(seen.ref(), SkipNote.SUM, seen.cell().text());
    } else if (found != null) {
      boolean grid = found.subject().is(Kind.POWER) && clue.field().equals("factor");
      add(
          seen,
          grid ? new SubjectNames.Found(ValueSubject.PLANT, found.name(), "", "") : found,
          grid ? "gridFactor" : fields.of(seen, found));
    } else if (clue.is(Clue.Mark.SUM)) {
      notes.skip(seen.ref(), SkipNote.SUM, seen.cell().text());
    } else if (!clue.name().isEmpty()
        && clue.field().isEmpty()
        && seen.units().equals(List.of("%"))) {
      leaveOut(seen, clue.name());
    } else if (clue.name().isEmpty()) {
      notes.refuse(seen.ref(), ImportError.NO_NAME);
    } else if (leftOut.size() < 1000 && leftOut.add("?" + clue.name())) {
      notes.refuse(
          seen.ref(), ImportError.UNKNOWN_NAME, clue.name(), subjects.nearest(clue.name()));
    } else {
      notes.refuseToo(seen.ref(), ImportError.UNKNOWN_NAME);
    }
  }

  private SubjectNames.@Nullable Found subjectOf(LabelledCell seen) {
    var clue = seen.clue();
    var above = lastInColumn.get(seen.ref().column());
    if (above == null
        || !above.clue().name().equals(clue.name())
        || !above.clue().category().equals(clue.category())
        || !above.clue().field().equals(clue.field())) {
      above = new Named(clue, find(clue.name(), clue.category(), clue.field()).orElse(null));
      lastInColumn.put(seen.ref().column(), above);
    }
    return above.found();
  }

  private Optional<SubjectNames.Found> find(String name, String category, String field) {
    if (names.size() > 10_000) {
      names.clear();
    }
    return names.computeIfAbsent(
        List.of(name, category, field), key -> subjects.of(name, category, field));
  }

  /**
   * Kinds of power are parts of a total that is not counted itself; other parts are counted twice.
   */
  private boolean isCountedAbove(LabelledCell seen, SubjectNames.@Nullable Found part) {
    if (!Fields.isAmount(seen.clue().field())) {
      return false;
    }
    var whole =
        seen.source().above().isEmpty()
            ? null
            : find(seen.source().above(), seen.clue().category(), "").orElse(null);
    if (part == null || whole == null) {
      return part == null;
    }
    if (Vocabulary.is("tariff", part.qualifier())) {
      return false;
    }
    if (part.power().equals("green")) {
      return part(ValueSubject.POWER, "green").isEmpty();
    }
    return !whole.power().equals("consumed") || part.power().equals("consumed");
  }

  /** The schema of a field, in the enterprise or else in a line. */
  private Optional<SchemaPart> part(ValueSubject subject, String field) {
    return parts.computeIfAbsent(
        List.of(subject.is(Kind.HEAT) ? subject : subject.kind(), field),
        key ->
            subject.is(Kind.PLANT)
                ? Optional.of(method.root().field(field))
                : Stream.of(method.holder(true), method.holder(false))
                    .flatMap(holder -> subject.part(holder).stream())
                    .map(entry -> EntryBuilder.partOf(entry, field))
                    .filter(SchemaPart::exists)
                    .findFirst());
  }

  private void add(LabelledCell seen, SubjectNames.Found found, String field) {
    var subject = found.subject();
    if (subject.is(Kind.PRODUCT)
        && field.equals(Fields.OUTPUT)
        && ValueSubject.listsKinds(method.holder(false))) {
      addGlass(seen, found);
      return;
    }
    if (subject.is(Kind.HEAT) && seen.clue().field().equals("stock/sold")) {
      subject = new ValueSubject(Kind.HEAT, subject.key().replaceFirst("^[^/]+", "exported"));
    }
    boolean anyPower =
        subject.is(Kind.POWER) && (field.equals("consumed") || field.equals("green"));
    var part = part(subject, anyPower ? fields.grid() : field).orElse(null);
    if (part == null) {
      var what =
          found.name()
              + (subject.is(Kind.POWER) ? "" : Vocabulary.word("field", seen.clue().field()));
      // A calorific value as received allows for a fuel's moisture.
      if (subject.is(Kind.PRODUCT) || (subject.is(Kind.FUEL) && field.equals("moisturePercent"))) {
        skip(seen, what);
      } else {
        leaveOut(seen, what);
      }
      return;
    }
    var fact = meant(seen, subject, found.name(), field, found.qualifier());
    if (part.isFlag()) {
      addFlag(fact);
    } else if (!seen.cell().copy()
        || !(fact.isAmount() || (subject.is(Kind.POWER) && part.isQuantity()))) {
      addNumber(fact, part);
    } else if (!fact.isSum() && fact.seen().clue().period() != null && fact.period().isMonth()) {
      notes.flag(seen.ref(), ImportFinding.MERGED_AMOUNT);
    }
  }

  /** A method that lists output by kind takes it once a person has said which kind it is. */
  private void addGlass(LabelledCell seen, SubjectNames.Found found) {
    var product = method.holder(false).field("products").entry();

    var named = Vocabulary.word("glass", Vocabulary.within("glass", found.name()));
    var choices = new ArrayList<Choice>();
    choices.add(ChoiceNote.ITEM.of(named.isEmpty() ? Vocabulary.word("glass", "other") : named));
    Vocabulary.words("glass").forEach(kind -> choices.add(ChoiceNote.ITEM.of(kind)));
    choices.add(ChoiceNote.LEFT_OUT.choice());
    var name = found.name().isEmpty() ? seen.heading().column() : found.name();
    var answer =
        notes.askAmong(QuestionNote.GLASS_OUTPUT, named, List.of(seen.ref()), choices, name);
    if (answer.is(ChoiceNote.ITEM) && !seen.cell().copy()) {
      var subject = new ValueSubject(Kind.GLASS, answer.name());
      addNumber(
          meant(seen, subject, answer.name(), Fields.OUTPUT, found.name()),
          product.field(Fields.OUTPUT));
    } else {
      skip(seen, found.name() + Vocabulary.word("field", seen.clue().field()));
    }
  }

  /**
   * A fact that has no value yet. Its own words tell it apart, within the part that its row names.
   */
  private static Fact meant(
      LabelledCell seen, ValueSubject subject, String name, String field, String own) {
    var ofRow = seen.source().part();
    var part = ofRow.isEmpty() ? own : own.isEmpty() ? ofRow : ofRow + "/" + own;
    return new Fact(seen.clue().place(), subject, name, field, BigDecimal.ZERO, "", part, seen);
  }

  private void addFlag(Fact fact) {
    var text = fact.seen().cell().text();
    boolean yes = Vocabulary.is("yes", text);
    if (yes || Vocabulary.is("no", text)) {
      facts.add(fact.flag(fact.subject(), fact.field(), yes));
    } else {
      notes.refuse(fact.ref(), ImportError.NOT_YES_OR_NO, text);
    }
  }

  private void addNumber(Fact meant, SchemaPart part) {
    var seen = meant.seen();
    var number = Numbers.parse(seen.cell().text()).orElse(null);
    if (number == null) {
      boolean formula = seen.cell().kind() == SheetCell.Kind.UNCALCULATED;
      if (meant.isSum() || (isSummary(meant) && monthBeside(meant).isPresent())) {
        notes.skip(seen.ref(), SkipNote.SUM, seen.cell().text());
      } else {
        var error = formula ? ImportError.UNCALCULATED_FORMULA : ImportError.NOT_A_NUMBER;
        notes.refuse(seen.ref(), error, seen.cell().text());
      }
      return;
    }
    // A sum that states no unit is in that of its parts.
    var month =
        number.unit().isEmpty() && seen.units().isEmpty() && isSummary(meant)
            ? monthBeside(meant)
            : Optional.<Fact>empty();
    boolean gas = method.isGas(meant.subject().key());
    var unit =
        month
            .map(Fact::unit)
            .or(() -> units.of(seen, number, meant.field(), part, meant.name(), gas));
    if (unit.isEmpty()) {
      return;
    }
    var fact = meant.holding(number.value(), unit.get());
    facts.add(fact);
    if (fact.field().equals("steam/pressure")) {
      addBasis(fact, number);
    }
    if (fact.counts()
        && fact.part().endsWith(SubjectNames.OWN_MAKE)
        && fact.subject().is(Kind.FUEL)) {
      facts.add(fact.flag(fact.subject(), "selfProduced", true));
    }
  }

  /** Gauge or absolute, as the label or the unit says. If they differ, the two values conflict. */
  private void addBasis(Fact pressure, Numbers.Stated number) {
    var field = pressure.seen().clue().field();
    var stated =
        Stream.concat(pressure.seen().units().stream(), Stream.of(number.unit()))
            .map(Units::of)
            .toList();
    for (boolean gauge : List.of(true, false)) {
      if (field.equals(gauge ? "gaugePressure" : "absolutePressure")
          || stated.stream()
              .anyMatch(unit -> unit.endsWith(gauge ? Units.GAUGE : Units.ABSOLUTE))) {
        facts.add(pressure.flag(pressure.subject(), "steam/gauge", gauge));
      }
    }
  }

  private static boolean isSummary(Fact fact) {
    return fact.isSum() || (fact.seen().clue().period() != null && !fact.period().isMonth());
  }

  /** One of the values just before a sum that it is a sum of. */
  private Optional<Fact> monthBeside(Fact sum) {
    return facts.subList(Math.max(0, facts.size() - 200), facts.size()).stream()
        .filter(
            fact ->
                fact.month() > 0
                    && fact.subject().equals(sum.subject())
                    && fact.field().equals(sum.field())
                    && (sum.place().isEmpty() || fact.place().equals(sum.place())))
        .findFirst();
  }

  private void leaveOut(LabelledCell seen, String what) {
    if (!seen.cell().text().equals("0") && leftOut.size() < 1000 && leftOut.add(what)) {
      notes.flag(seen.ref(), ImportFinding.NOT_IN_METHOD, what);
    }
    skip(seen, what);
  }

  private void skip(LabelledCell seen, String what) {
    notes.skip(seen.ref(), SkipNote.NOT_COUNTED, what);
  }
}

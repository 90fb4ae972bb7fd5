package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Qualifiers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes activity data of a ledger's values, whose meanings are decided. */
public record LedgerReader(MethodShape method, int year, Notes notes) {

  /**
   * Faults go to the notes.
   *
   * @param complete false where the sheets add to other data, so that what they lack means nothing
   */
  public LedgerFacts read(List<LabelledCell> values, boolean complete) {
    var boundaries = new Boundaries(method, notes);
    var facts = boundaries.spelt(Meanings.of(ofThisYear(values), method, notes));
    if (complete) {
      facts = withConsumption(facts);
    }
    facts = WetAndDry.once(facts, complete, notes);
    pointOutGaps(facts);
    facts = Power.settle(Breakdowns.once(facts, notes), method, notes);
    var ownTotals = LedgerFacts.ownTotals(facts);
    facts =
        Sums.withoutSums(
            MonthSpans.withTestsByMonth(facts), method.whole().isPresent(), complete, notes);
    facts = Stocks.carriedOver(HiddenSums.once(facts, method.whole().isPresent(), notes), notes);
    facts = boundaries.placed(method.hasMobileSources() ? Vehicles.apart(facts, notes) : facts);
    var placed = facts;
    if (method.whole().isPresent()) {
      facts = boundaries.withEnterprise(facts, complete);
    }
    var activity = Draft.object();
    new Assembly(method, year, complete, notes).fill(activity, facts);
    return new LedgerFacts(
        activity,
        ownTotals,
        complete ? Map.of() : LedgerFacts.partMonths(facts, year),
        () -> DatedValues.of(placed, year));
  }

  /**
   * An item with only a price or a plan, and living quarters, which only an enterprise includes.
   */
  private void pointOutGaps(List<Fact> facts) {
    var counted = Fact.counted(facts);
    var subjects = new SubjectNames(method, List.of());
    for (var aside : notes.itemsSetAside().entrySet()) {
      var item = aside.getKey();
      var found = subjects.of(item, "", "").orElse(null);
      if (found != null
          && !hasItsKind(found.subject(), item, facts, counted)
          && counted.add(found.subject())) {
        notes.flag(aside.getValue(), ImportFinding.NO_AMOUNT_TAKEN, item);
        notes.ask(QuestionNote.NO_AMOUNT_FOUND, item, List.of(aside.getValue()), item);
      }
    }
    var users = new HashSet<String>();
    for (var fact : method.whole().isPresent() ? List.<Fact>of() : facts) {
      var user = fact.user();
      if (fact.counts() && users.add(user) && Qualifiers.isLiving(user)) {
        notes.flag(fact.ref(), ImportFinding.LIVING_USE, user);
      }
    }
  }

  /** Any heat stands for heat, and any kind of coal for coal. */
  private static boolean hasItsKind(
      ValueSubject subject, String item, List<Fact> facts, Set<ValueSubject> counted) {
    return subject.is(ValueSubject.Kind.HEAT)
        ? counted.stream().anyMatch(other -> other.is(ValueSubject.Kind.HEAT))
        : item.equals("煤") && facts.stream().anyMatch(fact -> fact.name().endsWith("煤"));
  }

  /** Where the only amounts are those of batches, they are what was used. */
  private List<Fact> withConsumption(List<Fact> facts) {
    if (facts.stream().noneMatch(Fact::isBatchMass)) {
      return facts;
    }
    var counted = Fact.counted(facts);
    var flagged = new HashSet<ValueSubject>();
    var settled = new ArrayList<Fact>(facts.size());
    for (var fact : facts) {
      boolean alone = fact.isBatchMass() && !counted.contains(fact.subject());
      if (alone && flagged.add(fact.subject())) {
        notes.flag(fact.ref(), ImportFinding.BATCHES_AS_CONSUMPTION, fact.name());
      }
      settled.add(alone ? fact.as(Fields.CONSUMPTION) : fact);
    }
    return settled;
  }

  private List<LabelledCell> ofThisYear(List<LabelledCell> values) {
    if (values.stream().noneMatch(this::isOfOtherYear)) {
      return values;
    }
    boolean any = !values.stream().allMatch(this::isOfOtherYear);
    var all = new ArrayList<LabelledCell>();
    for (var sheet :
        values.stream()
            .collect(
                Collectors.groupingBy(
                    value -> value.ref().sheet(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      if (any && sheet.stream().allMatch(this::isOfOtherYear)) {
        SheetValues.leaveOut(sheet.get(0).ref().sheet(), true, notes);
        continue;
      }
      var compared = compared(sheet);
      for (var value : sheet) {
        var period = value.period();
        if (!isOfOtherYear(value)) {
          all.add(value);
        } else if (period.year() == Period.SEVERAL_YEARS) {
          notes.refuse(value.ref(), ImportError.SEVERAL_YEARS);
        } else if (any
            && (period.isYear()
                || (period.day() == 0 && compared.contains(series(value, period.year())))
                || isLeftOut(value))) {
          notes.skip(value.ref(), SkipNote.OTHER_YEAR, value.cell().text());
        } else {
          notes.refuse(value.ref(), ImportError.OTHER_YEAR, period.year(), year);
        }
      }
    }
    return all;
  }

  private boolean isLeftOut(LabelledCell value) {
    var other = String.valueOf(value.period().year());
    return !notes.ask(QuestionNote.OTHER_YEARS, value.ref(), other, String.valueOf(year)).isNone();
  }

  /** The items of other years that stand beside the same month of this year, for comparison. */
  private Set<List<Object>> compared(List<LabelledCell> values) {
    var others = values.stream().filter(this::isOfOtherYear).toList();
    if (others.isEmpty()) {
      return Set.of();
    }
    var own =
        values.stream()
            .filter(value -> !isOfOtherYear(value) && value.period().isMonth())
            .map(value -> series(value, value.period().from()))
            .collect(Collectors.toSet());
    return others.stream()
        .filter(
            value -> value.period().isMonth() && own.contains(series(value, value.period().from())))
        .map(value -> series(value, value.period().year()))
        .collect(Collectors.toSet());
  }

  /** A value's item, with a year or a month. */
  private static List<Object> series(LabelledCell value, int when) {
    return List.of(value.clue().place(), value.clue().name(), value.clue().field(), when);
  }

  private boolean isOfOtherYear(LabelledCell value) {
    var period = value.clue().period();
    return period != null && period.year() != 0 && period.year() != year;
  }
}

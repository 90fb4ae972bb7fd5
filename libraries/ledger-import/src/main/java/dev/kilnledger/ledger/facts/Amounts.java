package dev.kilnledger.ledger.facts;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.tables.TableSums;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes one amount of a month's values: days, shifts, workshops and suppliers add up, and nothing
 * else does.
 */
record Amounts(Notes notes) {

  /** An amount in the unit of its first value, with the cells that went into it. */
  record Total(Fact first, BigDecimal value, List<Ref> cells) {
    Draft draft() {
      return Draft.quantity(Draft.number(value, cells), first.unit());
    }
  }

  /** By field. Consumption comes before a stock balance, which then only checks it. */
  Map<String, Total> of(List<Fact> amounts) {
    var totals = new LinkedHashMap<String, Total>();
    Fact.by(amounts, Fact::field).forEach((field, alike) -> totals.put(field, total(alike)));
    var consumption = totals.get(Fields.CONSUMPTION);
    var stock = totals.keySet().stream().filter(field -> field.startsWith("stock/")).toList();
    if (consumption != null && !stock.isEmpty()) {
      var balance = BigDecimal.ZERO;
      for (var field : stock) {
        var part = requireNonNull(totals.remove(field));
        var first = part.first();
        var value =
            new StatedAmount(part.value(), first.unit())
                .in(consumption.first().unit())
                .orElse(BigDecimal.ZERO);
        balance =
            field.equals(Fields.CLOSING) || field.equals("stock/sold")
                ? balance.subtract(value)
                : balance.add(value);
        first.skip(SkipNote.STOCK, notes);
      }
      if (stock.containsAll(List.of(Fields.OPENING, Fields.CLOSING))
          && !TableSums.agree(consumption.value(), balance, stock.size(), balance.scale())) {
        notes.flag(
            consumption.first().ref(), ImportFinding.STOCK_DISAGREES, consumption.value(), balance);
      }
    }
    return totals;
  }

  private Total total(List<Fact> all) {
    var facts = atTheEdge(distinct(all));
    var first = facts.get(0);
    var sum = BigDecimal.ZERO;
    for (var fact : facts) {
      var value = fact.inUnitOf(first);
      if (value.isEmpty()) {
        notes.refuse(fact.ref(), ImportError.MIXED_UNITS, fact.unit(), first.ref(), first.unit());
      } else if (fact.value().signum() < 0 && facts.size() > 1 && !isTakenOff(fact)) {
        notes.refuse(fact.ref(), ImportError.NEGATIVE_AMOUNT, fact.value());
      }
      sum = sum.add(value.orElse(BigDecimal.ZERO));
    }
    return new Total(first, sum, facts.stream().map(Fact::ref).toList());
  }

  /** A month opens with its first day's stock, and closes with its last day's. */
  static List<Fact> atTheEdge(List<Fact> facts) {
    var field = facts.get(0).field();
    if (!Fields.isStock(field)) {
      return facts;
    }
    var days = new TreeMap<>(Fact.by(facts, fact -> fact.period().day()));
    boolean opening = field.equals(Fields.OPENING);
    return Fact.by((opening ? days.firstEntry() : days.lastEntry()).getValue(), Fact::part)
        .values()
        .stream()
        .map(day -> day.get(opening ? 0 : day.size() - 1))
        .toList();
  }

  /**
   * A stock beside a supplier may be that supplier's or the whole yard's, so it does not add up.
   */
  private static boolean isSupplied(Fact fact) {
    return !fact.seen().source().supplier().isEmpty() && !Fields.isStock(fact.field());
  }

  private boolean isTakenOff(Fact fact) {
    return fact.seen().clue().is(Clue.Mark.RETURN)
        || notes.ask(QuestionNote.NEGATIVE_AMOUNTS, fact.ref()).is(ChoiceNote.TAKEN_OFF);
  }

  /** Rows of one table are likely to add up. Another table is likely to say the same again. */
  private List<Fact> distinct(List<Fact> facts) {
    var repeats = repeats(Fact.where(facts, fact -> !fact.seen().clue().is(Clue.Mark.RETURN)));
    if (repeats.isEmpty()) {
      return facts;
    }
    var tables = List.copyOf(Fact.by(facts, Fact::table).values());
    boolean oneRow =
        repeats.entrySet().stream()
            .allMatch(pair -> pair.getKey().ref().row() == pair.getValue().ref().row());
    boolean adds = tables.size() == 1 && !oneRow;
    var suggested = adds ? ChoiceNote.ALL : ChoiceNote.FIRST;
    var answer =
        notes.askAmong(
            QuestionNote.REPEATED_AMOUNTS,
            facts.get(0).seen().heading().table() + (adds ? "" : "+"),
            facts.stream().map(Fact::ref).toList(),
            Choice.among(suggested, ChoiceNote.ALL, ChoiceNote.FIRST, ChoiceNote.LAST),
            facts.get(0).name());
    if (answer.isNone()) {
      repeats.forEach(
          (fact, twin) ->
              notes.refuse(fact.ref(), ImportError.TWO_VALUES, fact.name(), twin.ref()));
    }
    if (answer.isNone() || answer.is(ChoiceNote.ALL)) {
      return facts;
    }
    var kept = Collections.newSetFromMap(new IdentityHashMap<Fact, Boolean>());
    kept.addAll(tables.get(answer.is(ChoiceNote.FIRST) ? 0 : tables.size() - 1));
    if (tables.size() == 1) {
      (answer.is(ChoiceNote.FIRST) ? repeats.keySet() : repeats.values()).forEach(kept::remove);
    }
    facts.stream()
        .filter(fact -> !kept.contains(fact))
        .forEach(fact -> fact.skip(SkipNote.BY_MAPPING, notes));
    return facts.stream().filter(kept::contains).toList();
  }

  /** Each value that is in conflict with an earlier one, and that one. */
  private Map<Fact, Fact> repeats(List<Fact> facts) {
    var repeats = new LinkedHashMap<Fact, Fact>();
    if (facts.size() < 2 || goDayByDay(facts)) {
      return repeats;
    }
    var first = facts.get(0);
    boolean daily = facts.stream().anyMatch(fact -> fact.period().day() != first.period().day());
    var seen = new HashMap<List<Object>, Fact>();
    for (var fact : facts) {
      var twin = seen.putIfAbsent(List.of(fact.period().day(), fact.part()), fact);
      if (isSupplied(fact) && (twin == null || isSupplied(twin))) {
        var supplier = Typed.key(fact.seen().source().supplier());
        twin = seen.putIfAbsent(List.of(fact.period().day(), fact.part(), supplier), fact);
      }
      boolean otherKind =
          (fact.period().day() == 0) != (first.period().day() == 0)
              || fact.part().isEmpty() != first.part().isEmpty();
      if (otherKind
          || (twin != null && (!daily || !twin.ref().sheet().equals(fact.ref().sheet())))) {
        repeats.put(fact, twin == null ? first : twin);
      } else if (twin != null) {
        notes.flag(fact.ref(), ImportFinding.SAME_DAY, fact.name(), twin.ref());
      }
    }
    return repeats;
  }

  /** As the rows of a daily ledger do, of which none can repeat another. */
  private static boolean goDayByDay(List<Fact> facts) {
    int last = 0;
    for (var fact : facts) {
      if (fact.period().day() <= last || !fact.part().equals(facts.get(0).part())) {
        return false;
      }
      last = fact.period().day();
    }
    return true;
  }
}

package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.tables.TableSums;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Places;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Keeps sums from being counted beside their parts. A sum with parts is checked against them; one
 * without any, such as a year's diesel among monthly rows, is the value itself.
 */
final class Sums {
  private static final String ANY = "\0";

  private record Slot(String place, String part, int month, int day) {}

  /** The parts in one slot, in the unit of the first. */
  private static final class Parts {
    private final Fact first;
    private BigDecimal total = BigDecimal.ZERO;
    private int count;
    private boolean comparable = true;

    Parts(Fact first) {
      this.first = first;
    }

    void add(Fact fact) {
      var value = fact.inUnitOf(first);
      comparable &= value.isPresent();
      total = total.add(value.orElse(BigDecimal.ZERO));
      count++;
    }
  }

  private final Notes notes;
  private final boolean hasEnterprise;
  private final boolean complete;
  private final Set<String> detailedPlaces;
  private final Map<Slot, Parts> slots = new HashMap<>();
  private final List<Fact> kept = new ArrayList<>();

  private Sums(Notes notes, boolean hasEnterprise, boolean complete, Set<String> detailedPlaces) {
    this.complete = complete;
    this.notes = notes;
    this.hasEnterprise = hasEnterprise;
    this.detailedPlaces = detailedPlaces;
  }

  static List<Fact> withoutSums(
      List<Fact> facts, boolean hasEnterprise, boolean complete, Notes notes) {
    if (facts.stream().allMatch(fact -> isPlain(fact, hasEnterprise))) {
      return facts;
    }
    var places =
        facts.stream().filter(fact -> !fact.isSum()).map(Fact::place).collect(Collectors.toSet());
    boolean kindsOfCoal =
        facts.stream()
            .anyMatch(
                fact -> !fact.isSum() && fact.name().endsWith("煤") && fact.name().length() > 1);
    var kept = Collections.newSetFromMap(new IdentityHashMap<Fact, Boolean>());
    for (var alike : Fact.by(facts, fact -> List.of(fact.subject(), fact.field())).values()) {
      if (kindsOfCoal
          && alike.get(0).name().matches("煤炭?")
          && alike.stream().allMatch(Fact::isSum)) {
        alike.forEach(sum -> sum.skip(SkipNote.SUM, notes));
      } else {
        kept.addAll(new Sums(notes, hasEnterprise, complete, places).sift(alike));
      }
    }
    return facts.stream().filter(kept::contains).map(MonthSpans::inLastMonth).toList();
  }

  /** Among such values alone none is compared with another, and each counts. */
  private static boolean isPlain(Fact fact, boolean hasEnterprise) {
    return fact.period().isMonth()
        && !fact.isSum()
        && !isRunning(fact)
        && !fact.seen().clue().is(Clue.Mark.MEAN)
        && (hasEnterprise || !fact.place().equals(Places.WHOLE));
  }

  /** From the finest to the widest, so that each is compared with all that is finer. */
  private List<Fact> sift(List<Fact> alike) {
    var ranks = new TreeMap<>(Fact.by(alike, this::rank));
    for (var rank : ranks.entrySet()) {
      var taken = rank.getValue().stream().filter(this::standsAlone).toList();
      kept.addAll(taken);
      if (!rank.getKey().equals(ranks.lastKey())) {
        taken.forEach(this::index);
      }
    }
    return kept;
  }

  private int rank(Fact fact) {
    int span =
        fact.period().day() > 0 && fact.isSum() ? 0 : fact.period().to() - fact.period().from() + 1;
    return (isWide(fact) ? 1000 : 0) + (fact.isSum() ? 100 : 0) + span;
  }

  private static boolean isRunning(Fact fact) {
    return fact.seen().clue().is(Clue.Mark.RUNNING);
  }

  private boolean isWide(Fact fact) {
    return !hasEnterprise
        && fact.counts()
        && (fact.place().equals(Places.WHOLE) || (fact.place().isEmpty() && fact.isSum()));
  }

  private void index(Fact fact) {
    for (var place : List.of(fact.place(), ANY)) {
      for (var part : List.of(fact.part(), ANY)) {
        for (int day : fact.period().day() == 0 ? List.of(0) : List.of(0, fact.period().day())) {
          slots
              .computeIfAbsent(new Slot(place, part, fact.month(), day), key -> new Parts(fact))
              .add(fact);
        }
      }
    }
  }

  private List<Parts> partsOf(Period period, String place, String part) {
    return slots.isEmpty()
        ? List.of()
        : IntStream.rangeClosed(period.isYear() ? 0 : period.from(), period.to())
            .mapToObj(month -> slots.get(new Slot(place, part, month, period.day())))
            .filter(Objects::nonNull)
            .toList();
  }

  private static boolean isMainMeter(Fact fact) {
    return fact.seen().clue().is(Clue.Mark.MAIN_METER) && fact.counts();
  }

  /** A main meter is what was paid for, so it is never left out without a word. */
  private void leaveUnchecked(Fact sum) {
    sum.skip(SkipNote.SUM, notes);
    if (isMainMeter(sum) && !sum.seen().agrees()) {
      notes.flag(sum.ref(), ImportFinding.MAIN_METER_LEFT_OUT, sum.value(), sum.unit());
    }
  }

  private boolean standsAlone(Fact fact) {
    var period = fact.period();
    var place = isWide(fact) ? ANY : fact.place();
    var part = fact.part().isEmpty() ? ANY : fact.part();
    var parts = partsOf(period, place, part);
    boolean summary = fact.isSum() || isWide(fact);
    if (!parts.isEmpty()) {
      check(fact, parts);
    } else if (summary
        && ((fact.seen().agrees() && fact.isSum() && !fact.period().isYear())
            || slots.containsKey(new Slot(place, part, 0, 0)))) {
      leaveUnchecked(fact);
    } else if (fact.isSum()
        && !slots.isEmpty()
        && !isWide(fact)
        && !fact.place().equals(Places.WHOLE)
        && !detailedPlaces.contains(fact.place())) {
      leaveUnchecked(fact);
    } else if (isRunning(fact) && period.to() < 12) {
      fact.skip(SkipNote.SUM, notes);
      if (fact.isAmount() && fact.value().signum() != 0 && complete) {
        notes.flag(fact.ref(), ImportFinding.MEAN_LEFT_OUT, fact.name());
      }
    } else if (!period.isMonth() && !period.isYear()) {
      return fact.value().signum() != 0 && MonthSpans.counts(fact, notes);
    } else if (fact.isAmount() && fact.seen().clue().is(Clue.Mark.MEAN)) {
      notes.flag(fact.ref(), ImportFinding.MEAN_LEFT_OUT, fact.name());
    } else if (!fact.isSum() || fact.value().signum() != 0) {
      if (fact.isSum() && fact.counts() && (period.isMonth() || isWide(fact) || isRunning(fact))) {
        notes.flag(fact.ref(), ImportFinding.SUM_TAKEN, fact.name());
      }
      return true;
    }
    return false;
  }

  private void check(Fact sum, List<Parts> parts) {
    sum.skip(SkipNote.SUM, notes);
    if (!sum.isAmount()
        || Fields.isStock(sum.field())
        || sum.seen().agrees()
        || sum.seen().clue().is(Clue.Mark.MEAN)) {
      return;
    }
    var total = BigDecimal.ZERO;
    for (var slot : parts) {
      var value = new StatedAmount(slot.total, slot.first.unit()).in(sum.unit());
      if (!slot.comparable || value.isEmpty()) {
        if (isMainMeter(sum)) {
          notes.flag(sum.ref(), ImportFinding.MAIN_METER_LEFT_OUT, sum.value(), sum.unit());
        }
        return;
      }
      total = total.add(value.get());
    }
    if (TableSums.agree(
        sum.value(), total, parts.stream().mapToInt(slot -> slot.count).sum(), total.scale())) {
      return;
    }
    if (isRunning(sum)) {
      // Under a month's days, 累计 is that month's sum. A file to merge need not hold earlier months.
      var last = parts.get(parts.size() - 1);
      if (complete && (last.count == 1 || last.total.compareTo(sum.value()) != 0)) {
        notes.flag(sum.ref(), ImportFinding.RUNNING_TOTAL_DIFFERS, sum.value(), total);
      }
    } else if (isMainMeter(sum)) {
      notes.flag(sum.ref(), ImportFinding.MAIN_METER_DIFFERS, sum.value(), total, sum.unit());
    } else if (sum.isSum() || isWide(sum) || sum.seen().clue().period() != null) {
      notes.flag(sum.ref(), ImportFinding.SUM_DISAGREES, sum.value(), total);
    } else {
      notes.refuse(sum.ref(), ImportError.TWO_VALUES, sum.name(), parts.get(0).first.ref());
    }
  }
}

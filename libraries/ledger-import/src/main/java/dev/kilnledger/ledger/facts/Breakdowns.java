package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.tables.TableSums;
import dev.kilnledger.ledger.words.Vocabulary;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts once an amount that stands beside its own breakdown, with no word such as 合计. */
final class Breakdowns {
  private final Notes notes;
  private final Set<Fact> dropped = Collections.newSetFromMap(new IdentityHashMap<>());

  private Breakdowns(Notes notes) {
    this.notes = notes;
  }

  static List<Fact> once(List<Fact> facts, Notes notes) {
    if (facts.stream().allMatch(fact -> fact.part().isEmpty() || !fact.counts())) {
      return facts;
    }
    var breakdowns = new Breakdowns(notes);
    var amounts = Fact.where(facts, Fact::counts);
    var power = Fact.where(amounts, fact -> fact.subject().is(ValueSubject.Kind.POWER));
    Fact.by(power, fact -> List.of(fact.place(), fact.period(), meter(fact)))
        .values()
        .forEach(breakdowns::tariffs);
    var rest = Fact.where(amounts, fact -> !fact.isSum() && !breakdowns.dropped.contains(fact));
    Fact.by(rest, fact -> List.of(fact.place(), fact.period(), fact.subject(), fact.field()))
        .values()
        .forEach(breakdowns::users);
    return Fact.where(facts, fact -> !breakdowns.dropped.contains(fact));
  }

  /** A stated total goes before 峰, 平 and 谷, of which a ledger may list only some. */
  private void tariffs(List<Fact> power) {
    var byKind = Fact.by(Fact.where(power, fact -> !isTariff(fact)), Fact::field);
    if (!byKind.isEmpty() && power.stream().allMatch(Fact::isSum)) {
      // In a row of sums too, or these would stand for a supply that the months have lost.
      power.stream().filter(Breakdowns::isTariff).forEach(part -> drop(part, SkipNote.TARIFF));
    }
    boolean onlyUse = Set.of("consumed", "exported").containsAll(byKind.keySet());
    var tariffs = Fact.where(power, fact -> isTariff(fact) && !fact.isSum());
    for (var parts : Fact.by(tariffs, Fact::field).values()) {
      var kind = parts.get(0).field();
      var ofUse = onlyUse && Set.of("grid", "purchased").contains(kind) ? "consumed" : kind;
      var totals = byKind.getOrDefault(kind, byKind.getOrDefault(ofUse, List.of()));
      if (totals.size() == 1 && !totals.get(0).isSum()) {
        var total = totals.get(0);
        sum(parts, total)
            .filter(sum -> !TableSums.agree(total.value(), sum, parts.size(), sum.scale()))
            .ifPresent(
                sum -> notes.flag(total.ref(), ImportFinding.TARIFFS_DISAGREE, total.value(), sum));
        parts.forEach(part -> drop(part, SkipNote.TARIFF));
      }
    }
  }

  /** An amount that its users add up to is their sum. Any other is in conflict with them. */
  private void users(List<Fact> alike) {
    var parts = Fact.where(alike, fact -> !fact.part().isEmpty());
    if (parts.size() > 1 && parts.size() == alike.size() - 1) {
      var total = alike.stream().filter(fact -> fact.part().isEmpty()).findFirst().orElseThrow();
      sum(parts, total)
          .filter(sum -> TableSums.agree(total.value(), sum, parts.size(), sum.scale()))
          .ifPresent(sum -> drop(total, SkipNote.SUM));
    }
  }

  /** In the unit of another value, if all can be put in it. */
  static Optional<BigDecimal> sum(List<Fact> parts, Fact other) {
    var values = parts.stream().flatMap(part -> part.inUnitOf(other).stream()).toList();
    return values.size() < parts.size()
        ? Optional.empty()
        : Optional.of(values.stream().reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  private void drop(Fact fact, SkipNote reason) {
    dropped.add(fact);
    fact.skip(reason, notes);
  }

  private static boolean isTariff(Fact fact) {
    return !meter(fact).equals(fact.part());
  }

  /** Its part without the tariff period. */
  private static String meter(Fact fact) {
    return Arrays.stream(fact.part().split("/", -1))
        .filter(word -> !Vocabulary.is("tariff", word))
        .collect(Collectors.joining("/"));
  }
}

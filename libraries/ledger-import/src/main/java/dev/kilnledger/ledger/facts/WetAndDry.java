package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Fields;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Takes one of a wet and a dry mass. A raw material is assayed dry, so its dry mass counts. A
 * fuel's calorific value is as received, so its wet mass does.
 */
final class WetAndDry {
  private final Notes notes;
  private final Set<Fact> dropped = Collections.newSetFromMap(new IdentityHashMap<>());

  private WetAndDry(Notes notes) {
    this.notes = notes;
  }

  static List<Fact> once(List<Fact> facts, boolean complete, Notes notes) {
    if (facts.stream().noneMatch(WetAndDry::isDry)) {
      return facts;
    }
    var choice = new WetAndDry(notes);
    Fact.by(facts, Fact::subject)
        .forEach(
            (subject, own) -> {
              if (subject.is(ValueSubject.Kind.FUEL)) {
                choice.keep(own, fact -> !isDry(fact), ImportError.DRY_FUEL);
              } else if (subject.is(ValueSubject.Kind.MATERIAL)) {
                choice.material(own, complete);
              }
            });
    return Fact.where(facts, fact -> !choice.dropped.contains(fact));
  }

  private void material(List<Fact> facts, boolean complete) {
    var dry = Fact.where(facts, WetAndDry::isDry);
    var fields = dry.stream().map(Fact::field).collect(Collectors.toSet());
    var counted = dry.stream().filter(Fact::counts).findFirst();
    // Stock beside consumption only checks it. Alone, all of a balance must be dry.
    boolean balance = counted.isPresent() && !fields.contains(Fields.CONSUMPTION);
    keep(
        Fact.where(facts, fact -> fields.contains(fact.field()) || (balance && fact.counts())),
        WetAndDry::isDry,
        ImportError.WET_AMONG_DRY);
    if (counted.isPresent()) {
      facts.stream().filter(fact -> fact.field().equals("moisturePercent")).forEach(this::drop);
      if (!complete) {
        notes.flag(counted.get().ref(), ImportFinding.DRY_MASS_MERGED, counted.get().name());
      }
    }
  }

  /**
   * Drops each amount on the other basis, and refuses one that has none on this basis beside it.
   */
  private void keep(List<Fact> facts, Predicate<Fact> wanted, ImportError alone) {
    var amounts = Fact.where(facts, Fact::isAmount);
    for (var together : Fact.by(amounts, WetAndDry::occasion).values()) {
      long twins = together.stream().filter(wanted).count();
      for (var other : Fact.where(together, wanted.negate())) {
        if (other.value().signum() != 0 && twins-- <= 0) {
          notes.refuse(other.ref(), alone, other.name());
        }
        drop(other);
      }
    }
  }

  private void drop(Fact fact) {
    dropped.add(fact);
    fact.skip(SkipNote.OTHER_BASIS, notes);
  }

  private static List<Object> occasion(Fact fact) {
    return List.of(fact.place(), fact.field(), fact.period(), fact.part(), fact.isSum());
  }

  private static boolean isDry(Fact fact) {
    return fact.seen().clue().is(Clue.Mark.DRY) && fact.isAmount();
  }
}

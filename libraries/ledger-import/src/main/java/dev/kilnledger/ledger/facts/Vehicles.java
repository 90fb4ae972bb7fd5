package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.words.Places;
import java.util.ArrayList;
import java.util.List;

/** Keeps vehicles' fuel apart, for a method whose facilities are either stationary or mobile. */
final class Vehicles {
  private static final String FACILITY = "移动源";

  private Vehicles() {}

  static List<Fact> apart(List<Fact> facts, Notes notes) {
    var settled = new ArrayList<Fact>(facts.size());
    Fact.by(facts, Fact::place).forEach((place, own) -> settled.addAll(apart(place, own, notes)));
    return settled;
  }

  private static List<Fact> apart(String place, List<Fact> facts, Notes notes) {
    var driven = Fact.where(facts, fact -> fact.counts() && isDriven(fact));
    if (driven.isEmpty() || facts.stream().anyMatch(fact -> fact.field().equals("mobile"))) {
      return facts;
    }
    var settled = new ArrayList<Fact>();
    var mobile = driven.get(0).flag(ValueSubject.PLACE, "mobile", true);
    boolean unnamed = place.isEmpty() || place.equals(Places.WHOLE);
    var fuels =
        facts.stream().filter(fact -> fact.counts() && fact.subject().is(ValueSubject.Kind.FUEL));
    if (Places.isVehicle(place) || (!unnamed && fuels.allMatch(Vehicles::isStatedMobile))) {
      settled.addAll(facts);
      settled.add(mobile);
      return settled;
    }
    var facility = unnamed ? FACILITY : place + FACILITY;
    notes.flag(mobile.ref(), ImportFinding.VEHICLES_APART, mobile.name(), facility);
    var moved = Fact.counted(driven);
    var staying = Fact.counted(Fact.where(facts, fact -> !isDriven(fact)));
    for (var fact : facts) {
      // A test of the fuel serves both facilities.
      boolean test = !fact.counts() && !unnamed && moved.contains(fact.subject());
      if (isDriven(fact) || test) {
        settled.add(fact.at(facility));
      }
      if (!isDriven(fact) && (!test || staying.contains(fact.subject()))) {
        settled.add(fact);
      }
    }
    settled.add(mobile.at(facility));
    return settled;
  }

  /** A lorry beside coal is the one that brought it. */
  private static boolean isDriven(Fact fact) {
    return fact.subject().is(ValueSubject.Kind.FUEL)
        && (isStatedMobile(fact)
            || (Places.isVehicle(fact.part()) && !fact.name().matches(".*[煤焦炭]")));
  }

  private static boolean isStatedMobile(Fact fact) {
    return fact.seen().clue().category().equals("mobile");
  }
}

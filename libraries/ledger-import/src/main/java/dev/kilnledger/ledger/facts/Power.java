package dev.kilnledger.ledger.facts;

import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.tables.TableSums;
import dev.kilnledger.ledger.words.Places;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Settles power that does not say where it came from, for a method that knows only its kinds. */
final class Power {
  private Power() {}

  static List<Fact> settle(List<Fact> facts, MethodShape method, Notes notes) {
    var electricity = method.holder(true).field("electricity");
    if (electricity.has("consumed")
        || facts.stream().noneMatch(fact -> needsSettling(fact, electricity))) {
      return facts;
    }
    var grid = electricity.has("grid") ? "grid" : "purchased";
    var kinds = new HashMap<List<Object>, Set<String>>();
    var noted = new HashSet<List<Object>>();
    for (var fact : facts) {
      if (fact.subject().is(ValueSubject.Kind.POWER)
          && noted.add(List.of(fact.place(), fact.month(), fact.field()))) {
        for (var place : List.of(fact.place(), "")) {
          for (int month = 0; month <= 12; month++) {
            if (month == 0 || fact.month() == 0 || month == fact.month()) {
              kinds
                  .computeIfAbsent(List.of(place, month), key -> new HashSet<>())
                  .add(fact.field());
            }
          }
        }
      }
    }
    checkUse(facts, grid, notes);
    var settled = new ArrayList<Fact>(facts.size());
    var flagged = new HashSet<String>();
    for (var fact : facts) {
      if (!needsSettling(fact, electricity)) {
        settled.add(fact);
        continue;
      }
      var beside =
          kinds.getOrDefault(
              List.<Object>of(fact.place().equals(Places.WHOLE) ? "" : fact.place(), fact.month()),
              Set.of());
      if (fact.field().equals("consumed") && beside.contains(grid)) {
        fact.skip(SkipNote.SUM, notes);
      } else if (beside.stream()
              .anyMatch(
                  kind ->
                      !kind.equals(fact.field())
                          && !kind.equals("exported")
                          && (fact.field().equals("consumed")
                              || !Set.of("renewable", "wasteHeat", "captive").contains(kind)))
          && !isAllFromTheGrid(fact, notes)) {
        notes.refuse(fact.ref(), ImportError.POWER_OF_UNKNOWN_ORIGIN, fact.name());
      } else {
        if (flagged.add(fact.name())) {
          notes.flag(fact.ref(), ImportFinding.POWER_TAKEN_AS_GRID, fact.name());
        }
        settled.add(fact.as(grid));
      }
    }
    return settled;
  }

  private static boolean needsSettling(Fact fact, SchemaPart electricity) {
    return fact.subject().is(ValueSubject.Kind.POWER) && !electricity.has(fact.field());
  }

  static boolean isAllFromTheGrid(Fact power, Notes notes) {
    return notes
        .ask(QuestionNote.POWER_ORIGIN, power.ref(), power.name())
        .is(ChoiceNote.FROM_THE_GRID);
  }

  /** Use that is stated beside the grid's supply is not counted, so the supplies must cover it. */
  private static void checkUse(List<Fact> facts, String grid, Notes notes) {
    if (facts.stream().noneMatch(fact -> fact.field().equals("consumed"))) {
      return;
    }
    var power =
        Fact.where(facts, fact -> fact.subject().is(ValueSubject.Kind.POWER) && fact.counts());
    for (var together : Fact.by(power, fact -> List.of(fact.place(), fact.period())).values()) {
      var used = Fact.where(together, fact -> fact.field().equals("consumed"));
      var supplied =
          Fact.where(
              together,
              fact -> !fact.isSum() && !Set.of("consumed", "exported").contains(fact.field()));
      if (!used.isEmpty() && supplied.stream().anyMatch(fact -> fact.field().equals(grid))) {
        var parts = Fact.where(used, fact -> !fact.part().isEmpty());
        var first =
            used.stream().filter(fact -> fact.part().isEmpty()).findFirst().orElse(used.get(0));
        var use =
            Breakdowns.sum(first.part().isEmpty() ? List.of(first) : parts, first)
                .orElse(BigDecimal.ZERO);
        var supply = Breakdowns.sum(supplied, first).orElse(use);
        if (use.compareTo(supply) > 0
            && !TableSums.agree(use, supply, supplied.size(), supply.scale())) {
          notes.flag(first.ref(), ImportFinding.USE_EXCEEDS_SUPPLY, use, supply);
        }
      }
    }
  }
}

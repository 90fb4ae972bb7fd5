package dev.kilnledger.ledger.facts;

import dev.kilnledger.binding.Json;
import dev.kilnledger.ledger.facts.ValueSubject.Kind;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Places;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.List;
import java.util.stream.Stream;

/** Lays settled values out as the method's activity data. */
record Assembly(MethodShape method, int year, boolean complete, Notes notes) {

  void fill(Draft activity, List<Fact> facts) {
    Fact.by(facts, Fact::place).forEach((place, own) -> fill(activity, place, own));
  }

  private void fill(Draft activity, String place, List<Fact> own) {
    if (place.isEmpty()) {
      new EntryBuilder(method.root(), year, notes).fill(activity, own);
    } else if (place.equals(Places.SHARED) && method.hasSharedSystems()) {
      holder(
          activity.add(MethodShape.SHARED).put("id", Draft.string(place)),
          method.root().field(MethodShape.SHARED).entry(),
          own);
    } else if (place.equals(Places.WHOLE) && method.whole().isPresent()) {
      holder(activity.object(method.whole().get()), method.holder(true), own);
    } else {
      var line = activity.add(method.places()).put("id", Draft.string(place));
      holder(line, method.holder(false), own);
      if (complete
          && method.hasMobileSources()
          && line.text("mobile").isEmpty()
          && Places.isVehicle(place)) {
        line.put("mobile", Draft.value(new Json.Bool(true), List.of()));
        notes.flag(own.get(0).ref(), ImportFinding.TAKEN_AS_MOBILE, place);
      }
    }
  }

  private void holder(Draft holder, SchemaPart shape, List<Fact> facts) {
    var bySubject = Fact.by(facts, Fact::subject);
    long products = bySubject.keySet().stream().filter(subject -> subject.is(Kind.PRODUCT)).count();
    for (var subject : bySubject.keySet()) {
      var part = subject.part(shape).orElse(SchemaPart.ABSENT);
      var held =
          Fact.by(bySubject.get(subject), fact -> EntryBuilder.partOf(part, fact.field()).exists());
      held.getOrDefault(false, List.of()).forEach(this::skip);
      var own = held.getOrDefault(true, List.of());
      var home = subject.home(shape).orElse("");
      if (own.isEmpty()) {
        continue;
      }
      if (subject.is(Kind.FLUE_GAS)) {
        flueGas(holder, home, part, own);
      } else if (complete && !subject.is(Kind.PLACE) && own.stream().noneMatch(Fact::counts)) {
        EntryBuilder.skipWithoutAmount(own, notes);
      } else if (home.equals("product") && products > 1) {
        notes.flag(own.get(0).ref(), ImportFinding.SEVERAL_PRODUCTS, own.get(0).name());
        own.forEach(this::skip);
      } else if (emitsNothing(home, own)) {
        own.forEach(this::skip);
      } else {
        entries(holder, home, shape.field(home).isList(), part, own);
      }
    }
  }

  /** One entry for each measured period. Entries have no month by which a merge could find them. */
  private void flueGas(Draft holder, String home, SchemaPart shape, List<Fact> facts) {
    if (!complete
        || !Fact.by(facts, Fact::field).keySet().containsAll(List.of("flow", "co2Percent"))) {
      notes.flag(facts.get(0).ref(), ImportFinding.FLUE_GAS_LEFT_OUT);
      facts.forEach(this::skip);
      return;
    }
    notes.flag(facts.get(0).ref(), ImportFinding.FLUE_GAS_TAKEN);
    Fact.by(facts, fact -> List.of(fact.period(), fact.part()))
        .values()
        .forEach(measured -> new EntryBuilder(shape, year, notes).fill(holder.add(home), measured));
  }

  /** Sand in a glass batch, and output that a method needs only together with its oxides. */
  private boolean emitsNothing(String home, List<Fact> facts) {
    boolean untested = facts.stream().noneMatch(fact -> Fields.isCarbonate(fact.field()));
    return untested
        && ((home.equals("products") && complete && !facts.get(0).subject().is(Kind.GLASS))
            || (home.equals("ores") && Vocabulary.is("inert", facts.get(0).name())));
  }

  private void entries(
      Draft holder, String home, boolean list, SchemaPart shape, List<Fact> facts) {
    var builder = new EntryBuilder(shape, year, notes);
    for (var own : list ? builder.split(facts) : List.of(facts)) {
      int slash = home.indexOf('/');
      var parent = slash < 0 ? holder : holder.object(home.substring(0, slash));
      var entry =
          home.isEmpty()
              ? holder
              : list ? parent.add(home.substring(slash + 1)) : parent.object(home);
      var first = own.get(0);
      if (first.subject().is(Kind.HEAT) && !first.subject().source().equals("exported")) {
        entry.put("source", Draft.string(first.subject().source()));
      } else if (!home.isEmpty() && !first.name().isEmpty()) {
        Stream.of("fuel", "ore", "name", "kind")
            .filter(shape::has)
            .findFirst()
            .ifPresent(field -> entry.put(field, Draft.string(first.name())));
      }
      builder.fill(entry, own);
    }
  }

  private void skip(Fact fact) {
    notes.skip(fact.ref(), SkipNote.NOT_COUNTED, fact.name());
  }
}

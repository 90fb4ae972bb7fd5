package dev.kilnledger.ledger.merge;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.words.Fields;
import dev.kilnledger.ledger.words.Traditional;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a ledger's fuels, materials, power and heat into those of one line. */
final class EntryMerge {
  static final List<String> NAMES = List.of("fuel", "ore", "name", "source", "carbonate", "kind");
  private static final Set<String> AMOUNTS =
      Set.of("consumption", "stock", "amount", "steam", "hotWater");
  static final Set<String> TESTS =
      Set.of("ncv", "caco3Percent", "mgco3Percent", "caoPercent", "mgoPercent", "carbonPercent");
  private static final Map<String, String> SAME_ELEMENT =
      Map.of(
          "caco3Percent",
          "caoPercent",
          "caoPercent",
          "caco3Percent",
          "mgco3Percent",
          "mgoPercent",
          "mgoPercent",
          "mgco3Percent");

  private final MethodShape method;
  private final boolean replaces;
  private final PartMonths partMonths;
  private final RunningTotals runningTotals;
  private final Notes notes;

  /** Unless it {@code replaces}, nothing gives way. */
  EntryMerge(MethodShape method, boolean replaces, OddPeriods coverage, Notes notes) {
    this.method = method;
    this.replaces = replaces;
    this.partMonths = new PartMonths(coverage.partMonths(), notes);
    this.runningTotals = new RunningTotals(coverage.sinceJanuary(), notes);
    this.notes = notes;
  }

  void entries(List<Draft> base, List<Draft> more, boolean pointOutNew) {
    var known = base.stream().filter(Draft::isObject).collect(Collectors.groupingBy(this::key));
    var incoming = more.stream().collect(Collectors.groupingBy(this::key));
    for (var entry : more) {
      var same = known.getOrDefault(key(entry), List.of());
      var alike = incoming.getOrDefault(key(entry), List.of());
      if (same.isEmpty()) {
        base.add(entry);
        if (pointOutNew) {
          notes.flag(cell(entry), ImportFinding.NEW_ENTRY, name(entry));
        }
      } else if (replaces && YearParts.divide(same, alike)) {
        YearParts.merge(base, same, entry, this::entry);
        YearParts.carryStock(same, notes);
      } else if (same.size() > 1 || alike.size() > 1) {
        notes.refuse(cell(entry), ImportError.SEVERAL_ENTRIES, name(entry));
      } else {
        entry(same.get(0), entry);
      }
    }
  }

  void entry(Draft base, Draft more) {
    var months = more.items("months");
    if (replaces) {
      YearParts.keepTestsApart(base, more);
      YearParts.forgetCarriedStock(base, more);
      makeRoom(base, more);
    }
    values(base, more);
    for (var month : months) {
      var list = listIn(base, "months");
      runningTotals.takeOffEarlier(list, month);
      list.stream()
          .filter(known -> Changes.month(known) == Changes.month(month))
          .findFirst()
          .ifPresentOrElse(
              known -> values(known, partMonths.settled(known, month)), () -> list.add(month));
    }
    if (!months.isEmpty()) {
      listIn(base, "months").sort(Comparator.comparingInt(Changes::month));
    }
    if (replaces) {
      YearParts.carryStock(List.of(base), notes);
    }
  }

  /** A figure is given for the year or by month, never both. */
  private void makeRoom(Draft base, Draft more) {
    var byMonth =
        more.items("months").stream()
            .flatMap(month -> amounts(month).distinct())
            .collect(Collectors.groupingBy(field -> field, Collectors.counting()));
    byMonth.forEach(
        (amount, count) -> {
          if (amounts(base).anyMatch(amount::equals) && count < 12) {
            notes.refuse(cell(more), ImportError.MONTHS_AGAINST_YEAR);
          }
          remove(base, amount);
        });
    amounts(more).forEach(amount -> base.items("months").forEach(month -> remove(month, amount)));
    if (!base.items("months").isEmpty()) {
      base.items("months").removeIf(month -> month.fields().size() == 1);
      if (base.items("months").isEmpty()) {
        base.names().remove("months");
      }
    }
  }

  /** The amounts that an entry or a month states, with all forms of consumption as one. */
  static Stream<String> amounts(Draft draft) {
    return draft.fields().entrySet().stream()
        .filter(
            field ->
                AMOUNTS.contains(field.getKey())
                    || field.getKey().equals(Fields.OUTPUT)
                    || (field.getValue().isQuantity()
                        && Measure.parse(field.getValue().text("unit"))
                            .filter(unit -> unit.dimension() == Dimension.ELECTRICITY)
                            .isPresent()))
        .map(field -> AMOUNTS.contains(field.getKey()) ? Fields.CONSUMPTION : field.getKey());
  }

  private static void remove(Draft draft, String amount) {
    if (draft.isObject()) {
      draft.names().removeAll(amount.equals(Fields.CONSUMPTION) ? AMOUNTS : Set.of(amount));
    }
  }

  private void values(Draft base, Draft more) {
    var fields = more.names();
    if (replaces) {
      if (!Collections.disjoint(fields, AMOUNTS)) {
        base.names().removeIf(field -> AMOUNTS.contains(field) && !fields.contains(field));
      }
      if (fields.contains("batches") || !Collections.disjoint(fields, TESTS)) {
        base.names()
            .removeIf(
                field ->
                    !fields.contains(field)
                        && (field.equals("batches")
                            || fields.contains(SAME_ELEMENT.getOrDefault(field, ""))
                            || (fields.contains("batches") && TESTS.contains(field))));
      }
    }
    more.forEachField(
        (name, value) -> {
          if (name.equals("carbonates")) {
            entries(listIn(base, name), value.items(), false);
          } else if (value.isObject() && !value.isQuantity()) {
            values(objectIn(base, name), value);
          } else if (!name.equals("months")
              && !(NAMES.contains(name) && (base.has(name) || name.equals("source")))) {
            base.put(name, value);
          }
        });
  }

  /** The same for every spelling of an entry's name. */
  String key(Draft entry) {
    var name = name(entry);
    if (entry.has("fuel")) {
      return method.fuelCode(name).orElse(Traditional.key(name));
    }
    var known = Vocabulary.meaning(entry.has("source") ? "heat" : "ore", name);
    return Traditional.key(known.isEmpty() ? name : known);
  }

  static String name(Draft entry) {
    return NAMES.stream()
        .map(entry::text)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("purchased");
  }

  static Ref cell(Draft draft) {
    return draft.firstCell().orElse(new Ref("", 1, 0));
  }

  /** A revision whose calculation failed may hold anything, so a wrong kind of value gives way. */
  static Draft objectIn(Draft parent, String name) {
    return parent
        .fields()
        .merge(name, Draft.object(), (known, made) -> known.isObject() ? known : made);
  }

  static List<Draft> listIn(Draft parent, String name) {
    return parent
        .fields()
        .merge(name, Draft.list(), (known, made) -> known.isList() ? known : made)
        .items();
  }
}

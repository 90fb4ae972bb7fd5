package dev.kilnledger.ledger.merge;

import dev.kilnledger.binding.Json;
import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.words.Places;
import java.util.ArrayList;
import java.util.List;

/**
 * Adds the entries and months of a ledger to activity data. What the ledger does not hold stays.
 */
public record Merge(MethodShape method, Mode mode, Notes notes) {
  /** What the ledger is to the data that it goes into. */
  public enum Mode {
    /** The other half of one workbook: nothing gives way, so that the engine sees any conflict. */
    JOIN,
    /** Newer figures for lines that are there. */
    UPDATE,
    /** Newer figures, and perhaps new lines. */
    EXTEND
  }

  /** Changes the base in place. Faults go to the notes. */
  public void into(Draft base, Draft ledger, OddPeriods coverage) {
    var entries = new EntryMerge(method, mode != Mode.JOIN, coverage, notes);
    var sums = new EnterpriseSums(method, entries, base, ledger, mode != Mode.JOIN, notes);
    ledger.forEachField(
        (name, part) -> {
          if (name.equals(method.places())) {
            part.items().forEach(line -> line(base, line, entries));
          } else if (part.isList()) {
            part.items().forEach(system -> shared(base, system, entries));
          } else if (part.isQuantity()) {
            base.fields().remove("gridFactorRow");
            base.put(name, part);
          } else {
            holder(EntryMerge.objectIn(base, name), part, entries);
          }
        });
    sums.update();
    base.items(MethodShape.SHARED).stream()
        .filter(system -> system.text("id").equals(Places.SHARED))
        .forEach(system -> splitEqually(base, system));
  }

  private void shared(Draft base, Draft system, EntryMerge entries) {
    var systems = EntryMerge.listIn(base, MethodShape.SHARED);
    systems.stream()
        .filter(known -> known.text("id").equals(Places.SHARED))
        .findFirst()
        .ifPresentOrElse(
            known -> holder(known, system, entries),
            () -> systems.add(system.put("id", Draft.string(Places.SHARED))));
  }

  /** Until someone enters its weights, it is split equally over whatever lines there are. */
  private void splitEqually(Draft base, Draft system) {
    if (system.firstCell().isPresent()
        && system.items("split").stream().allMatch(part -> part.text("weight").equals("1"))) {
      system.fields().remove("split");
      for (var line : base.items(method.places())) {
        system
            .add("split")
            .put("line", Draft.string(line.text("id")))
            .put("weight", Draft.number(1));
      }
      notes.flag(EntryMerge.cell(system), ImportFinding.SPLIT_ASSUMED, Places.SHARED);
    }
  }

  private void line(Draft base, Draft line, EntryMerge entries) {
    var id = line.text("id");
    var all =
        method
            .holders(true)
            .flatMap(list -> base.items(list).stream())
            .filter(Draft::isObject)
            .toList();
    var exact = all.stream().filter(known -> known.text("id").equals(id)).toList();
    var alike = all.stream().filter(known -> isCalled(known, Places.key(id))).toList();
    var found = !exact.isEmpty() ? exact : id.equals(Places.WHOLE) && all.size() == 1 ? all : alike;
    var answer =
        found.size() == 1 || (found.isEmpty() && mode != Mode.UPDATE)
            ? Choice.NONE
            : whichLine(line, all);
    if (found.size() == 1) {
      holder(found.get(0), line, entries);
    } else if (answer.is(ChoiceNote.LINE)) {
      all.stream()
          .filter(known -> known.text("id").equals(answer.name()))
          .limit(1)
          .forEach(known -> holder(known, line, entries));
    } else if (answer.is(ChoiceNote.SHARED)) {
      shared(base, line, entries);
    } else if (answer.is(ChoiceNote.OWN_LINE) || (found.isEmpty() && mode != Mode.UPDATE)) {
      if (mode != Mode.JOIN
          && method.hasMobileSources()
          && line.text("mobile").isEmpty()
          && Places.isVehicle(id)) {
        line.put("mobile", Draft.value(new Json.Bool(true), List.of()));
        notes.flag(EntryMerge.cell(line), ImportFinding.TAKEN_AS_MOBILE, id);
      }
      EntryMerge.listIn(base, method.places()).add(line);
    } else {
      var ids = all.stream().map(known -> known.text("id")).toList();
      notes.refuse(EntryMerge.cell(line), ImportError.UNKNOWN_LINE, id, ids);
    }
  }

  private static boolean isCalled(Draft line, String key) {
    return Places.key(line.text("id")).equals(key) || Places.key(line.text("name")).equals(key);
  }

  private Choice whichLine(Draft line, List<Draft> known) {
    var choices = new ArrayList<Choice>();
    if (line.text("id").equals(Places.WHOLE) && method.hasSharedSystems() && !line.has("product")) {
      choices.add(ChoiceNote.SHARED.choice());
    }
    choices.add(ChoiceNote.OWN_LINE.choice());
    known.forEach(other -> choices.add(ChoiceNote.LINE.of(other.text("id"))));
    return notes.askAmong(
        QuestionNote.WHICH_LINE, line.text("id"), line.cells().toList(), choices, line.text("id"));
  }

  private void holder(Draft base, Draft more, EntryMerge entries) {
    more.forEachField(
        (name, part) -> {
          if (part.isList()) {
            entries.entries(EntryMerge.listIn(base, name), part.items(), mode != Mode.JOIN);
          } else if (!part.isObject() || part.isQuantity()) {
            if (!name.equals("id")) {
              base.put(name, part);
            }
          } else if (name.equals("heat")) {
            holder(EntryMerge.objectIn(base, name), part, entries);
          } else {
            entries.entry(EntryMerge.objectIn(base, name), part);
          }
        });
  }
}

package dev.kilnledger.ledger;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.ledger.facts.DatedValues;
import dev.kilnledger.ledger.facts.LedgerFacts;
import dev.kilnledger.ledger.facts.LedgerReader;
import dev.kilnledger.ledger.facts.SheetValues;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.merge.Merge;
import dev.kilnledger.ledger.merge.OddPeriods;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.notes.SkipNote;
import dev.kilnledger.ledger.series.CellQuestions;
import dev.kilnledger.ledger.series.SeriesReader;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.StatedAmount;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.tables.LabelledCell;
import dev.kilnledger.ledger.template.FieldSheet;
import dev.kilnledger.ledger.template.Template;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file's sheets as activity data: a plant's ledger, the template or a report. */
final class ActivityReader {
  private static final int MOST_ROUNDS = 6;
  private static final Set<String> NAMING = Set.of("id", "fuel", "name", "ore");

  private final MethodShape method;
  private final int year;
  private final Notes notes;

  private final Mapping mapping;
  private @Nullable SeriesReader series;
  private LedgerFacts facts =
      new LedgerFacts(
          Draft.object(), Map.of(), Map.of(), () -> new DatedValues(List.of(), List.of()));

  ActivityReader(MethodShape method, int year, Mapping mapping, Notes notes) {
    this.method = method;
    this.year = year;
    this.mapping = mapping;
    this.notes = notes;
  }

  /** Once it has read, even if it then refused. */
  Optional<SeriesReader> series() {
    return Optional.ofNullable(series);
  }

  Map<Ref, StatedAmount> ownTotals() {
    return facts.ownTotals();
  }

  /** A whole year. Throws a Refusal with every fault. */
  Draft read(List<Sheet> sheets) {
    var activity =
        Draft.object().put("method", Draft.string(method.id())).put("year", Draft.number(year));
    var fields = sheets.stream().filter(FieldSheet::is).findFirst();
    fields.ifPresent(sheet -> readFields(sheet, activity));
    if (fields.isEmpty() || !fields.get().name().equals(FieldSheet.IN_REPORT)) {
      boolean complete = !holdsEntries(activity);
      new Merge(method, Merge.Mode.JOIN, notes)
          .into(activity, ledger(sheets, complete, complete), OddPeriods.WHOLE_MONTHS);
    }
    dropEmptied(activity);
    method.whole().ifPresent(activity::object);
    notes.stopAtFaults();
    return activity;
  }

  /**
   * Activity data with a file's figures in it. An exported workbook is a whole year, and replaces
   * it.
   */
  Draft merge(Json base, List<Sheet> sheets, boolean addLines) {
    if (sheets.stream()
        .filter(FieldSheet::is)
        .anyMatch(sheet -> holdsEntries(FieldSheet.read(sheet, method.root(), new Notes())))) {
      return read(sheets);
    }
    var activity = Draft.of(base);
    var ledger = ledger(sheets, false, true);
    sheets.stream()
        .filter(FieldSheet::is)
        .findFirst()
        .ifPresent(sheet -> readFields(sheet, activity));
    new Merge(method, addLines ? Merge.Mode.EXTEND : Merge.Mode.UPDATE, notes)
        .into(
            activity,
            ledger,
            new OddPeriods(facts.partMonths(), requireNonNull(series).sinceJanuary()));
    notes.stopAtFaults();
    return activity;
  }

  /** As a part of a year, so that a laboratory's batches are not taken for what was used. */
  DatedValues dated(List<Sheet> sheets) {
    ledger(sheets, false, true);
    return facts.dated().get();
  }

  boolean holdsEntries(Draft activity) {
    return Stream.concat(method.holders(true), method.holders(false)).anyMatch(activity::has);
  }

  private void readFields(Sheet sheet, Draft activity) {
    var stated = FieldSheet.read(sheet, method.root(), notes);
    for (var field : List.of("method", "year")) {
      var own = stated.fields().remove(field);
      var wanted = field.equals("method") ? method.id() : String.valueOf(year);
      if (own != null && !Typed.key(own.text()).replace("年", "").equals(Typed.key(wanted))) {
        notes.refuse(own.firstCell().orElseThrow(), ImportError.OTHER_REPORT, own.text(), wanted);
      }
    }
    notes.stopAtFaults();
    activity.fields().putAll(stated.fields());
  }

  private Draft ledger(List<Sheet> sheets, boolean complete, boolean required) {

    var script = new Script();
    // The template's words are simplified, and its names must come back exactly.
    boolean template = sheets.stream().anyMatch(FieldSheet::is);
    var own =
        sheets.stream()
            .filter(sheet -> !FieldSheet.is(sheet) && !Template.AIDS.contains(sheet.name()))
            .map(sheet -> template ? sheet : script.simplified(sheet))
            .map(sheet -> CellQuestions.settled(sheet, notes))
            .toList();
    var found =
        SheetValues.of(
            own,
            method,
            year,
            !template && (notes.suggests() || !mapping.series().isEmpty()),
            notes);
    var reader = new SeriesReader(own, found.values(), mapping, method, year, notes);
    series = reader;
    found.askAboutUnread(reader::hasRangeOn, notes);
    facts = readable(reader.values(own), reader, complete);
    var ledger = facts.activity();
    script.restore(ledger);
    notes.stopAtFaults();
    if (required && !found.hasTables() && reader.ranges().isEmpty()) {
      throw new Refusal(ImportError.NO_TABLE.at(""));
    }
    if (required
        && Stream.concat(method.holders(true), method.holders(false))
            .noneMatch(name -> ledger.cellAt("/" + name).isPresent())) {
      var unknown =
          notes.skips().stream()
              .filter(skip -> skip.reason() == SkipNote.UNKNOWN_COLUMN)
              .map(skip -> skip.cell() + " " + skip.text())
              .limit(20)
              .toList();
      throw new Refusal(ImportError.NO_VALUES.at("", unknown));
    }
    return ledger;
  }

  /** Cells that cannot be read become a question, and the rest is read again without them. */
  private LedgerFacts readable(List<LabelledCell> all, SeriesReader reader, boolean complete) {
    notes.withdrawFaults(reader::isSelected);
    var values = notes.suggests() ? without(all, notes.takeFaults()) : all;
    for (int round = 1; ; round++) {
      var trial = notes.blank();
      var read = new LedgerReader(method, year, trial).read(values, complete);
      if (!notes.suggests() || trial.refused().isEmpty() || round == MOST_ROUNDS) {
        notes.absorb(trial);
        return read;
      }
      notes.keepLeavingOut(trial);
      values = without(values, trial.takeFaults());
    }
  }

  private List<LabelledCell> without(
      List<LabelledCell> values, Map<ImportError, Notes.Unread> faults) {
    var unread = new HashSet<Ref>();
    faults.forEach(
        (error, cells) -> {
          unread.addAll(cells.cells());
          if (!notes.isLeftOut(cells.cells())) {
            notes.ask(
                QuestionNote.UNREADABLE_CELLS,
                cells.first().message(),
                cells.cells(),
                cells.cells().size(),
                requireNonNull(cells.first().translations()));
          }
        });
    return values.stream().filter(value -> !unread.contains(value.ref())).toList();
  }

  /**
   * An entry whose rows were deleted from an exported ledger sheet has left only its name behind.
   */
  private static void dropEmptied(Draft draft) {
    for (var list : List.of("fuels", "materials", "ores", "products")) {
      if (!draft.items(list).isEmpty()) {
        draft.items(list).removeIf(entry -> entry.isObject() && NAMING.containsAll(entry.names()));
      }
    }
    draft.fields().values().forEach(ActivityReader::dropEmptied);
    draft.items().forEach(ActivityReader::dropEmptied);
  }
}

package dev.kilnledger.ledger;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.ledger.facts.DatedValues;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.series.LedgerSeries;
import dev.kilnledger.ledger.series.SeriesReader;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.sheets.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file as a method's year: alone, or into activity data that is there.
 *
 * @param base if it has no entries yet, it only lends its other fields, such as a grid factor
 * @param addLines whether a line that the base lacks is added without a question
 */
public record LedgerImport(MethodShape method, int year, @Nullable Json base, boolean addLines) {

  public static LedgerImport of(MethodShape method, int year) {
    return new LedgerImport(method, year, null, false);
  }

  /**
   * Follows the mapping, and takes the suggested answer to whatever that leaves open. It never
   * refuses.
   */
  public Proposal propose(List<Sheet> sheets, Mapping mapping) {
    var notes = new Notes(mapping.choices(), true);
    var reader = new ActivityReader(method, year, mapping, notes);
    try {
      return proposal(reader, notes, read(reader, sheets), List.of());
    } catch (Refusal refusal) {
      var nothing = Set.of(ImportError.NO_TABLE.code(), ImportError.NO_VALUES.code());
      if (!nothing.contains(refusal.faults().get(0).code())) {
        return proposal(reader, notes, null, refusal.faults());
      }
      notes.ask(QuestionNote.NOTHING_READ, "", List.of());
      return proposal(reader, notes, null, List.of());
    }
  }

  /**
   * Follows the mapping and the words that are known, and guesses nothing. Throws a Refusal for
   * what stays open.
   */
  public Proposal apply(List<Sheet> sheets, Mapping mapping) {
    var notes = new Notes(mapping.choices(), false);
    var reader = new ActivityReader(method, year, mapping, notes);
    return proposal(reader, notes, read(reader, sheets), List.of());
  }

  /** The same reading, as values by their days. The notes get its warnings. */
  public DatedValues dated(List<Sheet> sheets, Mapping mapping, Notes notes) {
    return new ActivityReader(method, year, mapping, notes).dated(sheets);
  }

  private Draft read(ActivityReader reader, List<Sheet> sheets) {
    if (base != null && reader.holdsEntries(Draft.of(base))) {
      return reader.merge(base, sheets, addLines);
    }
    var activity = reader.read(sheets);
    if (base != null) {
      Draft.of(base).forEachField(activity.fields()::putIfAbsent);
    }
    return activity;
  }

  private static Proposal proposal(
      ActivityReader reader, Notes notes, @Nullable Draft activity, List<Fault> faults) {
    var answers = new ArrayList<Mapping.MappedAnswer>();
    for (var question : notes.questions()) {
      if (notes.suggests() || !question.isOpen()) {
        answers.add(new Mapping.MappedAnswer(question.id(), question.taken().id()));
        notes.flag(
            question.firstCell(),
            question.note().scope() == QuestionNote.Scope.FILE
                ? ImportFinding.DOUBT_SETTLED
                : ImportFinding.ANSWER_TAKEN,
            question.message(),
            question.taken().label());
      }
    }
    var series = reader.series().map(SeriesReader::series).orElse(List.of());
    var ranges = reader.series().map(SeriesReader::ranges).orElse(List.of());
    var mapping = new Mapping(series.stream().map(LedgerSeries::entry).toList(), ranges, answers);
    return new Proposal(mapping, series, notes, activity, faults, reader.ownTotals());
  }
}

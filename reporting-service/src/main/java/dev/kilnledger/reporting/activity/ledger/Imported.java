package dev.kilnledger.reporting.activity.ledger;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.Wording;
import dev.kilnledger.figures.Text;
import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a file was read as.
 *
 * @param activity JSON, with each number as it was typed
 * @param cells for each value's pointer in the activity data, the cells that it comes from
 * @param skippedUnlisted how many more were skipped than are listed
 * @param changes after a merge, each value that differs from the revision
 */
public record Imported(
    @JsonRawValue @Schema(ref = "ActivityData") String activity,
    List<CellFinding> findings,
    Map<String, List<String>> cells,
    List<SkippedCell> skipped,
    int skippedUnlisted,
    @Nullable List<Changes.ImportChange> changes) {

  /** A finding of the import or of the engine, with its cell where it has one. */
  public record CellFinding(
      String code,
      Severity severity,
      String pointer,
      String message,
      @Nullable String clause,
      @Nullable String cell,
      @Nullable Wording wording) {}

  /** Something in the file that was not taken, and why. */
  public record SkippedCell(String cell, String reason, String message) {}

  /** Throws a Refusal unless the engine takes it. */
  static Imported of(Importer.Checked checked, Language language) {
    return of(checked.activityOrRefuse(), checked, language);
  }

  /** With the engine's findings, which get the cells of the values that they point at. */
  static Imported of(Draft activity, Importer.Checked checked, Language language) {
    var notes = checked.proposal().notes();
    var cells = new LinkedHashMap<String, List<String>>();
    var flagged =
        notes.flags().stream()
            .map(Notes.Flag::cell)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    var pointers = new HashMap<Ref, String>();
    for (var leaf : activity.leaves().entrySet()) {
      var own = leaf.getValue().cells().toList();
      if (!own.isEmpty()) {
        cells.put(leaf.getKey(), own.stream().map(Ref::toString).toList());
      }
      if (!flagged.isEmpty()) {
        own.stream()
            .filter(flagged::contains)
            .forEach(cell -> pointers.putIfAbsent(cell, leaf.getKey()));
      }
    }
    var findings = new ArrayList<CellFinding>();
    for (var flag : notes.flags()) {
      var pointer = pointers.getOrDefault(flag.cell(), "");
      findings.add(shown(flag.finding(), pointer, flag.cell(), language));
    }
    for (var finding : checked.verdict().findings()) {
      var cell = activity.cellAt(finding.pointer()).orElse(null);
      findings.add(shown(finding, finding.pointer(), cell, language));
    }
    var skipped =
        notes.skips().stream()
            .map(
                skip ->
                    new SkippedCell(
                        skip.cell().toString(),
                        skip.reason().code(),
                        language.of(skip.reason().words(skip.text()))))
            .toList();
    return new Imported(
        activity.json().write(), findings, cells, skipped, notes.unlisted(), checked.changes());
  }

  static CellFinding shown(Finding finding, String pointer, @Nullable Ref cell, Language language) {
    var said = finding.in(language);
    UnaryOperator<String> placed =
        words -> cell == null ? words : language.of(Notes.at(cell, Text.of(words)));
    var wording = said.wording();
    return new CellFinding(
        finding.code(),
        finding.severity(),
        pointer,
        placed.apply(said.message()),
        finding.clause(),
        cell == null ? null : cell.toString(),
        wording == null
            ? null
            : new Wording(placed.apply(wording.template()), wording.arguments(), null));
  }
}

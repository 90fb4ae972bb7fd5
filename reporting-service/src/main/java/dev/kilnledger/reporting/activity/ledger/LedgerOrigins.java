package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.figures.Text;
import dev.kilnledger.ledger.Proposal;
import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.notes.ImportFinding;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.reporting.platform.store.Codec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is kept beside an accepted file: its mapping, the cells of its values, and its warnings. */
record LedgerOrigins(String mapping, List<Changes.Origin> values, List<Finding> warnings) {

  static LedgerOrigins of(Proposal proposal, Draft activity, String name) {
    var warnings = warnings(proposal).map(flag -> in(name, flag));
    return new LedgerOrigins(
        Codec.write(proposal.mapping()), Changes.origins(activity), warnings.toList());
  }

  /** The import's own that stay true after the merge. The engine gives its own again. */
  static Stream<Notes.Flag> warnings(Proposal proposal) {
    return proposal.notes().flags().stream()
        .filter(flag -> flag.finding().severity() == Severity.WARNING)
        .filter(flag -> !flag.finding().code().equals(ImportFinding.NEW_ENTRY.code()));
  }

  private static Finding in(String file, Notes.Flag flag) {
    var finding = flag.finding();
    var words = requireNonNull(finding.translations());
    var place = file + (flag.cell() == null ? "" : " " + flag.cell());
    var placed = new Text(place + "：" + words.zh(), place + ": " + words.en());
    return new Finding(finding.code(), finding.severity(), "/activity", placed.en(), null, placed);
  }

  /** The ranges behind each value that some activity data still holds as it was imported. */
  Map<String, List<String>> cellsBy(Function<Changes.Origin, Optional<String>> pointers) {
    var cells = new LinkedHashMap<String, List<String>>();
    values.forEach(
        value -> pointers.apply(value).ifPresent(pointer -> cells.put(pointer, value.cells())));
    return cells;
  }
}

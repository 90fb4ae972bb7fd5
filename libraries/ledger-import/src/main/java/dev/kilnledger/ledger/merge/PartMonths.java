package dev.kilnledger.ledger.merge;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.ledger.notes.Choice;
import dev.kilnledger.ledger.notes.ChoiceNote;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.QuestionNote;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.StatedAmount;
import java.util.List;
import java.util.Map;

/**
 * Asks before some days of a month take the place of what the month has.
 *
 * @param firstDays for each cell of such a month, the first day that the file has of it
 */
record PartMonths(Map<Ref, Integer> firstDays, Notes notes) {
  /** A file that begins later in a month more likely continues it than repeats it. */
  private static final int LATE_START = 7;

  /** What is to go into the known month. */
  Draft settled(Draft known, Draft month) {
    var cells = month.cells().filter(firstDays::containsKey).toList();
    var before = known.leaves();
    var clashes =
        month.leaves().entrySet().stream()
            .filter(
                leaf ->
                    isAmount(leaf.getKey(), leaf.getValue()) && before.containsKey(leaf.getKey()))
            .toList();
    boolean same =
        clashes.stream()
            .allMatch(
                leaf ->
                    Changes.meaning(requireNonNull(before.get(leaf.getKey())))
                        .equals(Changes.meaning(leaf.getValue())));
    // A program that sends a file again changes nothing. A person may have two equal halves.
    if (cells.isEmpty() || clashes.isEmpty() || (same && !notes.suggests())) {
      return month;
    }
    boolean late = !same && firstDays.getOrDefault(cells.get(0), 1) > LATE_START;
    var suggested = late ? ChoiceNote.ADD : ChoiceNote.REPLACE;
    var choices = Choice.among(suggested, ChoiceNote.ADD, ChoiceNote.REPLACE, ChoiceNote.KEEP);
    var number = month.text("month");
    var answer = notes.askAmong(QuestionNote.PART_OF_A_MONTH, number, cells, choices, number);
    if (answer.is(ChoiceNote.ADD)) {
      return added(known, month);
    }
    return answer.is(ChoiceNote.KEEP) ? Draft.object() : month;
  }

  private boolean isAmount(String pointer, Draft leaf) {
    return leaf.isQuantity()
        && !pointer.startsWith("/batches")
        && leaf.cells().anyMatch(firstDays::containsKey);
  }

  /** Amounts add up, and each part keeps its own test results as batches. */
  private Draft added(Draft known, Draft month) {
    var sum = month.copy();
    var before = known.leaves();
    for (var each : month.leaves().entrySet()) {
      var pointer = each.getKey();
      var leaf = each.getValue();
      var own = StatedAmount.of(leaf).orElse(null);
      var earlier = StatedAmount.of(before.get(pointer)).orElse(null);
      if (earlier != null && pointer.endsWith("/opening")) {
        sum.put(pointer.substring(1), requireNonNull(before.get(pointer)));
      } else if (earlier != null
          && own != null
          && isAmount(pointer, leaf)
          && !pointer.endsWith("/closing")) {
        var total = StatedAmount.sum(List.of(own, earlier));
        if (total.isPresent()) {
          sum.put(pointer.substring(1), total.get().draft(leaf.cells().toList()));
        } else {
          var name = Changes.month(month) + "月";
          notes.refuse(
              EntryMerge.cell(leaf), ImportError.MIXED_UNITS, own.unit(), name, earlier.unit());
        }
      }
    }
    Batches.join(sum, List.of(known, month));
    return sum;
  }
}

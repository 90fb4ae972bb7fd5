package dev.kilnledger.ledger.sheets;

import dev.kilnledger.ledger.notes.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A worksheet, or a whole text file, which has no name. */
public record Sheet(String name, boolean hidden, List<Row> rows) {
  /** With the same name, and each cell changed. */
  public Sheet withCells(BiFunction<Row, SheetCell, SheetCell> change) {
    var changed = new ArrayList<Row>(rows.size());
    for (var row : rows) {
      changed.add(
          new Row(
              row.number(), row.cells().stream().map(cell -> change.apply(row, cell)).toList()));
    }
    return new Sheet(name, hidden, changed);
  }

  public Ref ref(Row row, int column) {
    return new Ref(name, row.number(), column);
  }
}

package dev.kilnledger.documents.xlsx;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure with all that one workbook decides of it. These refer to each other directly, since
 * looking each up in a map is slow in a graph too large for the processor's cache.
 */
final class SheetFigure {
  final Figure figure;

  /** Its operands in the graph. */
  final List<SheetFigure> sources;

  /** Those that its formula uses. A long list comes in groups, each with a cell of its own. */
  List<SheetFigure> operands = List.of();

  /** Its named twin, or else itself. */
  SheetFigure named = this;

  /** The leaf of which it is only the name, and whose number its cell then holds; or itself. */
  Figure content;

  boolean printed;
  boolean hasCell;
  int uses;

  /** Of an operation, once it is planned. */
  int weight;

  /** The one cell that works it out, to which all others refer. */
  @Nullable Address home;

  /** For a figure without a name, the first named one that it goes into; or itself. */
  Figure user;

  /** Negative until {@link Roundings} needs it. */
  double magnitude = -1;

  SheetFigure(Figure figure, List<SheetFigure> sources) {
    this.figure = figure;
    this.sources = sources;
    content = figure;
    user = figure;
  }

  /** Whether that cell, which shows it, holds a formula and not a plain number. */
  boolean hasFormulaAt(Address cell) {
    return !cell.equals(home)
        || (content.origin() instanceof Origin.Operation operation
            && !operation.operands().isEmpty());
  }
}

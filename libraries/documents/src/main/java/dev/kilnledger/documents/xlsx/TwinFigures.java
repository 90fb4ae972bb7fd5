package dev.kilnledger.documents.xlsx;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/**
 * Finds the figures that the graph has twice: once under a name, and once without it in other
 * formulas. A year's sum, for one, is made of the months before they were named. In a workbook the
 * two are one cell, or a month could be overwritten without moving its year.
 */
final class TwinFigures {
  private TwinFigures() {}

  static void join(List<SheetFigure> steps) {
    var namesOfLeaves = new HashMap<Figure, List<SheetFigure>>();
    var namesOfMonths = new HashMap<Origin, List<SheetFigure>>();
    for (var step : steps) {
      var caption = step.figure.caption();
      if (caption == null
          || step.sources.isEmpty()
          || !(step.figure.origin() instanceof Origin.Operation operation)) {
        continue;
      }
      if (operation.operator() == Operator.SAME && isStated(operation.operands().get(0))) {
        namesOfLeaves
            .computeIfAbsent(operation.operands().get(0), key -> new ArrayList<>())
            .add(step);
      } else if (caption.name().contains("month[")) {
        namesOfMonths.computeIfAbsent(operation, key -> new ArrayList<>()).add(step);
      }
    }
    for (var step : steps) {
      var figure = step.figure;
      if (figure.caption() == null && !step.printed) {
        boolean leaf = isStated(figure);
        var names = leaf ? namesOfLeaves.get(figure) : namesOfMonths.get(figure.origin());
        // Under several names it is shared, and keeps a cell of its own.
        if (names != null && names.size() == 1) {
          step.named = names.get(0);
          if (leaf) {
            step.named.content = figure;
          }
        }
      }
    }
  }

  private static boolean isStated(Figure figure) {
    return figure.origin() instanceof Origin.Input || figure.origin() instanceof Origin.Constant;
  }
}

package dev.kilnledger.documents.xlsx;

import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Decides which figures have a cell and which are written into the formula that uses them, so that
 * every formula stays within Excel's 8,192 characters, 255 arguments and 64 levels.
 */
final class Steps {
  /** A reference weighs 1 and has at most 45 characters; a function weighs 3 for each level. */
  private static final int HEAVIEST = 160;

  private static final int FUNCTION = 3;
  private static final int MOST_ARGUMENTS = 100;

  private final Map<Figure, SheetFigure> byFigure;

  /** Each after its operands. */
  private final List<SheetFigure> all = new ArrayList<>();

  private final List<SheetFigure> planned = new ArrayList<>();

  Steps(Form form) {
    var figures = form.ledger().graph().figures();
    byFigure = new HashMap<>(2 * figures.size());
    figures.forEach(this::of);
    for (var section : form.sections()) {
      for (var figure : section.cells().map(Cell::figure).filter(Objects::nonNull).toList()) {
        var step = of(figure);
        step.hasCell |= section.annex();
        step.printed |= !section.annex();
      }
    }
    TwinFigures.join(all);
    var own = all.stream().filter(step -> step.named.equals(step)).toList();
    for (var step : own) {
      step.sources.forEach(source -> source.uses++);
    }
    own.forEach(this::plan);
  }

  /** The figures that need a cell, each after its operands. */
  List<SheetFigure> withCells() {
    return planned.stream().filter(step -> step.hasCell).toList();
  }

  /** One that is not yet known is taken in, with all that it is made of. */
  SheetFigure of(Figure figure) {
    var step = byFigure.get(figure);
    if (step == null) {
      var operands = figure.origin().operands();
      var sources = new SheetFigure[operands.size()];
      Arrays.setAll(sources, i -> of(operands.get(i)));
      step = new SheetFigure(figure, List.of(sources));
      byFigure.put(figure, step);
      all.add(step);
    }
    return step;
  }

  private void plan(SheetFigure step) {
    boolean named = step.figure.caption() != null || step.printed;
    if (step.figure.origin() instanceof Origin.Operation operation) {
      if (step.content.equals(step.figure)) {
        boolean instead = operation.operator() == Operator.INSTEAD;
        var used = new ArrayList<>(instead ? step.sources.subList(0, 1) : step.sources);
        used.replaceAll(source -> source.named);
        step.operands = inGroups(step.figure, operation.operator(), used);
      }
      if (weight(step, operation) > HEAVIEST) {
        step.operands.forEach(operand -> operand.hasCell |= operand.weight > 0);
      }
      step.weight = weight(step, operation);
      step.hasCell |= named || step.uses > 1;
    } else if (named || !(step.figure.origin() instanceof Origin.Constant)) {
      step.hasCell = true;
    }
    planned.add(step);
  }

  private static int weight(SheetFigure step, Origin.Operation operation) {
    int inside = 0;
    for (var operand : step.operands) {
      inside += operand.hasCell ? 1 : Math.max(1, operand.weight);
    }
    return switch (operation.operator()) {
      case QUOTIENT_OR_ZERO -> 2 * inside + FUNCTION;
      case ROUND_HALF_UP, ROUND_UP -> inside + 2 * FUNCTION;
      case SUM, HIGHEST -> inside + FUNCTION;
      default -> inside + 1;
    };
  }

  private List<SheetFigure> inGroups(Figure whole, Operator operator, List<SheetFigure> operands) {
    if (operands.size() <= MOST_ARGUMENTS) {
      return operands;
    }
    var groups = new ArrayList<SheetFigure>();
    for (int from = 0; from < operands.size(); from += MOST_ARGUMENTS) {
      var part = operands.subList(from, Math.min(operands.size(), from + MOST_ARGUMENTS));
      var origin =
          new Origin.Operation(operator, part.stream().map(step -> step.figure).toList(), 0);
      var group = of(new Figure(origin.evaluate(), whole.unit(), origin, null));
      plan(group);
      group.hasCell = true;
      groups.add(group);
    }
    return inGroups(whole, operator, groups);
  }
}

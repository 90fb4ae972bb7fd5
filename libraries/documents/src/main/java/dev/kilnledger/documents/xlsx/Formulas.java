package dev.kilnledger.documents.xlsx;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.documents.model.FigureWording;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a figure's operation with cell references. */
final class Formulas {
  private final Map<Figure, Piece> constants = new HashMap<>();

  /** How tightly a piece of a formula binds. */
  private enum Binding {
    SUM,
    PRODUCT,
    ATOM
  }

  private record Piece(String text, Binding binding) {
    String atLeast(Binding needed) {
      return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  /** The formula of a cell that shows a figure, unless it holds a plain number. */
  @Nullable String of(SheetFigure step, Address cell) {
    if (!step.hasFormulaAt(cell)) {
      return null;
    }
    var home = requireNonNull(step.home);
    return home.equals(cell)
        ? operation(step, (Origin.Operation) step.content.origin(), cell.tab()).text()
        : home.from(cell.tab());
  }

  private Piece piece(SheetFigure step, String tab) {
    if (step.home != null) {
      return new Piece(step.home.from(tab), Binding.ATOM);
    }
    if (step.figure.origin() instanceof Origin.Operation operation) {
      return operation(step, operation, tab);
    }
    return constants.computeIfAbsent(step.figure, Formulas::constant);
  }

  private static Piece constant(Figure figure) {
    var text = FigureWording.constant(figure);
    var binding = text.contains("/") ? Binding.PRODUCT : Binding.ATOM;
    return new Piece(text, figure.value().signum() < 0 ? Binding.SUM : binding);
  }

  private Piece operation(SheetFigure step, Origin.Operation operation, String tab) {
    var operands = step.operands;
    var pieces = new ArrayList<Piece>(operands.size());
    for (var operand : operands) {
      pieces.add(piece(operand, tab));
    }
    if (pieces.isEmpty()) {
      return new Piece(step.figure.value().toString(), Binding.ATOM);
    }
    var first = pieces.get(0);
    return switch (operation.operator()) {
      case SUM -> sum(operands, pieces);
      case DIFFERENCE ->
          new Piece(first.text + "-" + pieces.get(1).atLeast(Binding.PRODUCT), Binding.SUM);
      case PRODUCT -> new Piece(joined(pieces, Binding.PRODUCT, "*"), Binding.PRODUCT);
      case QUOTIENT -> new Piece(quotient(pieces), Binding.PRODUCT);
      case QUOTIENT_OR_ZERO ->
          new Piece("IF(" + pieces.get(1).text + "=0,0," + quotient(pieces) + ")", Binding.ATOM);
      case HIGHEST -> new Piece("MAX(" + joined(pieces, Binding.SUM, ",") + ")", Binding.ATOM);
      case ROUND_HALF_UP, ROUND_UP ->
          operation.places() == 0
              ? new Piece(
                  Roundings.formula(operation, step.sources.get(0), first.text), Binding.ATOM)
              : new Piece(
                  Roundings.formula(operation, step.sources.get(0), first.atLeast(Binding.PRODUCT)),
                  Binding.PRODUCT);
      case SAME, INSTEAD -> first;
    };
  }

  private static Piece sum(List<SheetFigure> operands, List<Piece> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    var cells = operands.stream().map(operand -> operand.home).filter(Objects::nonNull).toList();
    if (pieces.size() > 2 && cells.size() == pieces.size() && isRange(cells)) {
      return new Piece(
          "SUM(" + pieces.get(0).text + ":" + cells.get(cells.size() - 1).local() + ")",
          Binding.ATOM);
    }
    return new Piece(joined(pieces, Binding.SUM, "+"), Binding.SUM);
  }

  private static boolean isRange(List<Address> cells) {
    var first = cells.get(0);
    var last = cells.get(cells.size() - 1);
    return (first.row() == last.row() || first.column() == last.column())
        && IntStream.range(1, cells.size()).allMatch(i -> cells.get(i).follows(cells.get(i - 1)));
  }

  private static String quotient(List<Piece> pieces) {
    return pieces.get(0).atLeast(Binding.PRODUCT) + "/" + pieces.get(1).atLeast(Binding.ATOM);
  }

  private static String joined(List<Piece> pieces, Binding needed, String between) {
    var text = new StringJoiner(between);
    for (var piece : pieces) {
      text.add(piece.atLeast(needed));
    }
    return text.toString();
  }
}

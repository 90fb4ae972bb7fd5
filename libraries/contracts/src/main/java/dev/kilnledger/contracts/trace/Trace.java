package dev.kilnledger.contracts.trace;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The graph of a calculation.
 *
 * @param format the version of this layout
 * @param figures each after its operands; a figure's id is its position
 * @param entries the lines, fuels, months and so on that the stable names run through
 * @param variables the figures that are measured or assumed, and so can be uncertain
 */
public record Trace(
    int format, List<TraceFigure> figures, List<TraceEntry> entries, List<Variable> variables) {
  public static final int FORMAT = 1;

  /** It is held as a {@link CompactTrace}, and its figures are spelt out as they are read. */
  public static Trace of(Graph graph, List<TraceEntry> entries, List<Variable> variables) {
    var compact = CompactTraceWriter.write(graph, entries, variables);
    return new Trace(FORMAT, new FigureRows(compact, new TraceTexts(compact)), entries, variables);
  }

  /** Of a text. JSON spells each half of a rare character with six bytes. */
  public static int bytesInJson(String text) {
    int bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      bytes += next < 0x800 ? 1 : Character.isSurrogate(next) ? 6 : 3;
    }
    return bytes;
  }

  /** The entries of a kind, such as {@code line}, that lie in no other. */
  public List<TraceEntry> topEntries(String kind) {
    return TraceEntry.within(entries, "", kind);
  }

  /** The figures with the values that they state, each at the position of its id. */
  public Graph graph() {
    var read = new ArrayList<Figure>(figures.size());
    eachExact(figure -> read.add(figure.toFigure(read)));
    return new Graph(read);
  }

  /** Each figure in turn. It may lack its approximation, which takes longer than all the rest. */
  public void eachExact(Consumer<TraceFigure> take) {
    if (figures instanceof FigureRows rows) {
      rows.eachExact(take);
    } else {
      figures.forEach(take);
    }
  }
}

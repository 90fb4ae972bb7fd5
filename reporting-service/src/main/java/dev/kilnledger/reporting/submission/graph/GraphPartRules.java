package dev.kilnledger.reporting.submission.graph;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.contracts.trace.TraceFigure;
import dev.kilnledger.http.Problem;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** Which figures go into each part of a graph. */
final class GraphPartRules {
  /** A graph of up to so many figures goes whole, and so many go with a figure that is opened. */
  static final int MOST_FIGURES = 2_000;

  private static final int MOST_USERS = 8;
  private static final String MONTH = "/month[";

  private GraphPartRules() {}

  /** The named figures, without the months of any entry. */
  static GraphPart overview(Trace trace) {
    int size = trace.figures().size();
    var figures =
        size <= MOST_FIGURES ? trace.figures() : named(trace, name -> !name.contains(MONTH));
    return new GraphPart(size, figures, trace.entries(), trace.variables());
  }

  /** For a search, or a choice among them: with those of every month. */
  static GraphPart allNamed(Trace trace) {
    return part(trace, named(trace, name -> true));
  }

  static GraphPart monthsOf(Trace trace, String entry) {
    if (named(trace, name -> name.startsWith(entry + "/")).isEmpty()) {
      throw new Problem(400, GraphPartError.GRAPH_ENTRY_UNKNOWN, entry);
    }
    var beginning = entry + MONTH;
    return part(trace, named(trace, name -> name.startsWith(beginning)));
  }

  /** A figure, the nearest of those that it is made of, and the way up to those that use it. */
  static GraphPart around(Trace trace, int id) {
    var figures = trace.figures();
    if (id < 0 || id >= figures.size()) {
      throw new Problem(404, GraphPartError.GRAPH_FIGURE_NOT_FOUND, id, figures.size() - 1);
    }
    var chosen = beneath(figures, id);
    chosen.or(users(figures, id));
    return part(trace, chosen.stream().mapToObj(figures::get).toList());
  }

  /** Short formulas come before long sums, so that no batches crowd out a parameter's source. */
  private static BitSet beneath(List<TraceFigure> figures, int top) {
    var chosen = new BitSet();
    var formulas = new ArrayDeque<>(List.of(figures.get(top)));
    var sums = new ArrayDeque<TraceFigure>();
    chosen.set(top);
    for (int count = 1; !formulas.isEmpty() || !sums.isEmpty(); ) {
      var figure = (formulas.isEmpty() ? sums : formulas).remove();
      if (figure.id() != top && count + operands(figure).size() > MOST_FIGURES) {
        continue;
      }
      for (int id : operands(figure)) {
        if (!chosen.get(id)) {
          chosen.set(id);
          count++;
          (operands(figures.get(id)).size() <= 2 ? formulas : sums).add(figures.get(id));
        }
      }
    }
    return chosen;
  }

  private static BitSet users(List<TraceFigure> figures, int used) {
    var users = new BitSet();
    var carriers = new BitSet();
    carriers.set(used);
    int named = 0;
    for (var figure : figures) {
      if (figure.id() > used && operands(figure).stream().anyMatch(carriers::get)) {
        users.set(figure.id());
        carriers.set(figure.id(), figure.name() == null);
        named += figure.name() == null ? 0 : 1;
        if (named == MOST_USERS || users.cardinality() == MOST_FIGURES) {
          break;
        }
      }
    }
    return users;
  }

  private static List<Integer> operands(TraceFigure figure) {
    return requireNonNullElse(figure.operands(), List.of());
  }

  private static List<TraceFigure> named(Trace trace, Predicate<String> wanted) {
    return trace.figures().stream()
        .filter(figure -> figure.name() != null && wanted.test(figure.name()))
        .toList();
  }

  private static GraphPart part(Trace trace, List<TraceFigure> figures) {
    return new GraphPart(trace.figures().size(), figures, List.of(), List.of());
  }
}

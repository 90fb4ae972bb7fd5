package dev.kilnledger.reporting.analysis.differences;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.figures.Caption;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import dev.kilnledger.messages.StableName;
import dev.kilnledger.messages.trace.Trace;
import dev.kilnledger.messages.trace.TraceEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One of the two graphs, with what is needed to find a figure's counterpart in the other. */
final class Side {
  private final Graph graph;
  private final Map<String, TraceEntry> entries = new HashMap<>();
  private final Map<String, String> fields = new HashMap<>();
  private final IdentityHashMap<Figure, Caption> owners = new IdentityHashMap<>();

  Side(Trace trace) {
    graph = trace.graph();
    trace.entries().forEach(entry -> entries.put(entry.name(), entry));
    trace.variables().stream()
        .filter(variable -> variable.name() != null)
        .forEach(variable -> fields.put(requireNonNull(variable.name()), variable.pointer()));
    // A month claims its readings before the year does, whose sum holds them too.
    var named = new ArrayList<>(graph.named().values());
    named.sort(
        Comparator.comparing(
            figure -> !requireNonNull(figure.caption()).name().contains("month[")));
    named.forEach(
        figure ->
            figure
                .origin()
                .operands()
                .forEach(operand -> claim(operand, requireNonNull(figure.caption()))));
  }

  private void claim(Figure figure, Caption owner) {
    if (figure.caption() == null && owners.putIfAbsent(figure, owner) == null) {
      figure.origin().operands().forEach(operand -> claim(operand, owner));
    }
  }

  Figure total() {
    return graph.get("totals/total");
  }

  boolean has(String entry) {
    return entries.containsKey(entry);
  }

  /**
   * What a term of a sum is known by: its name, else that of the first thing in it that has one.
   */
  String key(Figure figure) {
    var caption = figure.caption();
    if (caption != null) {
      return caption.name();
    }
    if (figure.origin() instanceof Origin.Input input) {
      return requireNonNull(owners.get(figure)).name()
          + input.pointer().substring(input.pointer().lastIndexOf('/'));
    }
    var keys = figure.origin().operands().stream().map(this::key).filter(key -> !key.isEmpty());
    return (Shapes.is(figure, Operator.SUM)
            ? keys.min(Comparator.naturalOrder())
            : keys.findFirst())
        .orElse("");
  }

  /** The figure's own caption, else that of the named figure above it. */
  Caption caption(Figure figure) {
    return requireNonNull(figure.caption() == null ? owners.get(figure) : figure.caption());
  }

  /** The narrowest part of the activity data that holds what a figure is made of. */
  String pointer(Figure figure) {
    var caption = caption(figure);
    var entry = requireNonNullElse(caption.pointer(), "");
    var inputs = inputs(figure).toList();
    var common =
        inputs.stream()
            .reduce(Side::common)
            .filter(pointer -> figure.caption() == null || pointer.startsWith(entry + "/"));
    return common.orElse(fields.getOrDefault(caption.name(), entry));
  }

  /** The outermost entry above a name that the other side lacks. */
  Optional<TraceEntry> entryMissingFrom(Side other, String name) {
    TraceEntry missing = null;
    for (var step = name; !step.isEmpty(); step = StableName.parent(step)) {
      if (has(step) && !other.has(step) && !StableName.kind(step).equals("month")) {
        missing = entries.get(step);
      }
    }
    return Optional.ofNullable(missing);
  }

  /** The titles of the entries above a name, and then the given words. */
  Text label(String name, Text last) {
    var label = last;
    for (var step = StableName.parent(name); !step.isEmpty(); step = StableName.parent(step)) {
      var entry = entries.get(step);
      if (entry != null) {
        label =
            new Text(
                entry.title().zh() + " › " + label.zh(), entry.title().en() + " › " + label.en());
      }
    }
    return label;
  }

  private static Stream<String> inputs(Figure figure) {
    return figure.origin() instanceof Origin.Input input
        ? Stream.of(input.pointer())
        : figure.origin().operands().stream()
            .filter(operand -> operand.caption() == null)
            .flatMap(Side::inputs);
  }

  private static String common(String one, String other) {
    var prefix = one;
    while (!(other + "/").startsWith(prefix + "/")) {
      prefix = prefix.substring(0, prefix.lastIndexOf('/'));
    }
    return prefix;
  }
}

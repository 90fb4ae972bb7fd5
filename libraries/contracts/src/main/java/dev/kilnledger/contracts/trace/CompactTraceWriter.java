package dev.kilnledger.contracts.trace;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Graph;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a graph out as a {@link CompactTrace}. The same graph always gives the same arrays. */
final class CompactTraceWriter {
  /** About the bytes of form 1 that are no text of the graph's: keys, ids and punctuation. */
  private static final int FRAME = 72;

  private static final int PER_FIELD = 10;
  private static final int PER_OPERAND = 6;
  private static final int APPROXIMATION = 35;

  private record Known(int number, int length) {}

  private record Owner(int name, int pointer) {}

  private final Map<String, Integer> words = new LinkedHashMap<>(512);
  private final Map<Text, Integer> labels = new LinkedHashMap<>(256);
  private final Map<String, Integer> pathNumbers = new HashMap<>(512);
  private final IntStream.Builder paths = IntStream.builder();
  private final Map<Owner, Integer> owners = new LinkedHashMap<>(256);
  private final Map<FigureKind, Known> knownKinds = new HashMap<>(256);
  private final List<int[]> kinds = new ArrayList<>();
  private final IntStream.Builder figures = IntStream.builder();
  private final List<String> values = new ArrayList<>();
  private final List<String> valueOfEach = new ArrayList<>();
  private final Map<List<Integer>, Integer> entryKinds = new LinkedHashMap<>();
  private final IntStream.Builder entries = IntStream.builder();
  private final Map<Variable, Integer> variableKinds = new LinkedHashMap<>();
  private final IntStream.Builder variables = IntStream.builder();
  private long length;

  private CompactTraceWriter() {}

  static CompactTrace write(Graph graph, List<TraceEntry> entries, List<Variable> variables) {
    var writer = new CompactTraceWriter();
    graph.figures().forEach(figure -> writer.add(figure, graph));
    entries.forEach(writer::add);
    variables.forEach(writer::add);
    return writer.written();
  }

  private CompactTrace written() {
    return new CompactTrace(
        CompactTrace.FORMAT,
        length,
        List.copyOf(words.keySet()),
        labels.keySet().stream().flatMap(label -> Stream.of(label.zh(), label.en())).toList(),
        paths.build().toArray(),
        owners.keySet().stream()
            .flatMapToInt(owner -> IntStream.of(owner.name, owner.pointer))
            .toArray(),
        kinds,
        figures.build().toArray(),
        values,
        entryKinds.keySet().stream()
            .map(kind -> kind.stream().mapToInt(Integer::intValue).toArray())
            .toList(),
        entries.build().toArray(),
        List.copyOf(variableKinds.keySet()),
        variables.build().toArray());
  }

  private void add(Figure figure, Graph graph) {
    int id = valueOfEach.size();
    var caption = figure.caption();
    var operands = figure.origin().operands();
    var pointer = pointerOf(figure.origin());
    // Reducing a fraction is most of the work here, and many figures only hand their operand on.
    boolean repeats = !operands.isEmpty() && operands.get(0).value().equals(figure.value());
    if (caption != null) {
      addKind(FigureKind.of(figure, caption.step(), repeats));
      int parent = caption.owner().isEmpty() ? 0 : path(caption.owner());
      figures.add(number(owners, new Owner(parent, path(caption.pointer())), 0));
      length += lengthOf(caption.name()) + lengthOf(caption.pointer());
    } else if (pointer != null) {
      int slash = pointer.lastIndexOf('/');
      addKind(FigureKind.of(figure, pointer.substring(slash + 1), repeats));
      figures.add(slash < 0 ? 0 : path(pointer.substring(0, slash)));
      length += lengthOf(pointer);
    } else {
      addKind(FigureKind.of(figure, null, repeats));
    }
    for (int i = 0; i < operands.size(); i++) {
      figures.add(id - graph.position(operands.get(i)));
    }
    var value =
        repeats ? valueOfEach.get(graph.position(operands.get(0))) : figure.value().toString();
    valueOfEach.add(value);
    if (!repeats) {
      values.add(value);
    }
    length += value.length();
    length += value.contains("/") ? APPROXIMATION : 0;
  }

  private void addKind(FigureKind kind) {
    var known = knownKinds.get(kind);
    if (known == null) {
      var label = kind.label();
      int texts =
          lengthOf(kind.operation())
              + (label == null ? 0 : lengthOf(label.zh()) + lengthOf(label.en()))
              + lengthOf(kind.clause())
              + lengthOf(kind.source())
              + lengthOf(kind.factorSet())
              + lengthOf(kind.row());
      known = new Known(kinds.size(), FRAME + texts + kind.operands() * PER_OPERAND);
      knownKinds.put(kind, known);
      kinds.add(kind.write(this::word, this::label));
    }
    figures.add(known.number());
    length += known.length();
  }

  private void add(TraceEntry entry) {
    var kind = new ArrayList<>(List.of(label(entry.title())));
    length += lengthOf(entry.title().zh()) + lengthOf(entry.title().en());
    for (var fact : entry.facts().entrySet()) {
      kind.addAll(List.of(word(fact.getKey()), word(fact.getValue())));
      length += lengthOf(fact.getKey()) + lengthOf(fact.getValue());
    }
    entries.add(path(entry.name())).add(path(entry.pointer())).add(number(entryKinds, kind, 0));
    length += PER_FIELD + lengthOf(entry.name()) + lengthOf(entry.pointer());
  }

  private void add(Variable variable) {
    variables
        .add(variable.figure())
        .add(path(variable.pointer()))
        .add(path(variable.name()))
        .add(number(variableKinds, variable.placed(0, "", null), 0));
    var source = variable.dataSource();
    length += FRAME + lengthOf(variable.pointer()) + lengthOf(variable.name());
    length += source == null ? 0 : lengthOf(source.document()) + lengthOf(source.change());
    length += variable.samples() == null ? 0 : (long) variable.samples().size() * PER_FIELD;
  }

  private int word(@Nullable String text) {
    return text == null ? 0 : number(words, text, 1);
  }

  private int label(@Nullable Text text) {
    return text == null ? 0 : number(labels, text, 1);
  }

  private int path(@Nullable String text) {
    if (text == null) {
      return 0;
    }
    var known = pathNumbers.get(text);
    if (known != null) {
      return known;
    }
    int slash = text.lastIndexOf('/');
    int parent = slash < 0 ? 0 : path(text.substring(0, slash));
    paths.add(parent).add(word(text.substring(slash + 1)));
    return number(pathNumbers, text, 1);
  }

  /** Its number in a table, which it joins if it is new. */
  private static <T> int number(Map<T, Integer> table, T item, int first) {
    int next = table.size() + first;
    var known = table.putIfAbsent(item, next);
    return known == null ? next : known;
  }

  private static @Nullable String pointerOf(Origin origin) {
    if (origin instanceof Origin.Input input) {
      return input.pointer();
    }
    return origin instanceof Origin.FromContext context ? context.pointer() : null;
  }

  private static int lengthOf(@Nullable String text) {
    return text == null ? 0 : PER_FIELD + Trace.bytesInJson(text);
  }
}

package dev.kilnledger.reporting.result;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.CompactTrace;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.TraceFigure;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a stored graph as a stream, so that only its named figures are ever held. */
final class OutlineReader {
  private static final Pattern PRIOR = Pattern.compile("(.*)/priorMeasured(\\w+)/\\d+");

  private final NavigableMap<String, Outline.Value> figures = new TreeMap<>();
  private final Map<String, TraceEntry> entries = new LinkedHashMap<>();
  private final Map<String, Variable> parameters = new LinkedHashMap<>();
  private final Map<String, Fraction> priors = new HashMap<>();
  private final Map<Text, Text> labels = new HashMap<>();
  private final BitSet measured = new BitSet();

  private OutlineReader() {}

  static Outline read(Packed trace, ObjectMapper mapper) {
    var reader = new OutlineReader();
    try (var parser = mapper.createParser(trace.open())) {
      if (StoredGraphs.isCompact(trace)) {
        reader.add(parser.readValueAs(CompactTrace.class).trace());
      } else {
        reader.addFormOne(parser);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader.outline();
  }

  /** It may lack the months, and does not say what was measured. */
  static Outline readYear(Packed trace, ObjectMapper mapper) {
    if (!StoredGraphs.isCompact(trace)) {
      return read(trace, mapper);
    }
    var reader = new OutlineReader();
    try (var in = trace.open()) {
      var compact = mapper.readValue(in, CompactTrace.class);
      compact.namedIn(owner -> !owner.contains("month[")).forEach(reader::add);
      compact.trace().entries().forEach(reader::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return reader.outline();
  }

  static Outline read(Trace trace) {
    var reader = new OutlineReader();
    reader.add(trace);
    return reader.outline();
  }

  private Outline outline() {
    return new Outline(figures, entries, parameters, priors);
  }

  private void add(Trace trace) {
    trace.eachExact(this::add);
    trace.entries().forEach(this::add);
    trace.variables().forEach(this::add);
  }

  private void add(TraceEntry entry) {
    entries.put(entry.name(), entry);
  }

  private void addFormOne(JsonParser parser) throws IOException {
    parser.nextToken();
    for (var field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      parser.nextToken();
      switch (field) {
        case "figures" -> each(parser, TraceFigure.class, this::add);
        case "entries" -> each(parser, TraceEntry.class, this::add);
        case "variables" -> each(parser, Variable.class, this::add);
        default -> parser.skipChildren();
      }
    }
  }

  private static <T> void each(JsonParser parser, Class<T> type, Consumer<T> take)
      throws IOException {
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      take.accept(parser.readValueAs(type));
    }
  }

  private void add(Variable variable) {
    if (variable.name() != null) {
      parameters.putIfAbsent(variable.name(), variable);
    }
  }

  private void add(TraceFigure figure) {
    measured.set(figure.id(), isMeasured(figure));
    if (figure.name() != null) {
      figures.put(
          figure.name(),
          new Outline.Value(
              Fraction.parse(figure.value()),
              figure.unit().intern(),
              labels.computeIfAbsent(requireNonNull(figure.label()), label -> label),
              measured.get(figure.id())));
    }
    if (figure.origin().equals("input") && requireNonNull(figure.pointer()).contains("/prior")) {
      var prior = PRIOR.matcher(figure.pointer());
      if (prior.matches()) {
        var field = Character.toLowerCase(prior.group(2).charAt(0)) + prior.group(2).substring(1);
        var size =
            field.endsWith("Percent")
                ? Fraction.of(1)
                : Measure.parse(figure.unit()).map(Measure::size).orElse(Fraction.ZERO);
        priors.merge(
            prior.group(1) + "/" + field,
            Fraction.parse(figure.value()).times(size),
            (one, other) -> one.isAbove(other) ? one : other);
      }
    }
  }

  /**
   * The highest of several values stands in for a missing one; what was set aside does not count.
   */
  private boolean isMeasured(TraceFigure figure) {
    List<Integer> operands = requireNonNullElse(figure.operands(), List.of());
    return switch (requireNonNullElse(figure.operation(), figure.origin())) {
      case "input" -> true;
      case "highest" -> false;
      case "instead" -> measured.get(operands.get(0));
      default -> isAnyMeasured(operands);
    };
  }

  private boolean isAnyMeasured(List<Integer> figures) {
    for (int figure : figures) {
      if (measured.get(figure)) {
        return true;
      }
    }
    return false;
  }
}

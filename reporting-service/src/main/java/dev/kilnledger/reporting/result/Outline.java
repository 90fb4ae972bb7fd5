package dev.kilnledger.reporting.result;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A graph without its operations.
 *
 * @param figures by stable name
 * @param entries by stable name, in the order of the activity data
 * @param parameters by stable name
 * @param statedPriors the highest earlier value that the activity data states for a field, in GJ/t
 *     or in %, by the field's pointer
 */
public record Outline(
    NavigableMap<String, Value> figures,
    Map<String, TraceEntry> entries,
    Map<String, Variable> parameters,
    Map<String, Fraction> statedPriors)
    implements ContentCache.Digest {

  /**
   * A named figure.
   *
   * @param measured whether it rests on the activity data, and is neither a default nor a
   *     substitute
   */
  public record Value(Fraction exact, String unit, Text label, boolean measured) {}

  /** Of a trace that is held whole already. */
  public static Outline of(Trace trace) {
    return OutlineReader.read(trace);
  }

  @Override
  public int items() {
    return figures.size() + entries.size() + parameters.size();
  }

  public Optional<Value> figure(String name) {
    return Optional.ofNullable(figures.get(name));
  }

  /** The figures whose names run through this entry. */
  public SortedMap<String, Value> beneath(String entry) {
    return figures.subMap(entry + "/", entry + (char) ('/' + 1));
  }

  /** The months of a yearly figure, where it has any. */
  public SortedMap<Integer, Value> months(String name) {
    var months = new TreeMap<Integer, Value>();
    var start = StableName.field(StableName.parent(name), "month[");
    boolean any = requireNonNullElse(figures.ceilingKey(start), "").startsWith(start);
    for (int month = 1; any && month <= 12; month++) {
      var value = figures.get(inMonth(name, month));
      if (value != null) {
        months.put(month, value);
      }
    }
    return months;
  }

  public static String inMonth(String name, int month) {
    return StableName.field(
        StableName.entry(StableName.parent(name), "month", Integer.toString(month)),
        StableName.kind(name));
  }

  /** Whether the plant measured this parameter, in one month at least. */
  public boolean isMeasured(String name) {
    var parameter = parameters.get(name);
    return parameter != null
        && !"default".equals(parameter.obtained())
        && figure(name).filter(Value::measured).isPresent()
        && (months(name).isEmpty() || months(name).values().stream().anyMatch(Value::measured));
  }

  /** Where a finding about this name points, in the body of a submission. */
  public String pointer(String name) {
    for (var step = name; !step.isEmpty(); step = StableName.parent(step)) {
      var entry = entries.get(step);
      if (entry != null) {
        return "/activity" + entry.pointer();
      }
    }
    return "/activity";
  }

  /** What a person calls it: the titles of its entries, then its own label. */
  public Text title(String name) {
    var parts = new ArrayDeque<Text>();
    figure(name).ifPresent(value -> parts.add(value.label()));
    for (var step = name; !step.isEmpty(); step = StableName.parent(step)) {
      var entry = entries.get(step);
      if (entry != null) {
        parts.addFirst(entry.title());
      }
    }
    return parts.isEmpty() ? Text.of(name) : Text.joined(" / ", parts);
  }
}

package dev.kilnledger.ledger.merge;

import dev.kilnledger.binding.Place;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.ledger.notes.CellRanges;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.words.Period;
import dev.kilnledger.ledger.words.Periods;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values in which two versions of activity data differ. */
public final class Changes {
  private static final List<String> KEYS =
      List.of("id", "month", "fuel", "ore", "carbonate", "name", "source", "kind");

  /**
   * One value that is added, changed or removed.
   *
   * @param pointer into the new data, or into the old for a value that is removed
   * @param path the same place by names, such as {@code lines[L1]/fuels[烟煤]/months[3]/consumption}
   */
  public record ImportChange(
      String pointer,
      String path,
      @Nullable String before,
      @Nullable String after,
      @Nullable String cell) {}

  private record Value(String pointer, Draft draft) {
    String shown() {
      return draft.isQuantity() ? draft.text("value") + " " + draft.text("unit") : draft.text();
    }

    /** Without what spelling varies: 1.50 万Nm³ is 1.5 1e4Nm3. */
    String meaning() {
      var text = draft.isQuantity() ? draft.text("value") : draft.text();
      var number =
          Typed.number(text) instanceof Typed.Exact exact
              ? exact.value().stripTrailingZeros().toPlainString()
              : text.strip();
      return number
          + Measure.parse(draft.text("unit"))
              .map(unit -> unit.unit().symbol())
              .orElse(draft.text("unit"));
    }
  }

  private Changes() {}

  public static List<ImportChange> between(Draft before, Draft after) {
    var old = new LinkedHashMap<String, Value>();
    var now = new LinkedHashMap<String, Value>();
    collect(before, "", "", old);
    collect(after, "", "", now);
    var changes = new ArrayList<ImportChange>();
    now.forEach(
        (path, value) -> {
          var was = old.remove(path);
          if (was == null || !was.meaning().equals(value.meaning())) {
            var cell = value.draft().firstCell().map(Ref::toString).orElse(null);
            var shown = was == null ? null : was.shown();
            changes.add(new ImportChange(value.pointer(), path, shown, value.shown(), cell));
          }
        });
    old.forEach(
        (path, was) -> changes.add(new ImportChange(was.pointer(), path, was.shown(), null, null)));
    return changes;
  }

  /** What names an entry of a list, if anything does. */
  public static Optional<String> keyOf(Draft entry) {
    for (var key : KEYS) {
      if (!entry.text(key).isEmpty()) {
        return Optional.of(
            key.equals("month") ? String.valueOf(Changes.month(entry)) : entry.text(key).strip());
      }
    }
    return Optional.empty();
  }

  private static void collect(Draft draft, String pointer, String path, Map<String, Value> values) {
    if (draft.isList()) {
      var twins = new HashMap<String, Integer>();
      for (int i = 0; i < draft.items().size(); i++) {
        var item = draft.items().get(i);
        var key = keyOf(item).orElse(String.valueOf(i + 1));
        int twin = twins.merge(key, 1, Integer::sum);
        collect(
            item, pointer + "/" + i, path + "[" + key + (twin > 1 ? "#" + twin : "") + "]", values);
      }
    } else if (draft.isObject() && !draft.isQuantity()) {
      var prefix = path.isEmpty() ? "" : path + "/";
      draft.forEachField(
          (name, field) -> collect(field, Place.field(pointer, name), prefix + name, values));
    } else {
      values.put(path, new Value(pointer, draft));
    }
  }

  /** A value that came from a file: its place by names, what it is, and its cells. */
  public record Origin(String path, String value, List<String> cells) {}

  public static List<Origin> origins(Draft activity) {
    var values = new LinkedHashMap<String, Value>();
    collect(activity, "", "", values);
    return values.entrySet().stream()
        .filter(value -> value.getValue().draft().firstCell().isPresent())
        .map(
            value ->
                new Origin(
                    value.getKey(),
                    value.getValue().meaning(),
                    CellRanges.of(value.getValue().draft().cells().toList())))
        .toList();
  }

  /** Finds the pointer of each value that still stands in some activity data as it was imported. */
  public static Function<Origin, Optional<String>> pointersIn(Draft activity) {
    var values = new HashMap<String, Value>();
    collect(activity, "", "", values);
    return origin ->
        Optional.ofNullable(values.get(origin.path()))
            .filter(value -> value.meaning().equals(origin.value()))
            .map(Value::pointer);
  }

  /** The same for two pieces of activity data that say the same. */
  static String meaning(Draft draft) {
    var values = new TreeMap<String, Value>();
    collect(draft, "", "", values);
    return values.entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue().meaning())
        .collect(Collectors.joining(";"));
  }

  /** 0 for one that cannot be read, which the engine will refuse. */
  public static int month(Draft month) {
    return Periods.expected(month.text("month")).map(Period::from).orElse(0);
  }
}

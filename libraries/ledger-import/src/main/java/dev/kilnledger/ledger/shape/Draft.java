package dev.kilnledger.ledger.shape;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Place;
import dev.kilnledger.ledger.notes.Ref;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of activity data under construction: an object, a list, or a value with its cells. */
public final class Draft {
  private final Map<String, Draft> fields;
  private final @Nullable List<Draft> items;
  private final @Nullable Json value;
  private final List<Ref> cells;

  private Draft(@Nullable List<Draft> items, @Nullable Json value, List<Ref> cells) {
    this.fields = items == null && value == null ? new LinkedHashMap<>() : Map.of();
    this.items = items;
    this.value = value;
    this.cells = cells;
  }

  public static Draft object() {
    return new Draft(null, null, List.of());
  }

  public static Draft list() {
    return new Draft(new ArrayList<>(), null, List.of());
  }

  public static Draft value(Json value, List<Ref> cells) {
    return new Draft(null, value, cells);
  }

  public static Draft string(String text) {
    return value(new Json.Str(text), List.of());
  }

  public static Draft number(BigDecimal number, List<Ref> cells) {
    return value(new Json.Num(number.toPlainString()), cells);
  }

  /** One that no cell states, such as the number of a month. */
  public static Draft number(int number) {
    return number(BigDecimal.valueOf(number), List.of());
  }

  public static Draft quantity(Draft value, String unit) {
    return object().put("value", value).put("unit", string(unit));
  }

  public static Draft of(Json json) {
    if (json instanceof Json.Obj object) {
      var draft = object();
      object.members().stream()
          .filter(member -> !(member.value() instanceof Json.Null))
          .forEach(member -> draft.fields.put(member.name(), of(member.value())));
      return draft;
    }
    if (json instanceof Json.Arr array) {
      var draft = list();
      array.items().forEach(item -> draft.items().add(of(item)));
      return draft;
    }
    return value(json, List.of());
  }

  /** One that can be changed apart from this, with the same cells. */
  public Draft copy() {
    if (value != null) {
      return this;
    }
    var copy = items == null ? object() : list();
    fields.forEach((name, field) -> copy.fields.put(name, field.copy()));
    items().forEach(item -> copy.items().add(item.copy()));
    return copy;
  }

  /** Another text from the same cells. */
  public Draft respelt(String text) {
    return value(new Json.Str(text), cells);
  }

  public boolean isList() {
    return items != null;
  }

  public boolean isObject() {
    return items == null && value == null;
  }

  public boolean isQuantity() {
    return fields.size() == 2 && !text("value").isEmpty() && !text("unit").isEmpty();
  }

  /** To be changed in place. Empty unless this is an object. */
  public Map<String, Draft> fields() {
    return fields;
  }

  /** The names of its fields. To remove one removes the field. */
  public Set<String> names() {
    return fields.keySet();
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public void forEachField(BiConsumer<String, Draft> action) {
    fields.forEach(action);
  }

  /** To be changed in place. Empty unless this is a list. */
  public List<Draft> items() {
    return items == null ? List.of() : items;
  }

  public List<Draft> items(String name) {
    var list = fields.get(name);
    return list == null ? List.of() : list.items();
  }

  /** The items of a list. Anything else is its own entry. */
  public List<Draft> entries() {
    return items == null ? List.of(this) : items;
  }

  /** A value as it is written; empty for anything else. */
  public String text() {
    return value == null ? "" : value.text().orElseGet(value::write);
  }

  public String text(String name) {
    var field = fields.get(name);
    return field == null ? "" : field.text();
  }

  /** The object under a name, which is made if it is not there. */
  public Draft object(String name) {
    return fields.computeIfAbsent(name, key -> object());
  }

  /** Adds an object to the list under a name, which is made if it is not there. */
  public Draft add(String name) {
    var item = object();
    fields.computeIfAbsent(name, key -> list()).items().add(item);
    return item;
  }

  /** Sets a field, or one further down, such as {@code stock/opening}. */
  public Draft put(String path, Draft field) {
    int slash = path.indexOf('/');
    if (slash < 0) {
      fields.put(path, field);
    } else {
      object(path.substring(0, slash)).put(path.substring(slash + 1), field);
    }
    return this;
  }

  public Json json() {
    if (items != null) {
      return new Json.Arr(items.stream().map(Draft::json).toList());
    }
    return value != null
        ? value
        : new Json.Obj(
            fields.entrySet().stream()
                .map(field -> new Json.Member(field.getKey(), field.getValue().json()))
                .toList());
  }

  /** Each value and each quantity, under its JSON pointer. */
  public Map<String, Draft> leaves() {
    var leaves = new LinkedHashMap<String, Draft>();
    collect("", leaves);
    return leaves;
  }

  private void collect(String pointer, Map<String, Draft> leaves) {
    if (value != null || isQuantity()) {
      leaves.put(pointer, this);
      return;
    }
    fields.forEach((name, field) -> field.collect(Place.field(pointer, name), leaves));
    for (int i = 0; i < items().size(); i++) {
      items().get(i).collect(pointer + "/" + i, leaves);
    }
  }

  /** The cells of all that lies beneath. */
  public Stream<Ref> cells() {
    var all = new ArrayList<Ref>();
    collectCells(all);
    return all.stream();
  }

  private void collectCells(List<Ref> all) {
    all.addAll(cells);
    (items == null ? fields.values() : items).forEach(child -> child.collectCells(all));
  }

  /** The first cell at a pointer, or else at the nearest place above it that has one. */
  public Optional<Ref> cellAt(String pointer) {
    if (pointer.isEmpty()) {
      return Optional.empty();
    }
    var steps = pointer.split("/", 3);
    var step = steps.length < 2 ? "" : steps[1].replace("~1", "/").replace("~0", "~");
    var next =
        step.matches("\\d{1,9}") && Integer.parseInt(step) < items().size()
            ? items().get(Integer.parseInt(step))
            : fields.get(step);
    return next == null
        ? Optional.empty()
        : next.cellAt(steps.length < 3 ? "" : "/" + steps[2]).or(next::firstCell);
  }

  public Optional<Ref> firstCell() {
    if (!cells.isEmpty()) {
      return Optional.of(cells.get(0));
    }
    for (var child : items == null ? fields.values() : items) {
      var cell = child.firstCell();
      if (cell.isPresent()) {
        return cell;
      }
    }
    return Optional.empty();
  }
}

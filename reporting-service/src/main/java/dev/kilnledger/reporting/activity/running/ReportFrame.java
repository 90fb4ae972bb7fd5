package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.CarriedOver;
import dev.kilnledger.binding.Tested;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.shape.SchemaPart;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a plant's report lends to its readings: lines, splits, meters and parameters, and never an
 * amount. Last year's report lends no test, exclusion or calibration either.
 */
final class ReportFrame {
  /** The fields of a line that readings fill. */
  static final List<String> SOURCES =
      List.of(
          "fuels",
          "materials",
          "ores",
          "carbonPowder",
          "electricity",
          "heat",
          "product",
          "products");

  /**
   * A line, a shared system or the enterprise.
   *
   * @param id empty for the enterprise
   * @param field of the activity data, under which it stands
   * @param lent as the report has it; empty for a new one
   */
  record Holder(String id, String field, Draft lent) {}

  private final MethodShape method;
  private final Draft report;
  private final Map<String, Holder> holders = new LinkedHashMap<>();
  private final Map<String, Holder> byName = new HashMap<>();

  ReportFrame(MethodShape method, Draft report, boolean ofLastYear) {
    this.method = method;
    this.report = ofLastYear ? lasting(report, method.root()) : report;
    // A method with no table of its own has nothing but the one that the plant pinned.
    if (method.fuelNames().isEmpty() && report.fields().containsKey("factorSets")) {
      this.report.put("factorSets", requireNonNull(report.fields().get("factorSets")));
    }
    method
        .whole()
        .ifPresent(
            field -> {
              var whole = new Holder("", field, this.report.object(field));
              holders.put("", whole);
              Stream.of(field, "企业", "全厂").forEach(name -> byName.put(Typed.key(name), whole));
            });
    for (var field : method.holders(true).toList()) {
      for (var lent : this.report.items(field)) {
        var holder = new Holder(lent.text("id"), field, lent);
        holders.put(Typed.key(holder.id()), holder);
        byName.put(Typed.key(lent.text("name")), holder);
      }
    }
  }

  /** By its id or its name. A line that the report lacks is added. */
  Holder line(String typed) {
    var key = Typed.key(typed);
    return !holders.containsKey(key) && byName.containsKey(key)
        ? byName.get(key)
        : holders.computeIfAbsent(
            key, absent -> new Holder(typed, method.places(), Draft.object()));
  }

  /** Of a reading that names no line: the enterprise, or else the only line. */
  Optional<Holder> wholePlant() {
    if (holders.isEmpty()) {
      line("1");
    }
    return Optional.ofNullable(holders.get(""))
        .or(() -> holders.values().stream().findFirst().filter(only -> holders.size() == 1));
  }

  Collection<Holder> holders() {
    return holders.values();
  }

  SchemaPart shape(Holder holder) {
    return method.root().field(holder.field()).entry();
  }

  /** The top of the activity data, without its lines. */
  Draft top() {
    return without(report, Stream.concat(method.holders(true), method.holders(false)).toList());
  }

  static Draft without(Draft lent, Collection<String> fields) {
    var copy = Draft.object();
    for (var field : lent.fields().entrySet()) {
      if (!fields.contains(field.getKey())) {
        copy.put(field.getKey(), field.getValue().copy());
      }
    }
    return copy;
  }

  private static Draft lasting(Draft draft, SchemaPart shape) {
    if (draft.isList()) {
      var list = Draft.list();
      draft.items().forEach(item -> list.items().add(lasting(item, shape.entry())));
      return list;
    }
    if (!draft.isObject() || draft.isQuantity()) {
      return draft;
    }
    var kept = Draft.object();
    draft
        .fields()
        .forEach(
            (name, field) -> {
              var part = shape.field(name);
              if (name.equals("meter")) {
                Optional.ofNullable(field.fields().get("registerId"))
                    .ifPresent(id -> kept.put("meter/registerId", id));
              } else if (lasts(name, part)) {
                kept.put(name, lasting(field, part));
              }
            });
    return kept;
  }

  private static boolean lasts(String name, SchemaPart part) {
    return !Set.of("supply", "supplies", "excluded", "exclusions", "converted", "carbonates")
            .contains(name)
        && (part.isMarked(CarriedOver.KEY) || (part.isNumber() && !part.isMarked(Tested.KEY)));
  }
}

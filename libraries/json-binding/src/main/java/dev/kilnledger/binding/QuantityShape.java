package dev.kilnledger.binding;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.figures.Dimension;
import dev.kilnledger.figures.Measure;
import dev.kilnledger.figures.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value with a unit of one of the kinds that its field takes. */
record QuantityShape(List<Dimension> dimensions, NumberShape number) implements Shape {
  /** A quantity as it stands in JSON. */
  @Label(zh = "数量", en = "Quantity")
  record TypedQuantity(
      @Label(zh = "数值", en = "Value") Json value,
      @Label(zh = "单位", en = "Unit") @Nullable String unit,
      Place at) {}

  @Override
  public Object read(JsonValue given, String pointer, Progress progress) {
    var json = given.whole();
    if (!(json instanceof Json.Obj object)) {
      return refuse(progress, ReadError.NOT_A_QUANTITY, pointer, units().get(0));
    }
    var bare = bare(object, pointer);
    if (bare != null) {
      progress.note(bare);
      return bare;
    }
    int before = progress.faults();
    var typed = (TypedQuantity) RecordShape.of(TypedQuantity.class).read(object, pointer, progress);
    var value =
        json.field("value").isEmpty()
            ? BigDecimal.ONE
            : (BigDecimal) number.read(typed.value(), pointer + "/value", progress);
    var measure = measure(typed, pointer + "/unit", progress);
    if (measure == null || !dimensions.contains(measure.dimension())) {
      return standIn(pointer);
    }
    if (progress.faults() > before) {
      // The unit was read, so no later check may blame it for the stand-in's.
      return new Quantity(BigDecimal.ONE, measure, pointer);
    }
    if (isScaled(typed.value().text().orElse(""))
        && (isScaled(measure.unit().symbol()) || measure.unit().symbol().startsWith("1e4"))) {
      return refuse(progress, ReadError.SCALED_TWICE, pointer);
    }
    var quantity = new Quantity(value, measure, pointer);
    progress.note(quantity);
    return quantity;
  }

  /** Most of a document is quantities, and most of those are a number and a known unit, bare. */
  private @Nullable Quantity bare(Json.Obj object, String pointer) {
    var members = object.members();
    if (members.size() != 2) {
      return null;
    }
    int unitAt = members.get(0).name().equals("unit") ? 0 : 1;
    if (members.get(unitAt).name().equals("unit")
        && members.get(unitAt).value() instanceof Json.Str unit
        && members.get(1 - unitAt).name().equals("value")
        && members.get(1 - unitAt).value() instanceof Json.Num value
        && Measure.isUsualSpelling(unit.value())
        && Typed.number(value.digits()) instanceof Typed.Exact exact
        && number.holds(exact.value())) {
      var measure = Measure.of(unit.value());
      return dimensions.contains(measure.dimension())
          ? new Quantity(exact.value(), measure, pointer)
          : null;
    }
    return null;
  }

  private static boolean isScaled(String text) {
    return text.contains("万") || text.contains("亿");
  }

  private @Nullable Measure measure(TypedQuantity typed, String pointer, Progress progress) {
    var unit = typed.unit();
    var measure = unit == null ? null : Measure.parse(unit).orElse(null);
    if (unit == null) {
      progress.refuse(ReadError.MISSING_UNIT, pointer, units());
    } else if (measure == null) {
      progress.refuse(ReadError.UNKNOWN_UNIT, pointer, unit, units());
    } else if (!dimensions.contains(measure.dimension())) {
      progress.refuse(ReadError.WRONG_UNIT, pointer, unit, measure.dimension().label(), units());
    }
    return measure;
  }

  private List<String> units() {
    return dimensions.stream().flatMap(dimension -> dimension.usualUnits().stream()).toList();
  }

  @Override
  public Object standIn(String pointer) {
    return new Quantity(BigDecimal.ONE, Measure.of(dimensions.get(0)), pointer);
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    var reference =
        schemas.define(
            "Quantity",
            TypedQuantity.class,
            () -> {
              var schema = RecordShape.of(TypedQuantity.class).definition(schemas);
              var properties =
                  new LinkedHashMap<Object, Object>(
                      (Map<?, ?>) requireNonNull(schema.get("properties")));
              properties.put(
                  "value",
                  Schemas.labelled(Schemas.object("type", "number"), new Text("数值", "Value")));
              schema.put("properties", properties);
              schema.put("required", List.of("value", "unit"));
              return schema;
            });
    return Schemas.object("allOf", List.of(reference), "x-units", units());
  }
}

package dev.kilnledger.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An object whose fields have any names, and values of one shape. */
record MapShape(Shape value, int most) implements Shape {
  @Override
  public Object read(JsonValue json, String pointer, Progress progress) {
    if (!(json.whole() instanceof Json.Obj object)) {
      return refuse(progress, ReadError.NOT_AN_OBJECT, pointer);
    }
    if (object.members().size() > most) {
      return refuse(progress, ReadError.TOO_MANY_ENTRIES, pointer, object.members().size(), most);
    }
    var values = new LinkedHashMap<String, Object>();
    for (var member : object.members()) {
      var place = Place.field(pointer, member.name());
      if (values.containsKey(member.name())) {
        progress.refuse(ReadError.DUPLICATE_FIELD, place, member.name());
      } else if (!(member.value() instanceof Json.Null)) {
        values.put(member.name(), value.read(member.value(), place, progress));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public Object standIn(String pointer) {
    return Map.of();
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    return Schemas.object("type", "object", "additionalProperties", value.schema(schemas));
  }
}

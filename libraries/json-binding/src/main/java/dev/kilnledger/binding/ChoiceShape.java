package dev.kilnledger.binding;

import dev.kilnledger.contracts.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One of an enum's constants. */
record ChoiceShape(List<String> names, Map<String, Object> constants) implements Shape {
  static ChoiceShape of(Class<?> type) {
    var names = new ArrayList<String>();
    var constants = new LinkedHashMap<String, Object>();
    for (var constant : type.getEnumConstants()) {
      var spellings =
          constant instanceof Spelt spelt
              ? spelt.spellings()
              : List.of(Spelling.of((Enum<?>) constant));
      names.add(spellings.get(0));
      spellings.forEach(spelling -> constants.put(Typed.key(spelling), constant));
    }
    return new ChoiceShape(names, constants);
  }

  @Override
  public Object read(JsonValue given, String pointer, Progress progress) {
    var json = given.whole();
    var text = json.text().orElseGet(json::write);
    var constant = text.length() > Limits.TEXT ? null : constants.get(Typed.key(text));
    return constant != null
        ? constant
        : refuse(progress, ReadError.UNKNOWN_CHOICE, pointer, text, names);
  }

  @Override
  public Object standIn(String pointer) {
    return constants.values().iterator().next();
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    return Schemas.object("type", "string", "enum", names);
  }
}

package dev.kilnledger.binding;

import java.util.Optional;
import java.util.function.Function;

/** JSON that can be read any number of times: a {@link Json} tree, or {@link JsonText}. */
public interface JsonDocument {
  /** Text throws a Refusal here if it is not JSON, or too big. */
  <T> T read(Function<JsonValue, T> reader);

  /** The first field of that name, if this is an object and the field is not null. */
  Optional<Json> field(String name);

  default Json tree() {
    return read(JsonValue::whole);
  }
}

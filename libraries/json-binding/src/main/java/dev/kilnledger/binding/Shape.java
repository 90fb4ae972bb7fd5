package dev.kilnledger.binding;

import java.util.Map;

/** One kind of value: how it is read, and how a schema describes it. */
interface Shape {
  /** The value, or a stand-in after a fault has been noted. */
  Object read(JsonValue json, String pointer, Progress progress);

  /** What takes the place of a value that is missing or at fault. */
  Object standIn(String pointer);

  Map<String, Object> schema(Schemas schemas);

  default Object refuse(Progress progress, ReadError error, String pointer, Object... arguments) {
    progress.refuse(error, pointer, arguments);
    return standIn(pointer);
  }
}

package dev.kilnledger.binding;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A value that is about to be read, once. A scalar is always a {@link Json}. An object or an array
 * may be text that is parsed as it is read, and is passed over if nobody reads it.
 */
public interface JsonValue {
  /** Hands on each field in turn. False, and nothing is read, if this is no object. */
  default boolean eachMember(BiConsumer<String, JsonValue> take) {
    return false;
  }

  /** Hands on each item in turn. False, and nothing is read, if this is no array. */
  default boolean eachItem(Consumer<JsonValue> take) {
    return false;
  }

  /** All of it as a tree. */
  Json whole();

  /** Once it has been read: the text of its field {@code id}, or the empty text. */
  String id();
}

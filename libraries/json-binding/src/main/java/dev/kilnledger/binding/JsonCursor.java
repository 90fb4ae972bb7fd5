package dev.kilnledger.binding;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.kilnledger.contracts.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The object or array at which a parser stands. It holds a document to the {@link Limits}. */
final class JsonCursor implements JsonValue {
  private final JsonParser parser;
  private int values;
  private int depth;
  private String lastId = "";

  JsonCursor(JsonParser parser) {
    this.parser = parser;
  }

  /** Moves on to the next token, which is absent at the end of the text. */
  @Nullable JsonToken next() {
    try {
      return parser.nextToken();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The value that begins at the current token. Call {@link #leave} once it has been handed on. */
  JsonValue enter() {
    if (++values > Limits.VALUES) {
      throw new Refusal(ReadError.TOO_MANY_VALUES.at("", Limits.VALUES));
    }
    if (depth++ > Limits.DEPTH) {
      throw new Refusal(
          ReadError.TOO_DEEP.at(
              parser.getParsingContext().pathAsPointer().toString(), Limits.DEPTH));
    }
    return switch (parser.currentToken()) {
      case START_OBJECT, START_ARRAY -> this;
      case VALUE_STRING -> new Json.Str(text());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Num(text());
      case VALUE_TRUE -> new Json.Bool(true);
      case VALUE_FALSE -> new Json.Bool(false);
      default -> new Json.Null();
    };
  }

  /** Passes over an object or an array that was not read. */
  void leave() {
    if (parser.currentToken().isStructStart() && !eachItem(item -> {})) {
      eachMember((name, value) -> {});
    }
    depth--;
  }

  /** Of the object that begins here: its first field of that name that is not null. */
  Optional<Json> find(String name) {
    enter();
    while (next() == JsonToken.FIELD_NAME) {
      boolean wanted = text().equals(name);
      next();
      var value = enter();
      if (wanted && !(value instanceof Json.Null)) {
        return Optional.of(value.whole());
      }
      leave();
    }
    return Optional.empty();
  }

  @Override
  public boolean eachMember(BiConsumer<String, JsonValue> take) {
    if (!parser.isExpectedStartObjectToken()) {
      return false;
    }
    String id = null;
    while (next() != JsonToken.END_OBJECT) {
      var name = text();
      next();
      var value = enter();
      if (id == null && name.equals("id") && !(value instanceof Json.Null)) {
        id = value instanceof Json scalar ? scalar.text().orElse("") : "";
      }
      take.accept(name, value);
      leave();
    }
    lastId = id == null ? "" : id;
    return true;
  }

  @Override
  public boolean eachItem(Consumer<JsonValue> take) {
    if (!parser.isExpectedStartArrayToken()) {
      return false;
    }
    while (next() != JsonToken.END_ARRAY) {
      take.accept(enter());
      leave();
    }
    return true;
  }

  @Override
  public Json whole() {
    if (parser.isExpectedStartArrayToken()) {
      var items = new ArrayList<Json>();
      eachItem(item -> items.add(item.whole()));
      return new Json.Arr(items);
    }
    var members = new ArrayList<Json.Member>(4);
    eachMember((name, value) -> members.add(new Json.Member(name, value.whole())));
    return new Json.Obj(members);
  }

  @Override
  public String id() {
    eachMember((name, value) -> {});
    return parser.hasToken(JsonToken.END_OBJECT) ? lastId : "";
  }

  private String text() {
    try {
      return parser.getText();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

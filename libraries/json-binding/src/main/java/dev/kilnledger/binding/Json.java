package dev.kilnledger.binding;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A JSON value as it was sent: numbers keep their digits, and a field given twice stays twice. */
public sealed interface Json extends JsonValue, JsonDocument {
  /** Reads a body in UTF-8, UTF-16 or GB18030. Throws a Refusal if it is not JSON or too big. */
  static Json parse(byte[] body) {
    return JsonText.of(body).tree();
  }

  static Json parse(String text) {
    return JsonText.of(text).tree();
  }

  /** Compact JSON, with the fields in their order and the numbers as they were typed. */
  default String write() {
    return JsonText.write(this);
  }

  @Override
  default <T> T read(Function<JsonValue, T> reader) {
    return reader.apply(this);
  }

  @Override
  default Json whole() {
    return this;
  }

  @Override
  default String id() {
    return field("id").flatMap(Json::text).orElse("");
  }

  @Override
  default Optional<Json> field(String name) {
    return Optional.empty();
  }

  /** The text of a string or a number. */
  default Optional<String> text() {
    return Optional.empty();
  }

  /** An object. */
  record Obj(List<Member> members) implements Json {
    @Override
    public boolean eachMember(BiConsumer<String, JsonValue> take) {
      members.forEach(member -> take.accept(member.name(), member.value()));
      return true;
    }

    @Override
    public Optional<Json> field(String name) {
      for (int i = 0; i < members.size(); i++) {
        var member = members.get(i);
        if (member.name().equals(name) && !(member.value() instanceof Null)) {
          return Optional.of(member.value());
        }
      }
      return Optional.empty();
    }
  }

  /** A field of an object. */
  record Member(String name, Json value) {}

  /** An array. */
  record Arr(List<Json> items) implements Json {
    @Override
    public boolean eachItem(Consumer<JsonValue> take) {
      items.forEach(take);
      return true;
    }
  }

  /** A string. */
  record Str(String value) implements Json {
    @Override
    public Optional<String> text() {
      return Optional.of(value);
    }
  }

  /** A number, not yet parsed: its exponent may be too large for any arithmetic. */
  record Num(String digits) implements Json {
    @Override
    public Optional<String> text() {
      return Optional.of(digits);
    }
  }

  /** True or false. */
  record Bool(boolean value) implements Json {}

  /** Null, which reads as a field that is left out. */
  record Null() implements Json {}

  /** This object with that field in place of any of the same name. What is no object stays. */
  default Json with(String name, Json value) {
    if (!(this instanceof Obj object)) {
      return this;
    }
    var others = object.members().stream().filter(member -> !member.name().equals(name));
    return new Obj(Stream.concat(others, Stream.of(new Member(name, value))).toList());
  }

  static Json texts(List<String> texts) {
    return new Arr(texts.stream().<Json>map(Str::new).toList());
  }
}

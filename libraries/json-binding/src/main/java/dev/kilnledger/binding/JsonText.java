package dev.kilnledger.binding;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.kilnledger.contracts.Refusal;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON as it was sent. It is parsed as it is read, so that reading it holds no tree. */
public final class JsonText implements JsonDocument {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private final CharBuffer text;

  private JsonText(CharBuffer text) {
    this.text = text;
  }

  /** Of a body in UTF-8, UTF-16 or GB18030. Throws a Refusal if it is in none of them. */
  public static JsonText of(byte[] body) {
    return new JsonText(Encodings.characters(body));
  }

  public static JsonText of(String text) {
    return new JsonText(CharBuffer.wrap(text.toCharArray()));
  }

  @Override
  public <T> T read(Function<JsonValue, T> reader) {
    return parse(
        parser -> {
          var cursor = new JsonCursor(parser);
          if (cursor.next() == null) {
            throw new Refusal(Refusal.Kind.MALFORMED, List.of(ReadError.EMPTY_BODY.at("")));
          }
          var read = reader.apply(cursor.enter());
          cursor.leave();
          if (cursor.next() != null) {
            throw notJson(parser.currentTokenLocation());
          }
          return read;
        });
  }

  /** It parses no further than that field. */
  @Override
  public Optional<Json> field(String name) {
    return parse(
        parser -> {
          var cursor = new JsonCursor(parser);
          return cursor.next() == JsonToken.START_OBJECT ? cursor.find(name) : Optional.empty();
        });
  }

  private <T> T parse(Function<JsonParser, T> reader) {
    try (var parser = FACTORY.createParser(text.array(), text.arrayOffset(), text.length())) {
      return reader.apply(parser);
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof JsonProcessingException fault
          ? notJson(fault.getLocation())
          : e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Refusal notJson(@Nullable JsonLocation location) {
    var where = location == null ? JsonLocation.NA : location;
    int offset = (int) Math.max(0, Math.min(where.getCharOffset(), text.length()));
    var near =
        text.subSequence(Math.max(0, offset - 20), Math.min(text.length(), offset + 10))
            .toString()
            .replaceAll("[\\s\\p{C}]+", " ");
    var fault =
        ReadError.NOT_JSON.at(
            "", Math.max(1, where.getLineNr()), Math.max(1, where.getColumnNr()), near);
    return new Refusal(Refusal.Kind.MALFORMED, List.of(fault));
  }

  static String write(Json json) {
    var text = new StringWriter();
    try (var generator = FACTORY.createGenerator(text)) {
      write(json, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Json json, JsonGenerator out) throws IOException {
    if (json instanceof Json.Obj object) {
      out.writeStartObject();
      for (var member : object.members()) {
        out.writeFieldName(member.name());
        write(member.value(), out);
      }
      out.writeEndObject();
    } else if (json instanceof Json.Arr array) {
      out.writeStartArray();
      for (var item : array.items()) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (json instanceof Json.Str string) {
      out.writeString(string.value());
    } else if (json instanceof Json.Num number) {
      out.writeNumber(number.digits());
    } else if (json instanceof Json.Bool bool) {
      out.writeBoolean(bool.value());
    } else {
      out.writeNull();
    }
  }
}

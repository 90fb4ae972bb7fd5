package dev.kilnledger.binding;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes of texts, flags, dates and JSON that is passed on unread. */
final class ScalarShapes {
  private ScalarShapes() {}

  record TextShape(int longest) implements Shape {
    @Override
    public Object read(JsonValue given, String pointer, Progress progress) {
      var text = given.whole().text().orElse(null);
      if (text == null) {
        return refuse(progress, ReadError.NOT_TEXT, pointer);
      }
      if (text.codePointCount(0, text.length()) > longest) {
        return refuse(progress, ReadError.TEXT_TOO_LONG, pointer, longest);
      }
      // Neither PostgreSQL nor UTF-8 can hold these, so they would be changed in silence.
      if (isBroken(text)) {
        return refuse(progress, ReadError.BROKEN_CHARACTER, pointer);
      }
      return text.strip();
    }

    private static boolean isBroken(String text) {
      for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
        int c = text.codePointAt(i);
        if (c == 0 || Character.getType(c) == Character.SURROGATE) {
          return true;
        }
      }
      return false;
    }

    @Override
    public Object standIn(String pointer) {
      return "";
    }

    @Override
    public Map<String, Object> schema(Schemas schemas) {
      return Schemas.object("type", "string", "maxLength", longest);
    }
  }

  record FlagShape() implements Shape {
    @Override
    public Object read(JsonValue given, String pointer, Progress progress) {
      var json = given.whole();
      if (json instanceof Json.Bool flag) {
        return flag.value();
      }
      return switch (json.text().map(Typed::key).orElse("")) {
        case "true", "是" -> true;
        case "false", "否" -> false;
        default -> refuse(progress, ReadError.NOT_TRUE_OR_FALSE, pointer);
      };
    }

    @Override
    public Object standIn(String pointer) {
      return false;
    }

    @Override
    public Map<String, Object> schema(Schemas schemas) {
      return Schemas.object("type", "boolean");
    }
  }

  record DateShape() implements Shape {
    @Override
    public Object read(JsonValue given, String pointer, Progress progress) {
      var date = given.whole().text().flatMap(Typed::date);
      return date.isPresent() ? date.get() : refuse(progress, ReadError.NOT_A_DATE, pointer);
    }

    @Override
    public Object standIn(String pointer) {
      return LocalDate.EPOCH;
    }

    @Override
    public Map<String, Object> schema(Schemas schemas) {
      return Schemas.object("type", "string", "format", "date");
    }
  }

  record RawShape(@Nullable String schemaName) implements Shape {
    @Override
    public Object read(JsonValue given, String pointer, Progress progress) {
      return given.whole();
    }

    @Override
    public Object standIn(String pointer) {
      return new Json.Obj(List.of());
    }

    @Override
    public Map<String, Object> schema(Schemas schemas) {
      return schemaName == null ? Schemas.object("type", "object") : schemas.reference(schemaName);
    }
  }
}

package dev.kilnledger.binding;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** An exact number within bounds, from a JSON number or a string. */
record NumberShape(Class<?> type, long min, long max, String suffix) implements Shape {
  private static final List<String> MONTHS =
      List.of("一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月".split(" ", -1));

  static NumberShape of(Class<?> type, RecordComponent component) {
    var range = component.getAnnotation(Range.class);
    var name = component.getName();
    boolean percent = name.endsWith("Percent");
    long highest = percent ? 100 : isWhole(type) ? Integer.MAX_VALUE : Long.MAX_VALUE;
    var suffix =
        percent
            ? "%"
            : name.endsWith("Celsius")
                ? "℃"
                : name.equals("month") ? "月" : name.equals("year") ? "年" : "";
    return range == null
        ? new NumberShape(type, 0, highest, suffix)
        : new NumberShape(
            type, range.min(), range.max() == Long.MAX_VALUE ? highest : range.max(), suffix);
  }

  private static boolean isWhole(Class<?> type) {
    return type == int.class || type == Integer.class;
  }

  @Override
  public Object read(JsonValue given, String pointer, Progress progress) {
    var json = given.whole();
    var text = json.text().orElse(null);
    if (text == null) {
      return refuse(progress, ReadError.NOT_A_NUMBER, pointer, json.write());
    }
    var number = Typed.number(json instanceof Json.Str ? withoutSuffix(text) : text);
    if (number instanceof Typed.TooLong) {
      return refuse(
          progress,
          ReadError.TOO_MANY_DIGITS,
          pointer,
          Limits.DIGITS_BEFORE_POINT,
          Limits.DIGITS_AFTER_POINT);
    }
    if (!(number instanceof Typed.Exact exact)) {
      return refuse(progress, ReadError.NOT_A_NUMBER, pointer, text);
    }
    var value = exact.value();
    if (min == 0 && value.signum() < 0) {
      return refuse(progress, ReadError.NEGATIVE_VALUE, pointer, value);
    }
    if (!holds(value)) {
      return max == Long.MAX_VALUE
          ? refuse(progress, ReadError.BELOW_MINIMUM, pointer, value, min)
          : refuse(progress, ReadError.OUT_OF_RANGE, pointer, value, min, max);
    }
    if (isWhole(type) && value.stripTrailingZeros().scale() > 0) {
      return refuse(progress, ReadError.NOT_A_WHOLE_NUMBER, pointer, value);
    }
    var read = typed(value, pointer);
    if (read instanceof Numeral numeral) {
      progress.note(numeral);
    }
    return read;
  }

  boolean holds(BigDecimal value) {
    return value.compareTo(BigDecimal.valueOf(min)) >= 0
        && (max == Long.MAX_VALUE || value.compareTo(BigDecimal.valueOf(max)) <= 0);
  }

  private String withoutSuffix(String typed) {
    var text = Typed.narrow(typed).replace("°C", "℃").replace("月份", "月").replace("年度", "年");
    if (suffix.equals("月") && MONTHS.contains(text)) {
      return String.valueOf(MONTHS.indexOf(text) + 1);
    }
    return text.endsWith(suffix) ? text.substring(0, text.length() - suffix.length()) : text;
  }

  private Object typed(BigDecimal value, String pointer) {
    if (isWhole(type)) {
      return value.intValue();
    }
    return type == Numeral.class ? new Numeral(value, pointer) : value;
  }

  @Override
  public Object standIn(String pointer) {
    return typed(BigDecimal.valueOf(Math.max(min, Math.min(max, isWhole(type) ? 0 : 1))), pointer);
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    var schema = Schemas.object("type", isWhole(type) ? "integer" : "number");
    if (min != Long.MIN_VALUE) {
      schema.put("minimum", min);
    }
    if (max < Integer.MAX_VALUE) {
      schema.put("maximum", max);
    }
    return schema;
  }
}

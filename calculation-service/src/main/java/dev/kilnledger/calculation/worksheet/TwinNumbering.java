package dev.kilnledger.calculation.worksheet;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Limits;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.figures.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Numbers the items of a list that share a key, so that reordering the list changes no name. */
final class TwinNumbering {
  private TwinNumbering() {}

  static int[] numbers(List<Heading> headings, Supplier<Json> activity) {
    var byKey = new HashMap<String, List<Integer>>();
    for (int i = 0; i < headings.size(); i++) {
      byKey.computeIfAbsent(headings.get(i).stableKey(), key -> new ArrayList<>()).add(i);
    }
    var numbers = new int[headings.size()];
    for (var twins : byKey.values()) {
      if (twins.size() > 1) {
        var ranks = new HashMap<Integer, String>();
        twins.forEach(i -> ranks.put(i, rank(at(activity.get(), headings.get(i).at().pointer()))));
        twins.sort(Comparator.comparing(i -> ranks.getOrDefault(i, "")));
      }
      for (int n = 0; n < twins.size(); n++) {
        numbers[twins.get(n)] = n + 1;
      }
    }
    return numbers;
  }

  /** The fields that are given come first, since a correction seldom changes them. */
  private static String rank(Json item) {
    var fields =
        item instanceof Json.Obj object
            ? given(object).map(Json.Member::name).sorted().toList()
            : List.of();
    return fields + content(item);
  }

  private static String content(Json json) {
    if (json instanceof Json.Obj object) {
      return given(object)
          .map(member -> member.name() + "=" + content(member.value()))
          .sorted()
          .toList()
          .toString();
    }
    if (json instanceof Json.Arr array) {
      return array.items().stream().map(TwinNumbering::content).sorted().toList().toString();
    }
    var text = json.text().orElseGet(json::write);
    if (Typed.number(text) instanceof Typed.Exact number) {
      var digits = number.value().setScale(Limits.DIGITS_AFTER_POINT).unscaledValue().toString();
      return "0"
              .repeat(Limits.DIGITS_BEFORE_POINT + Limits.DIGITS_AFTER_POINT + 1 - digits.length())
          + digits;
    }
    return Measure.parse(text).map(measure -> measure.unit().symbol()).orElse(text);
  }

  private static Stream<Json.Member> given(Json.Obj object) {
    return object.members().stream().filter(member -> !(member.value() instanceof Json.Null));
  }

  private static Json at(Json document, String pointer) {
    var json = document;
    for (var step : pointer.substring(1).split("/", -1)) {
      json =
          json instanceof Json.Arr array
              ? array.items().get(Integer.parseInt(step))
              : json.field(step).orElse(new Json.Null());
    }
    return json;
  }
}

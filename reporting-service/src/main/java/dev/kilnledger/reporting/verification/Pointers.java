package dev.kilnledger.reporting.verification;

import dev.kilnledger.binding.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads and changes a JSON tree by pointer. */
final class Pointers {
  private static final Json NO_FIELDS = new Json.Obj(List.of());

  private Pointers() {}

  static Optional<Json> get(Json root, String pointer) {
    var node = Optional.of(root);
    for (var step : steps(pointer)) {
      node = node.flatMap(parent -> child(parent, step));
    }
    return node;
  }

  /** A copy with this value in place. Objects on the way are added where they are missing. */
  static Json set(Json root, String pointer, Json value) {
    return set(root, steps(pointer), value);
  }

  private static Json set(Json node, List<String> steps, Json value) {
    if (steps.isEmpty()) {
      return value;
    }
    var step = steps.get(0);
    var changed = set(child(node, step).orElse(NO_FIELDS), steps.subList(1, steps.size()), value);
    if (node instanceof Json.Arr array && child(node, step).isPresent()) {
      var items = new ArrayList<>(array.items());
      items.set(Integer.parseInt(step), changed);
      return new Json.Arr(items);
    }
    return (node instanceof Json.Obj ? node : NO_FIELDS).with(step, changed);
  }

  private static Optional<Json> child(Json node, String step) {
    if (node instanceof Json.Arr array) {
      return Optional.of(step)
          .filter(index -> index.matches("\\d{1,9}"))
          .map(Integer::parseInt)
          .filter(index -> index < array.items().size())
          .map(array.items()::get);
    }
    return node.field(step);
  }

  private static List<String> steps(String pointer) {
    return Arrays.stream(pointer.split("/", -1))
        .skip(1)
        .map(step -> step.replace("~1", "/").replace("~0", "~"))
        .toList();
  }
}

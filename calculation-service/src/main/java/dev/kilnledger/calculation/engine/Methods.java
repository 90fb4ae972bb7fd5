package dev.kilnledger.calculation.engine;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.JsonDocument;
import dev.kilnledger.binding.ReadError;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.calculation.methods.Method;
import dev.kilnledger.calculation.worksheet.ActivityError;
import dev.kilnledger.contracts.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/** The methods that this engine knows. */
public final class Methods {
  private static final Map<String, Method<?>> BY_ID = new LinkedHashMap<>();

  static {
    for (Method<?> method : ServiceLoader.load(Method.class, Methods.class.getClassLoader())) {
      BY_ID.put(method.id(), method);
    }
  }

  private Methods() {}

  public static List<Method<?>> all() {
    return List.copyOf(BY_ID.values());
  }

  public static Optional<Method<?>> find(String id) {
    return Optional.ofNullable(BY_ID.get(Typed.narrow(id).toLowerCase(Locale.ROOT)));
  }

  /** The method that activity data names. Without one, nothing else in it can be checked. */
  static Method<?> of(JsonDocument activity) {
    var id = activity.field("method").flatMap(Json::text).orElse("");
    return find(id)
        .orElseThrow(
            () ->
                new Refusal(
                    // Text that is no JSON is refused for that first.
                    activity.tree() instanceof Json.Obj
                        ? ActivityError.UNKNOWN_METHOD.at("/method", id, BY_ID.keySet())
                        : ReadError.NOT_AN_OBJECT.at("")));
  }
}

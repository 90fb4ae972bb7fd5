package dev.kilnledger.persistence.database;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a row of plain SQL as a record. */
public final class Columns {
  /** Looking a record up takes longer than most queries do. */
  private static final Map<Class<?>, Function<Object[], ?>> READERS = new ConcurrentHashMap<>();

  private Columns() {}

  /** Its components are the row's first columns, in their order. An enum is stored by its name. */
  public static <R extends Record> Function<Object[], R> as(Class<R> type) {
    return READERS.computeIfAbsent(type, Columns::reader).andThen(type::cast);
  }

  private static Function<Object[], ?> reader(Class<?> type) {
    var types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    var constructor = constructor(type, types);
    return row -> {
      var values = new Object[types.length];
      Arrays.setAll(values, at -> value(row[at], types[at]));
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException | IllegalArgumentException e) {
        throw new IllegalStateException("the columns are not those of " + type.getName(), e);
      }
    };
  }

  private static <R> Constructor<R> constructor(Class<R> type, Class<?>[] types) {
    try {
      var canonical = type.getDeclaredConstructor(types);
      canonical.setAccessible(true);
      return canonical;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The type is tested for being an enum.
  private static @Nullable Object value(@Nullable Object column, Class<?> type) {
    return type.isEnum() && column instanceof String name
        ? Enum.valueOf((Class) type, name)
        : column;
  }
}

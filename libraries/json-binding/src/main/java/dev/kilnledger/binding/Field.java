package dev.kilnledger.binding;

import dev.kilnledger.figures.Text;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a JSON object, as a record's component declares it. */
record Field(
    String name, Text label, Shape shape, boolean nullable, boolean required, List<String> marks) {
  private static final Map<Class<? extends Annotation>, String> MARKS =
      Map.of(CarriedOver.class, CarriedOver.KEY, Tested.class, Tested.KEY, Usual.class, Usual.KEY);

  static Field of(RecordComponent component) {
    var label = component.getAnnotation(Label.class);
    var shape = Shapes.of(component);
    boolean nullable = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
    boolean hasEmpty =
        component.getType() == boolean.class
            || shape instanceof MapShape
            || (shape instanceof ListShape list && list.least() == 0);
    var words = label == null ? Text.of(component.getName()) : new Text(label.zh(), label.en());
    var marks =
        Arrays.stream(component.getAnnotations())
            .flatMap(annotation -> Stream.ofNullable(MARKS.get(annotation.annotationType())))
            .toList();
    return new Field(component.getName(), words, shape, nullable, !nullable && !hasEmpty, marks);
  }

  Map<String, Object> schema(Schemas schemas) {
    var schema = Schemas.labelled(shape.schema(schemas), label);
    marks.forEach(mark -> schema.put(mark, true));
    return schema;
  }

  /** Null where it counts as left out. */
  @Nullable Object read(JsonValue json, String parent, Progress progress) {
    boolean blank =
        json instanceof Json.Str text
            && text.value().isBlank()
            && (shape instanceof ScalarShapes.TextShape || shape instanceof ScalarShapes.DateShape);
    return blank ? null : shape.read(json, parent + "/" + name, progress);
  }

  /** What it is where it was left out. */
  @Nullable Object absent(String parent, Progress progress) {
    if (required) {
      return shape.refuse(progress, ReadError.MISSING_FIELD, parent + "/" + name, name, label);
    }
    return nullable ? null : shape.standIn(parent);
  }
}

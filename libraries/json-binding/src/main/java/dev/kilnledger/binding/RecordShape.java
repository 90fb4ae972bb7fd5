package dev.kilnledger.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.kilnledger.figures.Text;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields are the components of a record. */
final class RecordShape implements Shape {
  private static final Map<Class<?>, RecordShape> KNOWN = new ConcurrentHashMap<>();
  private static final Set<String> REMARKS_ON_FIELDS =
      Set.of("uncertaintyPercent", "uncertaintyDistribution", "uncertaintySamples", "dataSources");

  /** How a field can be given and still count as left out. */
  private enum LeftOut {
    NULL,
    BLANK
  }

  /** Makes a record, or one of its components, from an object that has been read. */
  private interface Part {
    @Nullable Object make(Members members, Place place);
  }

  private final Class<?> type;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Map<String, Integer> slots = new HashMap<>();
  private final List<Field> bySlot = new ArrayList<>();
  private final Part whole;
  private boolean takesRemarks;

  private RecordShape(Class<?> type) {
    this.type = type;
    whole = record(type);
  }

  private Part record(Class<?> record) {
    var components = requireNonNull(record.getRecordComponents(), record + " is no record");
    var parts = Arrays.stream(components).map(this::component).toArray(Part[]::new);
    var constructor = constructor(record);
    return (members, place) -> {
      var values = new Object[parts.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = parts[i].make(members, place);
      }
      try {
        return constructor.newInstance(values);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot make a " + record, e);
      }
    };
  }

  private Part component(RecordComponent component) {
    if (component.getType() == Place.class) {
      takesRemarks = true;
      return (members, place) -> place;
    }
    if (component.isAnnotationPresent(Inline.class)) {
      return record(component.getType());
    }
    var field = Field.of(component);
    if (fields.put(field.name(), field) != null) {
      throw new IllegalArgumentException(type + " has two fields named " + field.name());
    }
    int slot = bySlot.size();
    slots.put(field.name(), slot);
    bySlot.add(field);
    return (members, place) -> members.take(slot);
  }

  private static Constructor<?> constructor(Class<?> record) {
    var types = Arrays.stream(record.getRecordComponents()).map(RecordComponent::getType);
    try {
      var constructor = record.getDeclaredConstructor(types.toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  static RecordShape of(Class<?> type) {
    var known = KNOWN.get(type);
    if (known == null) {
      // Not computeIfAbsent: making a shape asks for the shapes of its components.
      known = new RecordShape(type);
      KNOWN.put(type, known);
    }
    return known;
  }

  @Override
  public Object read(JsonValue json, String pointer, Progress progress) {
    var members = new Members(pointer, progress);
    return json.eachMember(members)
        ? members.record()
        : refuse(progress, ReadError.NOT_AN_OBJECT, pointer);
  }

  @Override
  public Object standIn(String pointer) {
    return new Members(pointer, new Progress()).record();
  }

  /** One object's fields, each of which is read as it goes by. */
  private final class Members implements BiConsumer<String, JsonValue> {
    private final String pointer;
    private final Progress progress;

    /** For each field in turn, its value and then its notes. */
    private final @Nullable Object[] read = new Object[2 * bySlot.size()];

    private @Nullable Set<String> others;
    private @Nullable List<Json.Member> remarks;

    Members(String pointer, Progress progress) {
      this.pointer = pointer;
      this.progress = progress;
    }

    @Override
    public void accept(String name, JsonValue given) {
      boolean remark = takesRemarks && (name.equals("id") || REMARKS_ON_FIELDS.contains(name));
      var value = remark ? keepRemark(name, given.whole()) : given;
      var slot = slots.get(name);
      if (slot == null ? !isNew(name) : read[2 * slot] != null) {
        progress.refuse(ReadError.DUPLICATE_FIELD, Place.field(pointer, name), name);
      } else if (slot == null && !remark) {
        checkKnown(name, pointer);
      }
      if (slot != null && (read[2 * slot] == null || read[2 * slot] == LeftOut.NULL)) {
        int mark = progress.mark();
        read[2 * slot] =
            value instanceof Json.Null
                ? LeftOut.NULL
                : requireNonNullElse(
                    bySlot.get(slot).read(value, pointer, progress), LeftOut.BLANK);
        read[2 * slot + 1] = progress.takeSince(mark);
      }
    }

    private boolean isNew(String name) {
      others = requireNonNullElseGet(others, HashSet::new);
      return others.add(name);
    }

    private Json keepRemark(String name, Json value) {
      remarks = requireNonNullElseGet(remarks, ArrayList::new);
      remarks.add(new Json.Member(name, value));
      return value;
    }

    Object record() {
      var id = remarks == null ? null : readRemarks(new Json.Obj(remarks)).id();
      return requireNonNull(whole.make(this, new Place(pointer, id)));
    }

    @Nullable Object take(int slot) {
      progress.note(read[2 * slot + 1]);
      var value = read[2 * slot];
      return value == null || value instanceof LeftOut
          ? bySlot.get(slot).absent(pointer, progress)
          : value;
    }

    private Remarks readRemarks(Json.Obj said) {
      var shape = of(Remarks.class);
      var members = shape.new Members(pointer, progress);
      for (var field : shape.bySlot) {
        said.field(field.name()).ifPresent(value -> members.accept(field.name(), value));
      }
      var found = (Remarks) members.record();
      for (var member : said.members()) {
        if (!member.name().equals("id") && member.value() instanceof Json.Obj byField) {
          byField
              .members()
              .forEach(entry -> checkKnown(entry.name(), pointer + "/" + member.name()));
          progress.note(new Progress.Remarked(pointer, found));
        }
      }
      return found;
    }

    private void checkKnown(String name, String parent) {
      if (!fields.containsKey(name) && !progress.isFull()) {
        progress.refuse(
            ReadError.UNKNOWN_FIELD,
            Place.field(parent, name),
            name,
            Nearest.to(name, fields.keySet()));
      }
    }
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    return schemas.define(type.getSimpleName(), type, () -> definition(schemas));
  }

  Map<String, Object> definition(Schemas schemas) {
    var all = new LinkedHashMap<>(fields);
    if (takesRemarks) {
      of(Remarks.class).fields.forEach(all::putIfAbsent);
    }
    var properties = new LinkedHashMap<String, Object>();
    all.forEach((name, field) -> properties.put(name, field.schema(schemas)));
    var schema =
        Schemas.object("type", "object", "properties", properties, "additionalProperties", false);
    var required = all.values().stream().filter(Field::required).map(Field::name).toList();
    if (!required.isEmpty()) {
      schema.put("required", required);
    }
    var label = type.getAnnotation(Label.class);
    return label == null ? schema : Schemas.labelled(schema, new Text(label.zh(), label.en()));
  }
}

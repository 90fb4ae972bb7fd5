package dev.kilnledger.reporting.documents.forms;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Label;
import dev.kilnledger.figures.Text;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what a report lacks while its forms are filled in. */
public final class Gaps {
  private final Class<? extends Record> particulars;
  private final String root;
  private final Set<Gap> found = new LinkedHashSet<>();
  private final Set<String> missing = new HashSet<>();

  public Gaps(Class<? extends Record> particulars) {
    this(particulars, Gap.PARTICULARS);
  }

  /** For another record, which stands at that pointer of its request. */
  public Gaps(Class<? extends Record> particulars, String root) {
    this.particulars = particulars;
    this.root = root;
  }

  /** A field of the particulars, by its pointer there. If it is null, its label names the gap. */
  public <T> @Nullable T need(@Nullable T value, String pointer) {
    if (value == null && missing.add(pointer)) {
      add(root + pointer, label(pointer));
    }
    return value;
  }

  /** A gap at a pointer into the submission. */
  public void add(String pointer, Text label) {
    found.add(Gap.of(pointer, label));
  }

  public List<Gap> list() {
    return List.copyOf(found);
  }

  /** What a field is called, without the records around it. */
  Text lastLabel(String pointer) {
    var labels = labels(pointer);
    var last = labels.get(labels.size() - 1);
    return new Text(last.zh(), last.en());
  }

  private List<Label> labels(String pointer) {
    Class<?> type = particulars;
    var labels = new ArrayList<Label>();
    for (var step : pointer.substring(1).split("/", -1)) {
      for (var component : type.getRecordComponents()) {
        if (component.getName().equals(step)) {
          labels.add(requireNonNull(component.getAnnotation(Label.class), step));
          type =
              component.getGenericType() instanceof ParameterizedType list
                  ? (Class<?>) list.getActualTypeArguments()[0]
                  : component.getType();
        }
      }
    }
    return labels;
  }

  private Text label(String pointer) {
    var labels = labels(pointer);
    return new Text(
        labels.stream().map(Label::zh).collect(Collectors.joining("：")),
        labels.stream().map(Label::en).collect(Collectors.joining(": ")));
  }
}

package dev.kilnledger.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A list, in which no two entries have the same id. */
record ListShape(Shape item, int least, int most) implements Shape {
  /** An entry past the limit, which is only counted. */
  private static final Object UNREAD = new Object();

  @Override
  public Object read(JsonValue json, String pointer, Progress progress) {
    int mark = progress.mark();
    var items = new ArrayList<>();
    var ids = new HashMap<String, String>();
    if (!json.eachItem(
        entry ->
            items.add(
                items.size() < most
                    ? entry(entry, pointer + "/" + items.size(), ids, progress)
                    : UNREAD))) {
      return refuse(progress, ReadError.NOT_A_LIST, pointer);
    }
    if (items.size() > most || items.size() < least) {
      progress.dropSince(mark);
      return items.size() > most
          ? refuse(progress, ReadError.TOO_MANY_ENTRIES, pointer, items.size(), most)
          : refuse(progress, ReadError.TOO_FEW_ENTRIES, pointer, least);
    }
    return Collections.unmodifiableList(items);
  }

  private Object entry(JsonValue entry, String place, Map<String, String> ids, Progress progress) {
    int mark = progress.mark();
    var value = item.read(entry, place, progress);
    var id = entry.id().strip();
    var first = id.isEmpty() ? null : ids.putIfAbsent(id, place);
    if (first != null) {
      var own = progress.takeSince(mark);
      progress.refuse(ReadError.DUPLICATE_ID, place + "/id", id, first);
      progress.note(own);
    }
    return value;
  }

  @Override
  public Object standIn(String pointer) {
    return List.of();
  }

  @Override
  public Map<String, Object> schema(Schemas schemas) {
    var schema = Schemas.object("type", "array", "items", item.schema(schemas), "maxItems", most);
    if (least > 0) {
      schema.put("minItems", least);
    }
    return schema;
  }
}

package dev.kilnledger.ledger.template;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.SchemaPart;
import dev.kilnledger.ledger.sheets.Row;
import dev.kilnledger.ledger.sheets.Sheet;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.words.Vocabulary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A sheet with a row for each value of activity data: its JSON pointer, a description, the value
 * and its unit. It can hold anything, so nothing is lost on the way through a workbook.
 */
public final class FieldSheet {
  /** In a template, where the ledger sheet holds the rest. */
  public static final String BESIDE_LEDGER = "其他数据";

  /** In a report, where it holds all, and the other sheets are worked out from it. */
  public static final String IN_REPORT = "导入数据";

  static final List<String> HEADINGS = List.of("字段位置", "说明", "数值", "单位");

  public static final int VALUE = 2;
  public static final int UNIT = 3;
  private static final Pattern POINTER = Pattern.compile("(?:/[^/]{1,200}){1,30}");

  private FieldSheet() {}

  public static boolean is(Sheet sheet) {
    return !sheet.rows().isEmpty() && sheet.rows().get(0).text(0).equals(HEADINGS.get(0));
  }

  /** Rows may be added, removed or sorted: a list's numbers only give its order. */
  public static Draft read(Sheet sheet, SchemaPart root, Notes notes) {
    var activity = Draft.object();
    for (var row : sheet.rows().subList(1, sheet.rows().size())) {
      var cell = row.at(VALUE);
      if (cell == null) {
        continue;
      }
      var pointer = row.text(0);
      var ref = sheet.ref(row, VALUE);
      if (!POINTER.matcher(pointer).matches()) {
        notes.refuse(sheet.ref(row, 0), ImportError.NOT_A_FIELD, pointer);
      } else if (cell.kind() == SheetCell.Kind.UNCALCULATED) {
        notes.refuse(ref, ImportError.UNCALCULATED_FORMULA, cell.text());
      } else {
        put(activity, root, row, cell, ref, notes);
      }
    }
    return withLists(activity, root);
  }

  private static void put(
      Draft activity, SchemaPart root, Row row, SheetCell cell, Ref ref, Notes notes) {
    var steps =
        Arrays.stream(row.text(0).substring(1).split("/", -1))
            .map(step -> step.replace("~1", "/").replace("~0", "~"))
            .toList();
    var parent = activity;
    var part = root;
    for (int i = 0; i < steps.size(); i++) {
      part = part.isList() ? part.entry() : part.field(steps.get(i));
      var known = parent.fields().get(steps.get(i));
      if (known != null && (i == steps.size() - 1 || !known.isObject())) {
        notes.refuse(ref, ImportError.TWO_VALUES, row.text(0), known.firstCell().orElse(ref));
        return;
      }
      parent = i < steps.size() - 1 ? parent.object(steps.get(i)) : parent;
    }
    var unit = row.text(UNIT);
    var value = Draft.value(json(cell, part, !unit.isEmpty()), List.of(ref));
    var stated = part.isQuantity() ? Draft.object().put("value", value) : value;
    parent
        .fields()
        .put(steps.get(steps.size() - 1), unit.isEmpty() ? stated : Draft.quantity(value, unit));
  }

  /** What cannot be read stays text, for the engine to refuse. */
  private static Json json(SheetCell cell, SchemaPart part, boolean quantity) {
    var text = cell.text();
    if (part.isFlag() && (Vocabulary.is("yes", text) || Vocabulary.is("no", text))) {
      return new Json.Bool(Vocabulary.is("yes", text));
    }
    boolean number =
        quantity || part.isNumber() || (!part.isText() && cell.kind() == SheetCell.Kind.NUMBER);
    return number && !text.matches(".*[万亿]") && Typed.number(text) instanceof Typed.Exact exact
        ? new Json.Num(exact.value().toPlainString())
        : new Json.Str(text);
  }

  private static Draft withLists(Draft draft, SchemaPart part) {
    if (!draft.isObject() || draft.isQuantity()) {
      return draft;
    }
    if (!draft.fields().isEmpty()
        && (part.isList() || !part.exists())
        && draft.names().stream().allMatch(key -> key.matches("\\d{1,9}"))) {
      var list = Draft.list();
      draft.fields().entrySet().stream()
          .sorted(Comparator.comparing(item -> Integer.valueOf(item.getKey())))
          .forEach(item -> list.items().add(withLists(item.getValue(), part.entry())));
      return list;
    }
    draft.fields().replaceAll((name, field) -> withLists(field, part.field(name)));
    return draft;
  }
}

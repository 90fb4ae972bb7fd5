package dev.kilnledger.ledger.template;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Place;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.SchemaPart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes the sheet that {@link FieldSheet} reads. */
public final class FieldWriter {
  private final Map<String, Link> links;
  private final List<FieldRow> rows = new ArrayList<>();

  /** Another cell of the workbook that holds a value, as a formula names it. */
  public record Link(String address, Fraction value) {}

  /**
   * One value, with its texts made fit for cells.
   *
   * @param text the value, unless a cell can hold it as a number
   */
  public record FieldRow(
      String pointer,
      String words,
      String text,
      @Nullable BigDecimal number,
      @Nullable String formula,
      @Nullable String unit) {}

  private FieldWriter(Map<String, Link> links) {
    this.links = links;
  }

  /** With its headings. */
  public static Sheet emptySheet(Workbook workbook, String name) {
    var sheet = workbook.createSheet(name);
    new CellWriter(workbook).header(sheet, FieldSheet.HEADINGS, 46, 60, 22, 12);
    return sheet;
  }

  /** A value with a link, by its pointer, follows what is typed in that cell. */
  public static List<FieldRow> rowsOfReport(Json activity, Map<String, Link> links) {
    var writer = new FieldWriter(links);
    writer.write(Draft.of(activity), SchemaPart.ABSENT, "", "");
    return writer.rows;
  }

  static void besideLedger(Workbook workbook, Draft rest, SchemaPart root) {
    var writer = new FieldWriter(Map.of());
    writer.write(rest, root, "", "");
    var sheet = emptySheet(workbook, FieldSheet.BESIDE_LEDGER);
    int index = 0;
    for (var field : writer.rows) {
      var row = sheet.createRow(++index);
      row.createCell(0).setCellValue(field.pointer());
      row.createCell(1).setCellValue(field.words());
      if (field.number() == null) {
        row.createCell(FieldSheet.VALUE).setCellValue(field.text());
      } else {
        CellWriter.number(row, FieldSheet.VALUE, field.number().toPlainString());
      }
      if (field.unit() != null) {
        row.createCell(FieldSheet.UNIT).setCellValue(field.unit());
      }
    }
  }

  private void write(Draft draft, SchemaPart part, String pointer, String words) {
    if (draft.isList()) {
      for (int i = 0; i < draft.items().size(); i++) {
        var item = draft.items().get(i);
        var key = Changes.keyOf(item).orElse(String.valueOf(i + 1));
        write(item, part.entry(), pointer + "/" + i, words + " " + key);
      }
    } else if (draft.isObject() && !draft.isQuantity()) {
      draft.forEachField(
          (name, field) -> {
            var label = part.field(name).label().zh();
            var own = (words.isEmpty() ? "" : words + " / ") + (label.isEmpty() ? name : label);
            write(field, part.field(name), Place.field(pointer, name), own);
          });
    } else {
      rows.add(row(draft, part, pointer, words));
    }
  }

  private FieldRow row(Draft draft, SchemaPart part, String pointer, String words) {
    boolean quantity = draft.isQuantity();
    var value = quantity ? null : draft.json();
    var text = quantity ? draft.text("value") : draft.text();
    var link = links.get(pointer);
    var number = CellWriter.exact(text).orElse(null);
    var formula =
        link != null && number != null && Fraction.of(number).equals(link.value())
            ? link.address()
            : null;
    boolean numeric = formula != null || quantity || (value instanceof Json.Num && !part.isText());
    return new FieldRow(
        CellWriter.fitted(pointer),
        CellWriter.fitted(words),
        value instanceof Json.Bool flag ? (flag.value() ? "是" : "否") : CellWriter.fitted(text),
        numeric ? number : null,
        formula,
        quantity ? CellWriter.fitted(draft.text("unit")) : null);
  }
}

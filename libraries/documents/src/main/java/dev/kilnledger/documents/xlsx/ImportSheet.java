package dev.kilnledger.documents.xlsx;

import dev.kilnledger.binding.Json;
import dev.kilnledger.documents.ooxml.StreamedParts;
import dev.kilnledger.documents.ooxml.XmlOutput;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.ledger.template.FieldSheet;
import dev.kilnledger.ledger.template.FieldWriter;
import java.util.HashMap;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * The sheet from which a report is imported again: the activity data as it was submitted, without a
 * default or an adjustment. It is hidden, since it is for no reader and no printer. Its numbers
 * refer to the cells from which the forms are worked out.
 */
final class ImportSheet {
  private ImportSheet() {}

  static void append(XSSFWorkbook workbook, String activity, Steps steps, StreamedParts parts) {
    var links = new HashMap<String, FieldWriter.Link>();
    for (var step : steps.withCells()) {
      if (step.home != null && step.content.origin() instanceof Origin.Input input) {
        links.put(input.pointer(), new FieldWriter.Link(step.home.from(""), step.figure.value()));
      }
    }
    var rows = FieldWriter.rowsOfReport(Json.parse(activity), links);
    var sheet = (XSSFSheet) FieldWriter.emptySheet(workbook, FieldSheet.IN_REPORT);
    sheet.setDimensionOverride(new CellRangeAddress(0, rows.size(), 0, FieldSheet.UNIT));
    workbook.setSheetHidden(workbook.getSheetIndex(sheet), true);
    parts.replace(sheet, "</sheetData>", out -> write(rows, out));
  }

  private static void write(List<FieldWriter.FieldRow> fields, XmlOutput out) {
    var rows = new SheetRows(out);
    int index = 0;
    for (var field : fields) {
      rows.begin(++index, null);
      rows.text(0, 0, field.pointer());
      rows.text(1, 0, field.words());
      if (field.number() == null) {
        rows.text(FieldSheet.VALUE, 0, field.text());
      } else {
        rows.number(FieldSheet.VALUE, 0, field.formula(), field.number().doubleValue());
      }
      if (field.unit() != null) {
        rows.text(FieldSheet.UNIT, 0, field.unit());
      }
      rows.end();
    }
    out.markup("</sheetData>");
  }
}

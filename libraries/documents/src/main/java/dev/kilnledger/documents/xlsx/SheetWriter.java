package dev.kilnledger.documents.xlsx;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Pictures;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.ooxml.StreamedParts;
import dev.kilnledger.documents.ooxml.XmlOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** Streams one laid-out section to its sheet. */
final class SheetWriter {
  private static final int LONGEST_TEXT = 32_767;
  private static final int WIDEST_COLUMN = 255 * 256;
  private static final float WIDTH_UNITS_PER_POINT = 256 / 5.25f;
  private static final float POINTS_PER_INCH = 72;

  /** A picture begins so far down its row, and hides no border of a table above it. */
  private static final int UNDER_A_RULE = org.apache.poi.util.Units.toEMU(2);

  private final XSSFSheet sheet;
  private final SheetLayout layout;
  private final Styles styles;
  private final Steps steps;
  private final Formulas formulas = new Formulas();

  private record Styled(SheetLayout.Box box, @Nullable SheetFigure step, int style) {}

  SheetWriter(XSSFWorkbook workbook, SheetLayout layout, Styles styles, Steps steps) {
    this.layout = layout;
    this.styles = styles;
    this.steps = steps;
    sheet = workbook.createSheet(layout.tab());
  }

  void write(Form form, StreamedParts parts) {
    for (int column = 0; column < layout.columns(); column++) {
      sheet.setColumnWidth(
          column,
          Math.min(WIDEST_COLUMN, Math.round(layout.width(column, 1) * WIDTH_UNITS_PER_POINT)));
    }
    setUpPages(sheet, form);
    var styled = new ArrayList<Styled>(layout.boxes().size());
    for (var box : layout.boxes()) {
      if (box.content() instanceof Pictures.Fitted fitted) {
        picture(box, fitted);
      } else {
        var step =
            box.content() instanceof Cell cell && cell.figure() != null
                ? steps.of(cell.figure())
                : null;
        styled.add(new Styled(box, step, style(box, step).getIndex()));
      }
    }
    parts.replace(sheet, "<sheetData/>", out -> write(styled, out));
  }

  private CellStyle style(SheetLayout.Box box, @Nullable SheetFigure step) {
    if (box.content() instanceof Cell cell) {
      return styles.of(cell, step != null && !step.hasFormulaAt(address(box)));
    }
    return box.content() instanceof Block.Paragraph paragraph
        ? styles.of(paragraph)
        : styles.mark();
  }

  private Address address(SheetLayout.Box box) {
    return new Address(layout.tab(), box.row(), box.column());
  }

  private void write(List<Styled> boxes, XmlOutput out) {
    var rows = new SheetRows(out.markup("<sheetData>"));
    var heights = new HashMap<Float, String>();
    var covering = new Styled[layout.columns()];
    int next = 0;
    for (int row = 0; row < layout.heights().size(); row++) {
      for (; next < boxes.size() && boxes.get(next).box().row() == row; next++) {
        var box = boxes.get(next).box();
        Arrays.fill(covering, box.column(), box.column() + box.columns(), boxes.get(next));
      }
      rows.begin(row, heights.computeIfAbsent(layout.heights().get(row), SheetWriter::inTwips));
      for (int column = 0; column < covering.length; column++) {
        var styled = covering[column];
        if (styled != null && row < styled.box().row() + styled.box().rows()) {
          write(styled, row, column, rows);
        }
      }
      rows.end();
    }
    out.markup("</sheetData>");
    merge(
        boxes.stream().map(Styled::box).filter(box -> box.rows() * box.columns() > 1).toList(),
        out);
  }

  /** Every cell of a box has its style, for the borders, and the first has its content. */
  private void write(Styled styled, int row, int column, SheetRows rows) {
    var box = styled.box();
    if (row > box.row() || column > box.column()) {
      rows.text(column, styled.style(), "");
    } else if (styled.step != null) {
      var formula = formulas.of(styled.step, address(box));
      rows.number(column, styled.style(), formula, Roundings.toDouble(styled.step.figure.value()));
    } else if (box.content() instanceof Cell cell && cell.isNumber()) {
      rows.number(column, styled.style(), null, Double.parseDouble(cell.text()));
    } else {
      var safe = Printable.inCell(textOf(box.content()));
      rows.text(
          column,
          styled.style(),
          safe.length() > LONGEST_TEXT ? safe.substring(0, LONGEST_TEXT - 1) + "…" : safe);
    }
  }

  private static String textOf(Object content) {
    if (content instanceof Cell cell) {
      return cell.text();
    }
    return content instanceof Block.Paragraph paragraph ? paragraph.text() : content.toString();
  }

  /** A height in points, cut to the twentieths in which a spreadsheet counts. */
  private static String inTwips(float points) {
    return Float.toString((float) (Math.floor(points * 20) / 20));
  }

  private static void merge(List<SheetLayout.Box> boxes, XmlOutput out) {
    if (boxes.isEmpty()) {
      return;
    }
    out.markup("<mergeCells count=\"").number(boxes.size()).markup("\">");
    for (var box : boxes) {
      var range =
          new CellRangeAddress(
              box.row(),
              box.row() + box.rows() - 1,
              box.column(),
              box.column() + box.columns() - 1);
      out.markup("<mergeCell ref=\"").markup(range.formatAsString()).markup("\"/>");
    }
    out.markup("</mergeCells>");
  }

  private void picture(SheetLayout.Box box, Pictures.Fitted fitted) {
    var workbook = sheet.getWorkbook();
    var picture = fitted.picture();
    int index =
        workbook.addPicture(
            picture.bytes(),
            picture.isJpeg() ? Workbook.PICTURE_TYPE_JPEG : Workbook.PICTURE_TYPE_PNG);
    int column = 0;
    while (column + 1 < layout.columns() && layout.width(0, column + 1) < fitted.width()) {
      column++;
    }
    int rest = org.apache.poi.util.Units.toEMU(fitted.width() - layout.width(0, column));
    var drawing = sheet.createDrawingPatriarch();
    drawing.createPicture(
        drawing.createAnchor(
            0, UNDER_A_RULE, rest, 0, 0, box.row(), column, box.row() + box.rows()),
        index);
  }

  private void setUpPages(Sheet pages, Form form) {
    var print = pages.getPrintSetup();
    print.setPaperSize(PrintSetup.A4_PAPERSIZE);
    print.setLandscape(layout.section().wide());
    print.setFitWidth((short) 1);
    print.setFitHeight((short) (layout.isOnePage() ? 1 : 0));
    layout.firstRowsOfPages().forEach(row -> pages.setRowBreak(row - 1));
    pages.setFitToPage(true);
    pages.setHorizontallyCenter(true);
    pages.setDisplayGridlines(false);
    Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP, PageMargin.BOTTOM)
        .forEach(side -> pages.setMargin(side, Section.MARGIN / POINTS_PER_INCH));
    var mark = form.mark();
    // The first sheet has the mark in a cell, where it also shows on screen.
    if (mark != null && sheet.getWorkbook().getNumberOfSheets() > 1) {
      pages.getHeader().setRight("&KFF0000 " + margin(mark));
    }
    if (layout.section().start() != Section.Start.COVER) {
      pages.getHeader().setLeft("&8 " + margin(form.head(layout.section())));
      pages.getFooter().setCenter("&8 " + margin(form.footer()) + "　第 &P 页　共 &N 页");
    }
    if (layout.headerRows() > 0) {
      int end = layout.firstHeaderRow() + layout.headerRows();
      pages.setRepeatingRows(new CellRangeAddress(layout.firstHeaderRow(), end - 1, -1, -1));
      // POI leaves a name such as 表10.4 unquoted, and LibreOffice then repeats nothing.
      var workbook = sheet.getWorkbook();
      var rows = "'" + layout.tab() + "'!$" + (layout.firstHeaderRow() + 1) + ":$" + end;
      workbook.getNames(XSSFName.BUILTIN_PRINT_TITLE).stream()
          .filter(name -> name.getSheetIndex() == workbook.getSheetIndex(sheet))
          .forEach(name -> name.setRefersToFormula(rows));
      if (layout.section().annex()) {
        pages.createFreezePane(0, end);
      }
    }
  }

  /** In a header or a footer, an ampersand begins a command. */
  private static String margin(String text) {
    return Printable.of(text).replace("&", "&&");
  }
}

package dev.kilnledger.documents.docx;

import dev.kilnledger.contracts.Abandonment;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.documents.ooxml.XmlOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTbl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblWidth;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblWidth;

/** A table with its merged cells and its repeated header. */
final class WordTables {
  /**
   * In points: a table that is not divided. One without a header to repeat may be twice as high.
   */
  private static final int SHORT_TABLE = 220;

  /** The least of a longer one on a page. */
  private static final int FEWEST_ROWS = 3;

  private static final float ROW_PADDING = 4.5f;

  /** Twelve months and their sum. */
  private static final int YEAR_OF_ROWS = 13;

  static final String ROWS = "<w:tr/>";

  /** The Latin font has a box too, of half the size. */
  private static final String BOXED_RUN =
      "<w:r><w:rPr><w:rFonts w:ascii=\"宋体\" w:hAnsi=\"宋体\" w:hint=\"eastAsia\"/></w:rPr>";

  private static final String LOWERED_RUN =
      "<w:r><w:rPr><w:vertAlign w:val=\"subscript\"/></w:rPr>";

  private WordTables() {}

  /**
   * Word repeats only a table's first rows. So a long run of rows under a band is a table of its
   * own, with the band in its header, and a later page still names the line.
   */
  static List<Table> byBands(Table table) {
    int header = table.headerRows();
    var rows = table.rows();
    var bands = IntStream.range(header, rows.size()).filter(table::isBand).toArray();
    var parts = new ArrayList<Table>();
    int start = header;
    for (int i = 0; i < bands.length; i++) {
      int end = i + 1 < bands.length ? bands[i + 1] : rows.size();
      if (end - bands[i] > YEAR_OF_ROWS && rows.size() > 2 * YEAR_OF_ROWS) {
        if (start < bands[i]) {
          parts.add(part(table, start, bands[i], header));
        }
        parts.add(part(table, bands[i], end, header + 1));
        start = end;
      }
    }
    if (start < rows.size() || parts.isEmpty()) {
      parts.add(part(table, start, rows.size(), header));
    }
    return parts;
  }

  private static Table part(Table table, int start, int end, int repeated) {
    var rows = new ArrayList<>(table.rows().subList(0, table.headerRows()));
    rows.addAll(table.rows().subList(start, end));
    return new Table(table.widths(), repeated, rows);
  }

  /** Its frame, with {@link #ROWS} where its rows belong. */
  static void frame(CTTbl target, Table table, Section section) {
    var properties = target.addNewTblPr();
    WordStyles.rule(properties);
    setWidth(properties.addNewTblW(), section.textWidth());
    properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
    var columns = target.addNewTblGrid();
    for (int column = 0; column < table.widths().size(); column++) {
      columns.addNewGridCol().setW(WordStyles.twips(width(table, section, column, 1)));
    }
    target.addNewTr();
  }

  static void rows(XmlOutput out, Table table, Section section, boolean keepWithNext) {
    var grid = table.grid();
    var heights =
        grid.stream()
            .mapToDouble(
                row ->
                    row.stream().mapToDouble(cell -> height(cell, table, section)).max().orElse(0))
            .toArray();
    boolean whole = Arrays.stream(heights).sum() <= SHORT_TABLE * (table.headerRows() == 0 ? 2 : 1);
    for (int index = 0; index < grid.size(); index++) {
      Abandonment.check();
      var cells = grid.get(index);
      out.markup("<w:tr><w:trPr>");
      // A row that may take half a page has to be able to break.
      if (heights[index] < section.textHeight() / 2) {
        out.markup("<w:cantSplit/>");
      }
      out.markup(index < table.headerRows() ? "<w:tblHeader/>" : "").markup("</w:trPr>");
      boolean keep =
          index + 1 < grid.size() ? whole || keepsWithNext(table, cells, index) : keepWithNext;
      for (int column = 0; column < cells.size(); column += cells.get(column).cell().columns()) {
        var cell = cells.get(column).cell();
        boolean begins = cells.get(column).row() == index;
        float width = width(table, section, column, cell.columns());
        properties(out.markup("<w:tc>"), cell, begins, width);
        paragraphs(out, cell, begins ? cell.text() : "", keep);
        out.markup("</w:tc>");
      }
      out.markup("</w:tr>");
    }
  }

  /** In points, of each row that the cell covers. */
  private static double height(Table.Placed placed, Table table, Section section) {
    var cell = placed.cell();
    float room = width(table, section, placed.column(), cell.columns());
    double lines =
        cell.text()
            .lines()
            .mapToDouble(line -> Math.floor(Style.ems(line) * Style.CELL_SIZE / room) + 1)
            .sum();
    return lines / cell.rows() * Style.CELL_LEADING + ROW_PADDING;
  }

  /** Whether the next row belongs to a band that is too short to be a table of its own. */
  private static boolean isInShortBand(Table table, int index) {
    int band = index;
    while (band > 0 && band > index - YEAR_OF_ROWS && !table.isBand(band)) {
      band--;
    }
    int end = index + 1;
    while (end < table.rows().size() && end <= band + YEAR_OF_ROWS && !table.isBand(end)) {
      end++;
    }
    return table.isBand(band) && end > index + 1 && end - band <= YEAR_OF_ROWS;
  }

  /** A table's first and last rows stay together, and so does a short group of merged rows. */
  private static boolean keepsWithNext(Table table, List<Table.Placed> row, int index) {
    int rows = table.rows().size();
    return isInShortBand(table, index)
        || index < table.headerRows() + FEWEST_ROWS - 1
        || table.heads(index)
        || (IntStream.range(Math.max(0, index - FEWEST_ROWS), index).anyMatch(table::isBand)
            && !table.heads(index + 1))
        || index >= rows - FEWEST_ROWS
        || row.stream()
            .anyMatch(
                placed ->
                    placed.cell().rows() <= YEAR_OF_ROWS
                        && index + 1 < placed.row() + placed.cell().rows());
  }

  private static void properties(XmlOutput out, Cell cell, boolean begins, float width) {
    out.markup("<w:tcPr><w:tcW w:type=\"dxa\" w:w=\"")
        .number(WordStyles.twips(width).intValue())
        .markup("\"/>");
    if (cell.columns() > 1) {
      out.markup("<w:gridSpan w:val=\"").number(cell.columns()).markup("\"/>");
    }
    if (cell.rows() > 1) {
      out.markup("<w:vMerge w:val=\"").markup(begins ? "restart" : "continue").markup("\"/>");
    }
    if (cell.isHead()) {
      out.markup("<w:shd w:val=\"clear\" w:fill=\"")
          .markup(WordStyles.hex(Style.SHADE))
          .markup("\"/>");
    }
    out.markup("<w:vAlign w:val=\"center\"/></w:tcPr>");
  }

  private static void paragraphs(XmlOutput out, Cell cell, String text, boolean keepWithNext) {
    var lines = Printable.of(text).split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      out.markup("<w:p><w:pPr><w:pStyle w:val=\"")
          .markup(WordStyles.id(cell.align(), cell.bold()))
          .markup(i == 0 && keepWithNext ? "\"/><w:keepNext/></w:pPr>" : "\"/></w:pPr>");
      for (var run : WordStyles.runs(lines[i])) {
        out.markup(run.lowered() ? LOWERED_RUN : run.text().startsWith("□") ? BOXED_RUN : "<w:r>")
            .markup("<w:t xml:space=\"preserve\">")
            .text(run.text())
            .markup("</w:t></w:r>");
      }
      out.markup("</w:p>");
    }
  }

  private static float width(Table table, Section section, int column, int count) {
    return section.textWidth() * (table.edge(column + count) - table.edge(column));
  }

  private static void setWidth(CTTblWidth width, float points) {
    width.setType(STTblWidth.DXA);
    width.setW(WordStyles.twips(points));
  }
}

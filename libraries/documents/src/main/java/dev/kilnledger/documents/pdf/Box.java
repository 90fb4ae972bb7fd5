package dev.kilnledger.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a cell or of a paragraph, in points from the page's left margin. The library's own
 * tables set each text several times, with 3 KB of buffers each time.
 *
 * @param cell absent in a paragraph
 */
record Box(
    float left,
    float width,
    Spacing spacing,
    Cell.Align align,
    List<Typesetter.Line> lines,
    @Nullable Cell cell) {
  /** A row that was made as high as its box may come out a hair lower. */
  private static final float ROUNDING = 0.01f;

  /** A line stands at the foot of its leading, so a cell has its room beneath to centre it. */
  private static final Spacing IN_CELL = new Spacing(Style.CELL_LEADING, -0.5f, 4.5f, 3, 0);

  /** In points. */
  record Spacing(float leading, float above, float beneath, float sides, float firstIndent) {}

  static Box of(Cell cell, float left, float width) {
    var text = new Typesetter(cell.text(), Style.CELL_SIZE, cell.bold());
    return new Box(
        left, width, IN_CELL, cell.align(), text.lines(width - 2 * IN_CELL.sides, 0), cell);
  }

  static Box of(String paragraph, Style style, float textWidth) {
    float width = textWidth - style.indent();
    return new Box(
        style.indent(),
        width,
        new Spacing(style.leading(), style.before(), style.after(), 0, style.firstIndent()),
        style.centred() ? Cell.Align.CENTRE : Cell.Align.LEFT,
        new Typesetter(paragraph, style.size(), style.bold()).lines(width, style.firstIndent()),
        null);
  }

  /** How many rows it covers. */
  int rows() {
    return cell == null ? 1 : cell.rows();
  }

  float height() {
    return spacing.above + lines.size() * spacing.leading + spacing.beneath;
  }

  int linesWithin(float room) {
    return (int) ((room - spacing.above - spacing.beneath) / spacing.leading);
  }

  /** What {@link #write} leaves for the next page. */
  Box after(float room) {
    return new Box(left, width, spacing, align, lines.subList(shown(room), lines.size()), cell);
  }

  /** At least one, so that a row ends on some page. */
  private int shown(float room) {
    return height() <= room + ROUNDING
        ? lines.size()
        : Math.min(lines.size(), Math.max(1, linesWithin(room)));
  }

  /** In the middle of that room, or as many lines from its top as it holds. */
  void write(PdfContentByte canvas, float top, float room) {
    float y = top - Math.max(0, room - height()) / 2 - spacing.above;
    for (var line : lines.subList(0, shown(room))) {
      float spare = width - 2 * spacing.sides - line.width();
      float indent =
          switch (align) {
            case LEFT -> line.opensParagraph() ? spacing.firstIndent : 0;
            case CENTRE -> spare / 2;
            case RIGHT -> spare;
          };
      y -= spacing.leading;
      line.draw(canvas, Section.MARGIN + left + spacing.sides + indent, y);
    }
  }
}

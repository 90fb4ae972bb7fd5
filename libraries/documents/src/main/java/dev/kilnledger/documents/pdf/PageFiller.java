package dev.kilnledger.documents.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfWriter;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import java.awt.Color;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Draws rows down a page, and goes on to the next when it is full. */
final class PageFiller {
  private static final float RULE = 0.5f;
  private static final Color SHADE = new Color(Style.SHADE);

  private final Document document;
  private final PdfWriter writer;

  /** In points, beneath the top margin. */
  private float used;

  /** A box, with the top and the height of the rows that it covers. */
  private record Framed(Box box, float top, float height) {
    void trace(PdfContentByte canvas) {
      canvas.rectangle(Section.MARGIN + box.left(), top - height, box.width(), height);
    }
  }

  PageFiller(Document document, PdfWriter writer) {
    this.document = document;
    this.writer = writer;
  }

  /** Where the next row begins, from the foot of the page. */
  float position() {
    return document.top() - used;
  }

  float room() {
    return position() - Section.MARGIN;
  }

  boolean isBegun() {
    return used > 0;
  }

  /** Leaves no page empty. */
  void turn() {
    if (used > 0) {
      writer.setPageEmpty(false);
    }
    document.newPage();
    used = 0;
  }

  /** Each page gets the header. A row that no page has room for is divided in any case. */
  void add(Boxes block) {
    var header = block.rows().subList(0, block.headerRows());
    var waiting = new ArrayDeque<>(block.rows().subList(header.size(), block.rows().size()));
    used += used > 0 ? block.around() : 0;
    while (!waiting.isEmpty()) {
      var rows = new ArrayList<>(header);
      float left = room() - Boxes.height(header);
      while (!waiting.isEmpty() && waiting.element().height() <= left) {
        left -= waiting.element().height();
        rows.add(waiting.remove());
      }
      float rest = left;
      if (!waiting.isEmpty()
          && ((used == 0 && rows.size() == header.size())
              || (block.runsOn()
                  && waiting.element().boxes().stream()
                      .anyMatch(box -> box.linesWithin(rest) > 0)))) {
        var divided = waiting.remove();
        rows.add(new Boxes.Row(rest, divided.boxes(), divided.picture()));
        var carried = divided.boxes().stream().map(box -> box.after(rest)).toList();
        if (carried.stream().anyMatch(box -> !box.lines().isEmpty())) {
          waiting.push(Boxes.Row.of(carried));
        }
      }
      if (rows.size() > header.size()) {
        draw(rows);
      }
      if (!waiting.isEmpty()) {
        turn();
      }
    }
    used += block.around();
  }

  private void draw(List<Boxes.Row> rows) {
    var canvas = writer.getDirectContent();
    var frames = new ArrayList<Framed>();
    for (int i = 0; i < rows.size(); i++) {
      var row = rows.get(i);
      for (var box : row.boxes()) {
        var covered = rows.subList(i, Math.min(i + box.rows(), rows.size()));
        frames.add(new Framed(box, position(), Boxes.height(covered)));
      }
      used += row.height();
      var picture = row.picture();
      if (picture != null) {
        picture.setAbsolutePosition(
            (document.getPageSize().getWidth() - picture.getScaledWidth()) / 2, position());
        canvas.addImage(picture);
      }
    }
    canvas.saveState();
    canvas.setColorFill(SHADE);
    canvas.setLineWidth(RULE);
    // All shading first, or it would hide half of a neighbour's rule.
    for (var frame : frames) {
      if (frame.box.cell() != null && frame.box.cell().isHead()) {
        frame.trace(canvas);
        canvas.fill();
      }
    }
    for (var frame : frames) {
      if (frame.box.cell() != null) {
        frame.trace(canvas);
        canvas.stroke();
      }
    }
    canvas.restoreState();
    frames.forEach(frame -> frame.box.write(canvas, frame.top, frame.height));
  }
}

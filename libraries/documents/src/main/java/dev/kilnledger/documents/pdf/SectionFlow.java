package dev.kilnledger.documents.pdf;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.PageBreaks;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import dev.kilnledger.documents.model.Table;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Places a section's blocks on pages, and keeps together what belongs together. */
final class SectionFlow {
  /** In points. A table or a paragraph up to this high is not divided. */
  private static final float SHORT_TABLE = 190;

  private static final float SHORT_PARAGRAPH = 54;

  /** So many rows begin a longer table. */
  private static final int FIRST_ROWS = 3;

  private static final float SLACK = 2;

  private final PageFiller pages;
  private final Section section;

  /** The blocks that were measured ahead and are not yet placed, by their index. */
  private final Map<Integer, Piece> ahead = new HashMap<>();

  /**
   * A block, ready to be placed.
   *
   * @param table fitted to the page, if it is one
   * @param first the height of as much of it as may stand alone at the foot of a page
   */
  private record Piece(Boxes boxes, @Nullable Table table, float height, float first) {}

  SectionFlow(PageFiller pages, Section section) {
    this.pages = pages;
    this.section = section;
  }

  /** Whether to begin on this page: it fits there, or too much of the page would stay empty. */
  boolean beginsHere() {
    float height = 0;
    for (int i = 0; i < section.blocks().size() && height <= section.textHeight(); i++) {
      height += piece(i).height();
    }
    float room = room() - Section.GAP;
    return height <= room
        || room > section.textHeight() * (height > section.textHeight() ? 0.33f : 0.6f);
  }

  void write() {
    for (int i = 0; i < section.blocks().size(); i++) {
      float needed = lead(i);
      boolean opensGroup = i == 0 || !section.keepsWithNext(i - 1);
      if (opensGroup && needed > room() && needed < section.textHeight() - 2 * SLACK) {
        pages.turn();
      }
      var piece = piece(i);
      var table = piece.table();
      if (table == null || piece.height() + tail(i) <= room() || !isPaged(table, piece.boxes())) {
        pages.add(piece.boxes());
      } else {
        writePaged(table, piece.boxes(), Math.min(tail(i), section.textHeight() / 2));
      }
      ahead.remove(i);
    }
  }

  /** Whether it is cut between rows. A narrative's rows run on, as does one of most of a page. */
  private boolean isPaged(Table table, Boxes whole) {
    boolean runsOn =
        whole.runsOn()
            && (table.headerRows() == 0
                || whole.rows().stream()
                    .anyMatch(row -> row.height() > section.textHeight() * 0.75f));
    return table.rows().size() > table.headerRows() && (PageBreaks.hasMergedRows(table) || !runsOn);
  }

  private void writePaged(Table table, Boxes whole, float tail) {
    var breaks = new PageBreaks(table, row -> whole.rows().get(row).height(), tail);
    for (int start = table.headerRows(); start < table.rows().size(); ) {
      int end = breaks.end(start, room() - 2 * Boxes.AROUND_TABLE);
      if (end == start) {
        pages.turn();
        end = breaks.end(start, room() - 2 * Boxes.AROUND_TABLE);
      }
      // A row that is taller than a page is divided, and the next goes on beneath it.
      boolean tallRow = end == start;
      end = Math.max(end, start + 1);
      var part = Boxes.of(breaks.part(start, end), section);
      // A merged cell that is cut has all its text in each part, which may then be too tall.
      while (end > start + 1 && part.height() - Boxes.AROUND_TABLE > pages.room()) {
        part = Boxes.of(breaks.part(start, --end), section);
      }
      if (!tallRow && part.height() - Boxes.AROUND_TABLE > pages.room() && pages.isBegun()) {
        pages.turn();
        continue;
      }
      pages.add(part);
      if (!tallRow && end < table.rows().size()) {
        pages.turn();
      }
      start = end;
    }
  }

  /** What must fit on the page for that block to begin there. */
  private float lead(int index) {
    float height = 0;
    for (int i = index; height < section.textHeight(); i++) {
      var piece = piece(i);
      height += piece.first();
      if (piece.first() < piece.height() || !section.keepsWithNext(i)) {
        break;
      }
    }
    return height;
  }

  /** What must fit beneath that block. */
  private float tail(int index) {
    return section.keepsWithNext(index) ? lead(index + 1) : 0;
  }

  private float room() {
    return pages.room() - SLACK;
  }

  private Piece piece(int index) {
    return ahead.computeIfAbsent(index, key -> measure(section.blocks().get(index)));
  }

  private Piece measure(Block block) {
    if (block instanceof Table table) {
      var fitted = table.fitted(section.textWidth());
      var boxes = Boxes.of(fitted, section);
      float height = boxes.height();
      float first =
          Math.max(
              Math.min(SHORT_TABLE, boxes.heightOfFirst(table.headerRows() + 1)),
              Math.min(SHORT_TABLE * 0.6f, boxes.heightOfFirst(table.headerRows() + FIRST_ROWS)));
      return new Piece(boxes, fitted, height, height <= SHORT_TABLE ? height : first);
    }
    if (block instanceof Block.Paragraph paragraph) {
      var boxes = Boxes.of(paragraph, section);
      float height = boxes.height();
      boolean runsOn = paragraph.style() == Style.BODY || paragraph.style() == Style.PROSE;
      return new Piece(boxes, null, height, runsOn ? Math.min(height, SHORT_PARAGRAPH) : height);
    }
    var boxes =
        block instanceof Block.Space space
            ? Boxes.space(space.points())
            : Boxes.of((Block.Picture) block, section);
    return new Piece(boxes, null, boxes.height(), boxes.height());
  }
}

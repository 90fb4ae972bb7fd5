package dev.kilnledger.documents.pdf;

import com.lowagie.text.Image;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Pictures;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Style;
import dev.kilnledger.documents.model.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any block as rows of boxes, measured and ready to be placed.
 *
 * @param around in points, above and beneath it
 * @param runsOn whether a row begins on a page that has no room for all of it
 */
record Boxes(List<Row> rows, int headerRows, float around, boolean runsOn) {
  static final float AROUND_TABLE = 3;
  private static final float AROUND_PICTURE = 3;
  private static final int LONGEST_UNBROKEN = 1000;

  /** The boxes that begin in a row, or else its picture. */
  record Row(float height, List<Box> boxes, @Nullable Image picture) {
    static Row of(List<Box> boxes) {
      return new Row((float) boxes.stream().mapToDouble(Box::height).max().orElse(0), boxes, null);
    }

    static Row empty(float height) {
      return new Row(height, List.of(), null);
    }
  }

  static Boxes of(Block.Paragraph paragraph, Section section) {
    var rows =
        paragraph.lines().stream()
            .map(line -> Row.of(List.of(Box.of(line, paragraph.style(), section.textWidth()))));
    return new Boxes(rows.toList(), 0, 0, paragraph.style() != Style.NOTE);
  }

  static Boxes space(int points) {
    return new Boxes(List.of(Row.empty(points)), 0, 0, false);
  }

  /** With its caption, or the caption alone if it cannot be read. */
  static Boxes of(Block.Picture picture, Section section) {
    var fitted = Pictures.fit(picture, section);
    var caption = of(Pictures.caption(picture, fitted.isPresent()), section);
    if (fitted.isEmpty()) {
      return caption;
    }
    var rows = new ArrayList<Row>();
    rows.add(new Row(AROUND_PICTURE + fitted.get().height(), List.of(), image(fitted.get())));
    rows.add(Row.empty(AROUND_PICTURE));
    rows.addAll(caption.rows);
    return new Boxes(rows, 0, 0, false);
  }

  static Boxes of(Table table, Section section) {
    var grid = table.grid();
    var rows = new ArrayList<Row>(grid.size());
    // The least depth of each row's foot. A merged cell's last row takes what its others leave.
    var feet = new double[grid.size()];
    double top = 0;
    for (int row = 0; row < grid.size(); row++) {
      var boxes = new ArrayList<Box>(table.rows().get(row).size());
      for (int column = 0; column < table.widths().size(); column++) {
        var placed = grid.get(row).get(column);
        if (placed.row() == row && placed.column() == column) {
          float left = section.textWidth() * table.edge(column);
          float right = section.textWidth() * table.edge(column + placed.cell().columns());
          var box = Box.of(placed.cell(), left, right - left);
          int last = Math.min(row + box.rows(), feet.length) - 1;
          feet[last] = Math.max(feet[last], top + box.height());
          boxes.add(box);
        }
      }
      rows.add(new Row((float) Math.max(0, feet[row] - top), boxes, null));
      top = Math.max(top, feet[row]);
    }
    // A narrative begins under its heading, where a short row moves to the next page whole.
    boolean narrative =
        table.rows().stream()
            .flatMap(List::stream)
            .anyMatch(cell -> cell.text().length() > LONGEST_UNBROKEN);
    int repeated = rows.size() > table.headerRows() ? table.headerRows() : 0;
    return new Boxes(rows, repeated, AROUND_TABLE, narrative);
  }

  /** With the room around it. */
  float height() {
    return heightOfFirst(rows.size()) + 2 * around;
  }

  float heightOfFirst(int count) {
    return height(rows.subList(0, Math.min(count, rows.size())));
  }

  static float height(List<Row> rows) {
    double height = 0;
    for (var row : rows) {
      height += row.height;
    }
    return (float) height;
  }

  private static Image image(Pictures.Fitted fitted) {
    try {
      var image = Image.getInstance(fitted.picture().bytes());
      image.scaleAbsolute(fitted.width(), fitted.height());
      return image;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.kilnledger.documents.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Cuts a table into pages. Cut wherever a page is full, a merged cell's later rows would have no
 * fuel or facility beside them, and a table's notes could stand alone on a page.
 */
public final class PageBreaks {
  /** So many points may stay empty to keep a group of rows on one page. */
  private static final int MOST_LEFT_EMPTY = 220;

  private static final int MOST_LEFT_FOR_A_BAND = 110;

  private static final int FEWEST_LAST_ROWS = 3;

  private final Table table;
  private final List<List<Table.Placed>> grid;
  private final double[] heights;

  private final double tail;

  /** With the height of what must stand beneath the last row, on its page. */
  public PageBreaks(Table table, IntToDoubleFunction heightOfRow, double tail) {
    this.tail = tail;
    this.table = table;
    grid = table.grid();
    heights = IntStream.range(0, grid.size()).mapToDouble(heightOfRow).toArray();
  }

  public static boolean hasMergedRows(Table table) {
    return table.rows().stream()
        .skip(table.headerRows())
        .flatMap(List::stream)
        .anyMatch(cell -> cell.rows() > 1);
  }

  /** The first row of the next page, for a page that begins with that row and has so much room. */
  public int end(int start, double room) {
    double left = room - heightOfPart(start, start);
    int end = start;
    while (end < heights.length && heights[end] <= left) {
      left -= heights[end++];
    }
    if (end == heights.length && left >= tail) {
      return end;
    }
    if (end > heights.length - FEWEST_LAST_ROWS && end > start) {
      int latest = Math.min(end, heights.length - 1);
      end = Math.max(start + 1, heights.length - FEWEST_LAST_ROWS);
      while (end < latest && height(end, latest) > MOST_LEFT_EMPTY / 2.0) {
        end++;
      }
    }
    int best = end;
    for (int row = end - 1; end < heights.length && row > start; row--) {
      if (height(row, end) <= MOST_LEFT_EMPTY && cellsCutAt(row) < cellsCutAt(best)) {
        best = row;
      }
    }
    for (int band : continued(best)) {
      if (band > start + 1 && height(band, end) <= MOST_LEFT_FOR_A_BAND) {
        best = band;
      }
    }
    return best > start + 1 && table.heads(best - 1) ? best - 1 : best;
  }

  /** The band that a page beginning with this row continues, if there is one. */
  private List<Integer> continued(int start) {
    for (int row = start; row >= table.headerRows() && start < heights.length; row--) {
      if (table.heads(row)) {
        return row < start && table.isBand(row) ? List.of(row) : List.of();
      }
    }
    return List.of();
  }

  /** The header and these rows. A merged cell that is cut has its text in each part. */
  public Table part(int start, int end) {
    var rows = new ArrayList<>(table.rows().subList(0, table.headerRows()));
    for (int band : continued(start)) {
      var name = table.rows().get(band).get(0);
      rows.add(List.of(Cell.text(name.text() + "（续）").strong().across(name.columns())));
    }
    for (int row = start; row < end; row++) {
      var cells = new ArrayList<Cell>();
      for (var placed : grid.get(row).stream().distinct().toList()) {
        if (Math.max(placed.row(), start) == row) {
          cells.add(placed.cell().down(Math.min(placed.row() + placed.cell().rows(), end) - row));
        }
      }
      rows.add(cells);
    }
    return new Table(table.widths(), table.headerRows(), rows);
  }

  /** With its header, and the band that it continues. */
  public double heightOfPart(int start, int end) {
    return height(0, table.headerRows())
        + continued(start).stream().mapToDouble(band -> heights[band]).sum()
        + height(start, end);
  }

  private long cellsCutAt(int row) {
    return grid.get(row).stream().filter(placed -> placed.row() < row).count();
  }

  private double height(int start, int end) {
    return IntStream.range(start, end).mapToDouble(row -> heights[row]).sum();
  }
}

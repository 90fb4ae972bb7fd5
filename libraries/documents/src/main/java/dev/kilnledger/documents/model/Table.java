package dev.kilnledger.documents.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** A table whose cells cover its grid exactly. */
public final class Table implements Block {
  private static final int PADDING = 6;

  private final List<Integer> widths;
  private final int headerRows;
  private final List<List<Cell>> rows;

  /** By the width in points. Signing draws each table in several files. */
  private final Map<Float, Table> fitted = new ConcurrentHashMap<>(1);

  /** A cell, and the first row and column that it covers. */
  public record Placed(Cell cell, int row, int column) {}

  private final int[] edges;

  /** Made when it is first needed, and shared with the fitted tables. */
  private final AtomicReference<List<List<Placed>>> grid;

  public Table(List<Integer> widths, int headerRows, List<List<Cell>> rows) {
    this(widths, headerRows, rows, new AtomicReference<>());
  }

  private Table(
      List<Integer> widths,
      int headerRows,
      List<List<Cell>> rows,
      AtomicReference<List<List<Placed>>> grid) {
    this.grid = grid;
    edges = new int[widths.size() + 1];
    for (int column = 0; column < widths.size(); column++) {
      edges[column + 1] = edges[column] + widths.get(column);
    }
    this.widths = widths;
    this.headerRows = headerRows;
    this.rows = rows;
  }

  /** Of the columns, in proportion to each other. */
  public List<Integer> widths() {
    return widths;
  }

  /** How many of the first rows are repeated on each page. */
  public int headerRows() {
    return headerRows;
  }

  public List<List<Cell>> rows() {
    return rows;
  }

  public static Builder of(int... widths) {
    return new Builder(Arrays.stream(widths).boxed().toList());
  }

  /** The share of the table's width that lies left of a column. */
  public float edge(int column) {
    return (float) edges[column] / edges[widths.size()];
  }

  /** The points that a figure needs on one line, also in a font with wide digits. */
  public static int room(Cell figure) {
    return (int)
            Math.ceil(figure.text().length() * (figure.bold() ? 0.68f : 0.62f) * Style.CELL_SIZE)
        + PADDING;
  }

  /** At that width, with its columns fitted to their content. No number is broken. */
  public Table fitted(float points) {
    return fitted.computeIfAbsent(
        points, key -> new Table(ColumnFitter.widths(this, points), headerRows, rows, grid));
  }

  /** With plain numbers, for a form that has another calculation behind it. */
  public Table asPrinted() {
    return new Table(
        widths,
        headerRows,
        rows.stream().map(row -> row.stream().map(Cell::asPrinted).toList()).toList());
  }

  /** Whether that row only names the line or the source that those beneath it belong to. */
  public boolean isBand(int row) {
    var cells = rows.get(row);
    return row >= headerRows
        && heads(row)
        && cells.get(0).columns() == widths.size()
        && !cells.get(0).isHead();
  }

  /** Whether that row heads those beneath it, and so ends no page. */
  public boolean heads(int row) {
    var first = rows.get(row).isEmpty() ? Cell.BLANK : rows.get(row).get(0);
    return first.bold() && first.columns() > 1 && first.rows() == 1;
  }

  /** For each row and column, the cell that covers it. */
  public List<List<Placed>> grid() {
    return requireNonNull(grid.updateAndGet(made -> made == null ? place() : made));
  }

  private List<List<Placed>> place() {
    var grid = new ArrayList<List<Placed>>();
    for (int row = 0; row < rows.size(); row++) {
      var line = new ArrayList<Placed>(widths.size());
      var cells = rows.get(row).iterator();
      while (line.size() < widths.size()) {
        var above = row == 0 ? null : grid.get(row - 1).get(line.size());
        if (above != null && above.row + above.cell.rows() > row) {
          line.add(above);
        } else if (!cells.hasNext()) {
          break;
        } else {
          var placed = new Placed(cells.next(), row, line.size());
          for (int covered = 0; covered < placed.cell.columns(); covered++) {
            line.add(placed);
          }
        }
      }
      if (line.size() != widths.size() || cells.hasNext()) {
        throw new IllegalStateException("this row does not fit its table: " + rows.get(row));
      }
      grid.add(line);
    }
    return Collections.unmodifiableList(grid);
  }

  /** Collects the rows, headers first. */
  public static final class Builder {
    private final List<Integer> widths;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final Map<Cell, Cell> texts = new HashMap<>();
    private int headerRows;

    private Builder(List<Integer> widths) {
      this.widths = widths;
    }

    public Builder header(String... headings) {
      return header(Arrays.stream(headings).map(Cell::head).toList());
    }

    public Builder header(List<Cell> cells) {
      headerRows++;
      return row(cells);
    }

    public Builder row(Cell... cells) {
      return row(List.of(cells));
    }

    public Builder row(List<Cell> cells) {
      var row = new Cell[cells.size()];
      Arrays.setAll(row, column -> shared(cells.get(column)));
      rows.add(List.of(row));
      return this;
    }

    /** A long table repeats a few names and units, and holds each of them once. */
    private Cell shared(Cell cell) {
      return cell.figure() == null ? texts.computeIfAbsent(cell, same -> same) : cell;
    }

    public Table build() {
      return new Table(widths, headerRows, List.copyOf(rows));
    }
  }
}

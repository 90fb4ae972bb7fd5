package dev.kilnledger.documents.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Fits a table's columns to what stands in them. It begins with the form's own proportions, and
 * moves width from one column to another as long as that saves lines.
 */
final class ColumnFitter {
  private static final int PADDING = 7;

  /** A column of text gives way down to three Chinese characters. */
  private static final int NARROWEST = 34;

  /** A text up to this wide, such as a unit, is not broken. */
  private static final int WIDEST_UNBROKEN = 62;

  /** Nor is a word up to this wide, such as a serial number. */
  private static final int WIDEST_WORD = 88;

  private static final double BOLD = 1.07;
  private static final int MOST_ROWS_WEIGHED = 150;
  private static final int[] STEPS = {128, 64, 32, 16, 8, 4, 2};
  private static final Pattern WORD = Pattern.compile("[\\x21-\\x7E&&[^/]]{2,}");

  /** In lines: a cell's own line beside a taller cell, and a point away from the form's width. */
  private static final double COST_OF_A_BREAK = 0.15;

  private static final double COST_OF_A_POINT = 0.004;

  /** A row of more lines than this looks squeezed, and each of them costs so much more. */
  private static final int LINES_OF_A_TOWER = 3;

  private static final double COST_OF_A_TOWER = 1;

  private final double[] own;
  private final double[] least;

  /** What each column needs for no cell of its own to be broken. */
  private final double[] most;

  private final List<List<Measured>> rows = new ArrayList<>();

  /** A cell that may have to be broken, with the width of each of its lines. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Measured(int column, int columns, int rows, double[] lines) {}

  private ColumnFitter(Table table, float points) {
    int columns = table.widths().size();
    own = new double[columns];
    least = new double[columns];
    most = new double[columns];
    var wanted = new double[columns];
    for (int column = 0; column < columns; column++) {
      own[column] = points * (table.edge(column + 1) - table.edge(column));
      wanted[column] = Math.max(Math.min(own[column], NARROWEST), own[column] / 3);
    }
    var grid = table.grid();
    int every = grid.size() / MOST_ROWS_WEIGHED + 1;
    for (int row = 0; row < grid.size(); row++) {
      var measured = new ArrayList<Measured>();
      for (int column = 0; column < columns; ) {
        var cell = grid.get(row).get(column).cell();
        if (cell.isNumber() && cell.columns() == 1) {
          least[column] =
              Math.max(least[column], width(cell.text()) * (cell.bold() ? BOLD : 1) + PADDING);
        } else if (!cell.isNumber() && row % every == 0 && !cell.text().isEmpty()) {
          var lines = cell.text().lines().toList();
          var widths = new double[lines.size()];
          boolean keptWhole =
              row >= table.headerRows() || lines.size() > 1 || cell.text().contains("*");
          for (int i = 0; i < widths.length; i++) {
            widths[i] = width(lines.get(i));
            if (cell.columns() == 1) {
              most[column] = Math.max(most[column], widths[i] + PADDING);
              wanted[column] = Math.max(wanted[column], keptWhole ? unbroken(lines.get(i)) : 0);
            }
          }
          measured.add(new Measured(column, cell.columns(), cell.rows(), widths));
        }
        column += cell.columns();
      }
      if (!measured.isEmpty()) {
        rows.add(measured);
      }
    }
    // Numbers come first. Where the page is too narrow, the texts share what they leave.
    Arrays.setAll(wanted, column -> Math.max(0, wanted[column] - least[column]));
    double share = Math.min(1, Math.max(0.5, (points - sum(least)) / Math.max(1, sum(wanted))));
    Arrays.setAll(least, column -> least[column] + share * wanted[column]);
  }

  /** In points. They add up to more than was given only where the numbers need it. */
  static List<Integer> widths(Table table, float points) {
    var fitter = new ColumnFitter(table, points);
    var widths = fitter.widened(points);
    for (int step : STEPS) {
      fitter.improve(widths, step);
    }
    return Arrays.stream(widths).mapToObj(width -> (int) Math.round(width)).toList();
  }

  /** The points that a line takes in a cell. */
  private static double width(String line) {
    return Style.CELL_SIZE * Style.ems(line);
  }

  private static double unbroken(String text) {
    double whole = width(text) + PADDING;
    if (whole <= WIDEST_UNBROKEN) {
      return whole;
    }
    double widest = 0;
    for (var words = WORD.matcher(text); words.find(); ) {
      double word = width(words.group()) + PADDING;
      widest = Math.max(widest, word <= WIDEST_WORD ? word : 0);
    }
    return widest;
  }

  /** The form's proportions, with each column that is too narrow widened at the others' cost. */
  private double[] widened(float points) {
    var spare = new double[own.length];
    Arrays.setAll(spare, column -> Math.max(0, own[column] - least[column]));
    double kept = Math.max(0, points - sum(least)) / Math.max(1, sum(spare));
    var widths = new double[own.length];
    Arrays.setAll(widths, column -> least[column] + kept * spare[column]);
    return widths;
  }

  private void improve(double[] widths, int step) {
    double best = cost(widths);
    for (double before = Double.MAX_VALUE; best < before; ) {
      before = best;
      for (int to = 0; to < widths.length; to++) {
        var moved = gathered(widths, to, step);
        double cost = cost(moved);
        if (cost < best - COST_OF_A_POINT) {
          best = cost;
          System.arraycopy(moved, 0, widths, 0, widths.length);
        }
      }
      for (int from = 0; from < widths.length; from++) {
        for (int to = 0; to < widths.length && widths[from] - step >= least[from]; to++) {
          var moved = widths.clone();
          moved[from] -= step;
          moved[to] += step;
          double cost = cost(moved);
          if (cost < best - COST_OF_A_POINT) {
            best = cost;
            System.arraycopy(moved, 0, widths, 0, widths.length);
          }
        }
      }
    }
  }

  /** With one column widened from what all the others leave empty, which none could give alone. */
  private double[] gathered(double[] widths, int to, int step) {
    var empty = new double[widths.length];
    Arrays.setAll(
        empty,
        from -> from == to ? 0 : Math.max(0, widths[from] - Math.max(least[from], most[from])));
    double all = sum(empty);
    double share = Math.min(1, step / Math.max(1, all));
    var moved = new double[widths.length];
    Arrays.setAll(moved, from -> widths[from] + share * (from == to ? all : -empty[from]));
    return moved;
  }

  private double cost(double[] widths) {
    double cost = 0;
    for (int column = 0; column < widths.length; column++) {
      cost += COST_OF_A_POINT * Math.abs(widths[column] - own[column]);
    }
    for (var row : rows) {
      double tallest = 1;
      for (var cell : row) {
        double lines = lines(cell, widths) / cell.rows;
        tallest = Math.max(tallest, lines);
        cost += COST_OF_A_BREAK * lines;
      }
      cost += tallest + COST_OF_A_TOWER * Math.max(0, tallest - LINES_OF_A_TOWER);
    }
    return cost;
  }

  private static double lines(Measured cell, double[] widths) {
    double room = -PADDING;
    for (int i = 0; i < cell.columns; i++) {
      room += widths[cell.column + i];
    }
    double lines = 0;
    for (double line : cell.lines) {
      lines += line <= room ? 1 : Math.ceil(line / inWholeCharacters(room));
    }
    return lines;
  }

  private static double inWholeCharacters(double room) {
    return Math.max(1, Math.floor(room / Style.CELL_SIZE)) * Style.CELL_SIZE;
  }

  private static double sum(double[] numbers) {
    return Arrays.stream(numbers).sum();
  }
}

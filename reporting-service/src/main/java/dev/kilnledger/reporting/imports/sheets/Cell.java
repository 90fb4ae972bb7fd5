package dev.kilnledger.reporting.imports.sheets;

/**
 * A cell that holds something.
 *
 * @param text a number as the decimal that was typed, a percentage with its sign, a date in ISO
 *     form
 * @param copy whether it only lies under a merged cell, whose content it repeats
 */
public record Cell(int column, Kind kind, String text, boolean copy) {
  /** How the file stores it. In a text file all is text. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE,
    /** A formula that was saved without its result. */
    UNCALCULATED
  }

  public static Cell text(int column, String text) {
    return new Cell(column, Kind.TEXT, text, false);
  }
}

package dev.kilnledger.documents.xlsx;

import dev.kilnledger.contracts.Abandonment;
import dev.kilnledger.documents.ooxml.XmlOutput;
import dev.kilnledger.ledger.notes.Ref;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet as XML: from the top down, and each from left to right. */
final class SheetRows {
  private final XmlOutput out;
  private int row;

  SheetRows(XmlOutput out) {
    this.out = out;
  }

  /** Counted from 0. Its height is in points, or else the usual one. */
  void begin(int index, @Nullable String height) {
    Abandonment.check();
    row = index + 1;
    out.markup("<row r=\"").number(row);
    if (height != null) {
      out.markup("\" customHeight=\"1\" ht=\"").markup(height);
    }
    out.markup("\">");
  }

  void end() {
    out.markup("</row>");
  }

  /** The text has been made fit for a cell. */
  void text(int column, int style, String text) {
    open(column, style);
    if (text.isEmpty()) {
      out.markup("\"/>");
      return;
    }
    boolean padded = text.charAt(0) <= ' ' || text.charAt(text.length() - 1) <= ' ';
    out.markup("\" t=\"inlineStr\"><is>")
        .markup(padded ? "<t xml:space=\"preserve\">" : "<t>")
        .text(text)
        .markup("</t></is></c>");
  }

  void number(int column, int style, @Nullable String formula, double value) {
    open(column, style);
    out.markup("\">");
    if (formula != null) {
      out.markup("<f>").text(formula).markup("</f>");
    }
    out.markup("<v>").markup(Double.toString(value)).markup("</v></c>");
  }

  private void open(int column, int style) {
    out.markup("<c r=\"").markup(Ref.letters(column)).number(row);
    if (style != 0) {
      out.markup("\" s=\"").number(style);
    }
  }
}

package dev.kilnledger.ledger.tables;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.ledger.notes.Ref;
import dev.kilnledger.ledger.sheets.SheetCell;
import dev.kilnledger.ledger.words.Clue;
import dev.kilnledger.ledger.words.Period;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A cell with a value, and all that its row, its column and its titles say of it.
 *
 * @param units those stated for it by its column, its row or a column of units
 * @param tableUnits those stated for the whole table, which count where there is no other
 * @param agrees for a sum, whether the cells beside or above it add up to it
 */
public record LabelledCell(
    Ref ref,
    SheetCell cell,
    Clue clue,
    List<String> units,
    List<String> tableUnits,
    Source source,
    boolean agrees,
    Heading heading) {

  public LabelledCell in(Period period) {
    return new LabelledCell(ref, cell, clue.in(period), units, tableUnits, source, agrees, heading);
  }

  /** With another meaning. The clue's unit, if it has one, replaces those that were stated. */
  public LabelledCell as(Clue other) {
    var own = other.unit().isEmpty() ? units : List.of(other.unit());
    return new LabelledCell(ref, cell, other.inUnit(""), own, tableUnits, source, agrees, heading);
  }

  public LabelledCell holding(BigDecimal value) {
    var unit = Numbers.parse(cell.text()).map(Numbers.Stated::unit).orElse("");
    var text = (value.toPlainString() + " " + unit).strip();
    return new LabelledCell(
        ref, cell.withText(text), clue, units, tableUnits, source, false, heading);
  }

  /** As one of several amounts that add up. */
  public LabelledCell ofPart(String part) {
    var own = source.part().isEmpty() ? part : source.part() + "/" + part;
    var other =
        new Source(
            own,
            source.supplier(),
            source.tests(),
            source.laboratory(),
            source.report(),
            source.above());
    return new LabelledCell(ref, cell, clue, units, tableUnits, other, agrees, heading);
  }

  /** A value without one is the year's. */
  public Period period() {
    return requireNonNullElse(clue.period(), Period.YEAR);
  }

  public Optional<BigDecimal> number() {
    return Numbers.parse(cell.text()).map(Numbers.Stated::value);
  }

  /**
   * The words by which a value is found again in another file. None of them is a date.
   *
   * @param table the headings of its table, after what the titles say of item, unit and line
   * @param caption the sheet's name and the titles, as they stand
   * @param subject the item that the titles name
   * @param dates the heading of the column of dates
   * @param row the workshop or the meter that its row names
   */
  public record Heading(
      String table,
      String caption,
      String subject,
      String dates,
      String column,
      String row,
      Use use) {}

  /** How far the words around a value are known. */
  public enum Use {
    KNOWN,
    /** Its table was found by its shape alone. */
    UNKNOWN_TABLE,
    UNKNOWN_COLUMN,
    /** A meter's index, or its multiplier. */
    METER
  }

  public LabelledCell at(String place) {
    return new LabelledCell(ref, cell, clue.at(place), units, tableUnits, source, agrees, heading);
  }

  /**
   * What a row says of where its values come from.
   *
   * @param part tells apart the rows that add up within a month: a workshop, a shift, a batch
   * @param supplier tells apart rows too, but is no user of what they list
   * @param tests whether the table lists tested batches, whose amounts are not consumption
   * @param above for a row that begins with 其中, the name in the row that it is a part of
   */
  public record Source(
      String part,
      String supplier,
      boolean tests,
      String laboratory,
      String report,
      String above) {}
}

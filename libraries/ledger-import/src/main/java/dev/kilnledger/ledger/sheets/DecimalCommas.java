package dev.kilnledger.ledger.sheets;

import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Semicolons often go with a decimal comma, and then 21,317 is not a number of thousands. */
public final class DecimalCommas {
  private static final Pattern WITH_COMMA =
      Pattern.compile("-?(?:\\d+|[1-9]\\d{0,2}(?:[. \\u00A0\\u202F]\\d{3}){1,5}),\\d+ ?%?");
  private static final Pattern WITH_POINT = Pattern.compile("-?[\\d,]+\\.\\d+ ?%?");
  private static final Pattern EITHER_WAY = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}(?:\\.\\d{3}){1,5}");
  private static final Pattern MONTH = Pattern.compile("20\\d\\d\\.(?:0?[1-9]|1[0-2])");

  private DecimalCommas() {}

  /** With decimal points, if its numbers show that the comma is the mark. A doubt is marked. */
  static Sheet settled(Sheet sheet) {
    boolean surelyComma = false;
    boolean surelyPoint = false;
    boolean anyPoint = false;
    for (var row : sheet.rows()) {
      for (var cell : row.cells()) {
        boolean sure = !EITHER_WAY.matcher(cell.text()).matches();
        boolean point =
            WITH_POINT.matcher(cell.text()).matches() && !MONTH.matcher(cell.text()).matches();
        surelyComma |= sure && hasComma(cell);
        surelyPoint |= sure && point;
        anyPoint |= point;
      }
    }
    if (surelyComma && !anyPoint) {
      return changed(sheet, cell -> cell.withText(pointed(cell.text())));
    }
    return surelyPoint
        ? sheet
        : changed(
            sheet,
            cell ->
                new SheetCell(
                    cell.column(), cell.kind(), cell.text(), false, SheetCell.Look.DOUBTFUL_COMMA));
  }

  /** Whether several of its numbers can only have a decimal comma, and fewer a decimal point. */
  public static boolean prevail(Sheet sheet) {
    long commas = sure(sheet, ',', WITH_COMMA);
    return commas > 1 && commas > sure(sheet, '.', WITH_POINT);
  }

  private static long sure(Sheet sheet, char mark, Pattern number) {
    long count = 0;
    for (var row : sheet.rows()) {
      for (var cell : row.cells()) {
        var text = cell.text();
        if (text.indexOf(mark) >= 0
            && number.matcher(text).matches()
            && !EITHER_WAY.matcher(text).matches()
            && !MONTH.matcher(text).matches()) {
          count++;
        }
      }
    }
    return count;
  }

  /** Whether it is another number where the comma marks decimals, and so the point thousands. */
  public static boolean concerns(SheetCell cell) {
    return cell.kind() == SheetCell.Kind.TEXT
        && (hasComma(cell) || GROUPED.matcher(cell.text()).matches());
  }

  public static String pointed(String number) {
    return number.replaceAll("[^-\\d,%]", "").replace(',', '.');
  }

  private static Sheet changed(Sheet sheet, UnaryOperator<SheetCell> change) {
    return sheet.withCells((row, cell) -> hasComma(cell) ? change.apply(cell) : cell);
  }

  private static boolean hasComma(SheetCell cell) {
    return cell.text().contains(",") && WITH_COMMA.matcher(cell.text()).matches();
  }
}

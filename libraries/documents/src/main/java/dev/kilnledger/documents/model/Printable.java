package dev.kilnledger.documents.model;

import dev.kilnledger.figures.Unit;
import java.util.Locale;
import java.util.regex.Pattern;

/** Users' text, made fit for a page. */
public final class Printable {
  private static final Pattern LINE_BREAK = Pattern.compile("\\r\\n?|[\\u2028\\u2029\\u0085]");
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]");

  /** Excel reads this shape as an escaped character, unless its first one is escaped itself. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

  private static final Pattern UNIT_OR_FORMULA =
      Pattern.compile(
          "(?:(?<![A-Za-z\\d_-])|(?=\\())(?:1e4[A-Za-z]+[23]?|N?m[23]|(?:t|kg)?CO2e?|(?:[A-Z][a-z]?2?){1,2}CO3|\\(CO3\\)2)(?![A-Za-z\\d_-])");

  private Printable() {}

  /** A control character, which XML cannot hold and a page cannot show, becomes its code. */
  public static String of(String text) {
    if (isOrdinary(text)) {
      return text;
    }
    var plain = LINE_BREAK.matcher(text).replaceAll("\n").replace('\t', ' ');
    return UNPRINTABLE.matcher(plain).replaceAll(match -> code(match.group().codePointAt(0)));
  }

  /** Nearly every text is, and a large report has a hundred thousand. */
  private static boolean isOrdinary(String text) {
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if ((Character.isISOControl(next) && next != '\n')
          || Character.isSurrogate(next)
          || (next >= 0x2028 && next <= 0x2069)
          || next >= 0xFFFE) {
        return false;
      }
    }
    return true;
  }

  /** The same, for a cell of a workbook. */
  public static String inCell(String text) {
    return text.contains("_x") ? ESCAPE.matcher(of(text)).replaceAll("_x005F_") : of(text);
  }

  /** Stands for a character that cannot be shown, so that it is not lost in silence. */
  public static String code(int codePoint) {
    return String.format(Locale.ROOT, "[U+%04X]", codePoint);
  }

  /** A sentence of the suite's own, with its units and formulas as the standards print them. */
  public static String sentence(String words) {
    if (!words.contains("2") && !words.contains("3") && !words.contains("1e4")) {
      return words;
    }
    return UNIT_OR_FORMULA
        .matcher(words)
        .replaceAll(
            found ->
                found.group().contains("CO3")
                    ? found.group().replace('2', '₂').replace('3', '₃')
                    : unit(found.group()));
  }

  /** A name, with subscripts if it has a carbonate's formula in it. */
  public static String name(String name) {
    return name.contains("CO3") ? sentence(name) : name;
  }

  /** A unit as the standards print it. */
  public static String unit(Unit unit) {
    return unit.equals(Unit.ONE) ? "" : unit(unit.symbol());
  }

  public static String unit(String symbol) {
    return symbol
        .replace("1e4", "10⁴")
        .replace("m3", "m³")
        .replace("m2", "m²")
        .replace("CO2", "CO₂");
  }
}

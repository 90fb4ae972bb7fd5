package dev.kilnledger.system.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/**
 * Evaluates a workbook's formulas in IEEE doubles, forgiving nothing and reading no stored value.
 */
final class PlainDoubles {
  private static final Pattern TOKEN =
      Pattern.compile("(?:'[^']+'!)?[A-Z]+\\d+(?::[A-Z]+\\d+)?|[A-Z]+\\(|[\\d.]+|.");

  private final boolean guarded;
  private final Map<Cell, Double> known = new HashMap<>();

  /** Without guards, a ROUND to more than no places does nothing. */
  PlainDoubles(boolean guarded) {
    this.guarded = guarded;
  }

  double value(Cell cell) {
    if (cell.getCellType() != CellType.FORMULA) {
      return cell.getNumericCellValue();
    }
    if (!known.containsKey(cell)) {
      var tokens = new ArrayDeque<String>();
      TOKEN.matcher(cell.getCellFormula()).results().forEach(token -> tokens.add(token.group()));
      known.put(cell, comparison(tokens, cell.getSheet()));
      assertThat(tokens).as(cell.getCellFormula()).isEmpty();
    }
    return known.get(cell);
  }

  private double comparison(Deque<String> tokens, Sheet sheet) {
    double left = sum(tokens, sheet);
    if (take(tokens, "=")) {
      return left == sum(tokens, sheet) ? 1 : 0;
    }
    return left;
  }

  private double sum(Deque<String> tokens, Sheet sheet) {
    double sum = product(tokens, sheet);
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      sum += (tokens.remove().equals("+") ? 1 : -1) * product(tokens, sheet);
    }
    return sum;
  }

  private double product(Deque<String> tokens, Sheet sheet) {
    double product = atom(tokens, sheet);
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      product =
          tokens.remove().equals("*")
              ? product * atom(tokens, sheet)
              : product / atom(tokens, sheet);
    }
    return product;
  }

  private double atom(Deque<String> tokens, Sheet sheet) {
    var token = tokens.remove();
    if (token.equals("-")) {
      return -atom(tokens, sheet);
    }
    if (!token.endsWith("(")) {
      return Character.isDigit(token.charAt(0)) ? Double.parseDouble(token) : cells(token, sheet);
    }
    var arguments = new ArrayList<Double>();
    do {
      arguments.add(comparison(tokens, sheet));
    } while (take(tokens, ","));
    assertThat(tokens.remove()).isEqualTo(")");
    return call(token, arguments);
  }

  private double call(String function, List<Double> arguments) {
    double first = arguments.get(0);
    return switch (function) {
      case "(", "SUM(" -> fold(arguments, Double::sum);
      case "MAX(" -> fold(arguments, Math::max);
      case "IF(" -> arguments.get(first != 0 ? 1 : 2);
      case "ROUND(", "ROUNDUP(" -> {
        double scale = Math.pow(10, arguments.get(1));
        double size = Math.abs(first) * scale;
        double rounded = function.equals("ROUND(") ? Math.floor(size + 0.5) : Math.ceil(size);
        yield scale > 1 && !guarded ? first : Math.signum(first) * rounded / scale;
      }
      default -> throw new AssertionError(function + " is no common function");
    };
  }

  /** One cell, or the sum of a range: ranges stand only in SUM. */
  private double cells(String reference, Sheet own) {
    int mark = reference.indexOf('!');
    var sheet = mark < 0 ? own : own.getWorkbook().getSheet(reference.substring(1, mark - 1));
    double sum = 0;
    for (var address : CellRangeAddress.valueOf(reference.substring(mark + 1))) {
      sum += value(sheet.getRow(address.getRow()).getCell(address.getColumn()));
    }
    return sum;
  }

  private static double fold(List<Double> values, DoubleBinaryOperator operator) {
    return values.stream().mapToDouble(Double::doubleValue).reduce(operator).orElseThrow();
  }

  private static boolean take(Deque<String> tokens, String token) {
    return token.equals(tokens.peek()) && tokens.remove() != null;
  }
}

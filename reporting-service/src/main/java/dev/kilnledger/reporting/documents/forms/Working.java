package dev.kilnledger.reporting.documents.forms;

import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Citations;
import dev.kilnledger.documents.model.FigureWording;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Operator;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One printed figure written out, down to other printed figures, months, inputs and factors. */
public final class Working {
  private static final int MOST_TERMS_IN_WORDS = 4;
  private static final int MOST_TERMS = 40;
  private static final int MOST_STEPS = 200;
  private static final int MOST_SOURCES = 4;

  private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+…?");

  private static final String NOTHING = "无此项";

  /** How the terms of a sum over months, batches or shares differ. */
  private static final Pattern COUNTED = Pattern.compile("(?:第\\d+(?=[批项])|(?<![\\d.])\\d+(?=月))");

  private static final Pattern SIGMA = Pattern.compile("Σ(?:\\S+|\\([^()]+\\))");

  private static final Pattern BETWEEN_CLAUSES = Pattern.compile(", (?!\\()");
  private static final Pattern MONTH_RECORD = Pattern.compile("月度记录 第(\\d+)条 ");
  private static final Pattern BATCH = Pattern.compile("批次 第(\\d+)条 ");
  private static final Pattern SHARE = Pattern.compile("分摊 第(\\d+)条 ");
  private static final Pattern NEEDLESS = Pattern.compile("购销存 |(?<=\\p{IsHan}) (?=\\p{IsHan})");

  private final Figure root;
  private final List<String> titlesOfRoot;

  /** The root, and what it only rounds or renames. */
  private final Set<Figure> own;

  private final Set<Figure> printed;
  private final ResultIndex ledger;
  private final Set<String> clauses = new TreeSet<>();
  private final Set<String> sources = new LinkedHashSet<>();
  private final Set<String> editions = new LinkedHashSet<>();
  private final List<String> outerTitles = new ArrayList<>();
  private int steps;
  private String words = "";
  private String numbers = "";

  /** A part of the formula in words and in numbers. A loose one needs brackets in a product. */
  private record Term(String words, String numbers, boolean loose) {
    Term bracketed() {
      return loose ? inBrackets() : this;
    }

    /** A sum that is written with Σ needs none in words. */
    Term inBrackets() {
      var inside = around("(", ")");
      return SIGMA.matcher(words).matches() ? new Term(words, inside.numbers, false) : inside;
    }

    Term around(String before, String after) {
      return new Term(before + words + after, before + numbers + after, false);
    }
  }

  private Working(Figure root, Set<Figure> printed, ResultIndex ledger) {
    this.root = root;
    titlesOfRoot = List.of(FigureWording.owner(root, ledger).split(" / ", -1));
    this.own = unrounded(root).collect(Collectors.toSet());
    this.printed = printed;
    this.ledger = ledger;
  }

  public static Working of(Figure figure, Set<Figure> printed, ResultIndex ledger) {
    var working = new Working(figure, printed, ledger);
    var term = working.term(figure);
    working.words = isAbsent(figure) ? NOTHING : working.withoutCommonTitle(term.words());
    working.numbers = term.numbers().replace(" + -", " − ");
    return working;
  }

  /** A figure, and in turn each that it only rounds or renames. */
  public static Stream<Figure> unrounded(Figure figure) {
    return FigureWording.beneath(figure).equals(figure)
        ? Stream.of(figure)
        : Stream.concat(Stream.of(figure), unrounded(figure.origin().operands().get(0)));
  }

  /** In words, and then in numbers. */
  public String formula() {
    return words + (NUMBER.matcher(numbers).matches() ? " = " : "\n= ") + numbers;
  }

  public String numbers() {
    return numbers;
  }

  public Set<String> clauses() {
    return clauses;
  }

  /** The documents of its factors. */
  public Set<String> documents() {
    return editions;
  }

  /** The first few of its other sources. */
  public List<String> sources() {
    var all = new ArrayList<String>();
    sources.stream().limit(MOST_SOURCES).forEach(all::add);
    if (sources.size() > MOST_SOURCES) {
      all.add("等" + sources.size() + "项");
    }
    return all;
  }

  private Term term(Figure figure) {
    var caption = figure.caption();
    if (!(figure.origin() instanceof Origin.Operation operation)) {
      return leaf(figure, figure);
    }
    boolean monthly = caption != null && caption.name().contains("month[");
    if (!own.contains(figure) && (printed.contains(figure) || monthly || ++steps > MOST_STEPS)) {
      if (monthly) {
        sources.add("月度数据");
      }
      return new Term(name(figure), number(figure), false);
    }
    if (caption != null && caption.clause() != null) {
      BETWEEN_CLAUSES.splitAsStream(caption.clause()).forEach(clauses::add);
    }
    if (isAbsent(figure)) {
      return new Term("0", "0", false);
    }
    var operands = operation.operands();
    if (operation.operator() == Operator.SAME
        && !(operands.get(0).origin() instanceof Origin.Operation)) {
      return leaf(operands.get(0), figure);
    }
    if (operation.operator().rounds() && figure.value().equals(operands.get(0).value())) {
      return term(operands.get(0));
    }
    return switch (operation.operator()) {
      case SUM -> sum(operands);
      case DIFFERENCE ->
          isAbsent(operands.get(1))
              ? term(operands.get(0))
              : join(term(operands.get(0)), " − ", term(operands.get(1)).bracketed(), true);
      case PRODUCT ->
          operands.stream()
              .map(operand -> term(operand).bracketed())
              .reduce((a, b) -> join(a, " × ", b, false))
              .orElseThrow();
      case QUOTIENT, QUOTIENT_OR_ZERO -> quotient(operands.get(0), operands.get(1));
      case HIGHEST -> list(operands, ", ").around("最大值(", ")");
      case ROUND_HALF_UP -> term(operands.get(0)).around("四舍五入(", ", " + operation.places() + "位)");
      case ROUND_UP -> term(operands.get(0)).around("向上取整(", ")");
      case SAME -> term(operands.get(0));
      case INSTEAD -> {
        operands.stream().skip(1).forEach(unused -> sources.add("未采用：" + number(unused)));
        yield term(operands.get(0));
      }
    };
  }

  /** Without the terms that the plant does not have. */
  private Term sum(List<Figure> operands) {
    var terms =
        operands.stream()
            .filter(operand -> printed.contains(operand) || !isAbsent(operand))
            .toList();
    return list(terms, " + ");
  }

  /** Whether it is a sum of nothing, or a share of one. */
  private static boolean isAbsent(Figure figure) {
    if (!figure.value().isZero()
        || !(FigureWording.beneath(figure).origin() instanceof Origin.Operation operation)) {
      return false;
    }
    var operands = operation.operands();
    return switch (operation.operator()) {
      case SUM -> operands.stream().allMatch(Working::isAbsent);
      case PRODUCT -> operands.stream().anyMatch(Working::isAbsent);
      case QUOTIENT, QUOTIENT_OR_ZERO -> isAbsent(operands.get(0));
      default -> false;
    };
  }

  private Term quotient(Figure dividend, Figure divisor) {
    if (divisor.value().isZero()) {
      return new Term(NOTHING, "0", false);
    }
    var above = term(dividend).bracketed();
    if (divisor.origin() instanceof Origin.Constant
        && divisor.unit().equals(Unit.PERCENT)
        && divisor.value().equals(Fraction.of(100))) {
      return new Term(above.words(), above.numbers() + "%", false);
    }
    var below = term(divisor);
    boolean compound =
        below.loose() || below.numbers().contains(" × ") || below.numbers().contains(" ÷ ");
    return join(above, " ÷ ", compound ? below.inBrackets() : below, false);
  }

  private Term leaf(Figure leaf, Figure named) {
    if (leaf.origin() instanceof Origin.Constant && named.caption() == null) {
      if (leaf.value().decimal().isEmpty()) {
        var ratio = FigureWording.constant(leaf);
        return new Term(ratio, ratio, false).around("(", ")");
      }
      if (leaf.equals(FigureWording.beneath(root))) {
        return new Term(FigureWording.source(leaf), number(leaf), false);
      }
      boolean converts = FigureWording.source(leaf).startsWith(Citations.CONVERSION);
      return new Term(converts ? "换算系数" : number(leaf), number(leaf), false);
    }
    (leaf.origin() instanceof Origin.Factor ? editions : sources).add(FigureWording.source(leaf));
    return new Term(name(named.caption() == null ? leaf : named), number(leaf), false);
  }

  private Term list(List<Figure> operands, String between) {
    var terms = operands.stream().limit(MOST_TERMS).map(this::term).toList();
    if (operands.size() == 1) {
      return terms.get(0);
    }
    var rest = between + "…（共" + operands.size() + "项）";
    boolean many = operands.size() > MOST_TERMS_IN_WORDS;
    var alike =
        terms.stream()
            .map(term -> COUNTED.matcher(term.words()).replaceAll("各"))
            .distinct()
            .toList();
    return new Term(
        alike.size() == 1 && !alike.get(0).equals(terms.get(0).words())
            ? ofEach(alike.get(0).replace("各项月度", "各月"), between)
            : terms.stream()
                    .limit(many ? 2 : MOST_TERMS_IN_WORDS)
                    .map(Term::words)
                    .collect(Collectors.joining(between))
                + (many ? rest : ""),
        terms.stream().map(Term::numbers).collect(Collectors.joining(between))
            + (operands.size() > MOST_TERMS ? rest : ""),
        true);
  }

  private static String ofEach(String term, String between) {
    return between.equals(" + ") ? "Σ" + (term.contains(" ") ? "(" + term + ")" : term) : term;
  }

  private static Term join(Term left, String sign, Term right, boolean loose) {
    return new Term(
        left.words() + sign + right.words(), left.numbers() + sign + right.numbers(), loose);
  }

  /** With as much of its entries' titles as tells it from the figure that is being explained. */
  private String name(Figure figure) {
    var titles =
        Stream.of(FigureWording.owner(figure, ledger).split(" / ", -1))
            .filter(step -> !titlesOfRoot.contains(step))
            .toList();
    outerTitles.add(titles.size() > 1 ? titles.get(0) : "");
    var title = String.join("", titles);
    var label = label(figure, ledger);
    boolean repeats = label.length() > 2 && title.endsWith(label.substring(0, 2));
    return title + (repeats ? label.substring(2) : label);
  }

  /** Where all its terms lie in one part of the plant, they need not each say so. */
  private String withoutCommonTitle(String formula) {
    return Set.copyOf(outerTitles).size() == 1 ? formula.replace(outerTitles.get(0), "") : formula;
  }

  /** What a figure is called in a formula, and in the row that explains it. */
  public static String label(Figure figure, ResultIndex ledger) {
    var label = FigureWording.label(figure, ledger);
    if (figure.caption() == null && figure.origin() instanceof Origin.Factor) {
      return (figure.unit().symbol().startsWith("tC/") ? "单位热值含碳量" : "") + label;
    }
    var words = label.replace("（填报值）", "");
    if (!words.contains(" ")) {
      return words;
    }
    words = MONTH_RECORD.matcher(words).replaceFirst("第$1项月度");
    words = BATCH.matcher(words).replaceFirst("第$1批");
    words = SHARE.matcher(words).replaceFirst("第$1项分摊");
    return NEEDLESS.matcher(words).replaceAll("");
  }

  private static String number(Figure figure) {
    var shown = Cell.shown(figure);
    return shown.toPlainString() + (Fraction.of(shown).equals(figure.value()) ? "" : "…");
  }
}

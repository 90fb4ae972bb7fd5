package dev.kilnledger.reporting.documents.forms.chongqing;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.messages.results.GridFactorUsed;
import dev.kilnledger.messages.trace.TraceEntry;
import dev.kilnledger.messages.trace.Variable;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.documents.forms.chongqing.ChongqingParticulars.UsualSources;
import dev.kilnledger.reporting.documents.model.Cell;
import dev.kilnledger.reporting.documents.model.Ledger;
import dev.kilnledger.reporting.documents.model.Printable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The five cells of a row of table 1.3: value, unit, how obtained, source, change of source. */
final class ValueCells {
  /** The guide's own form need not spell out the guide's title in every row. */
  private static final Pattern GUIDE = Pattern.compile("^重庆市陶瓷[^（]*指南（\\d+）\\s*");

  private final @Nullable GridFactorUsed gridFactor;
  private final UsualSources usual;
  private final Ledger ledger;
  private final Gaps gaps;

  ValueCells(
      @Nullable GridFactorUsed gridFactor, @Nullable UsualSources usual, Ledger ledger, Gaps gaps) {
    this.gridFactor = gridFactor;
    this.usual = requireNonNullElse(usual, UsualSources.NONE);
    this.ledger = ledger;
    this.gaps = gaps;
  }

  static List<Cell> words(@Nullable String words) {
    return List.of(Cell.centred(words), Cell.BLANK, Cell.BLANK, Cell.BLANK, Cell.BLANK);
  }

  static List<Cell> calculated(Figure figure) {
    return cells(figure, Sources.CALCULATED, "", "");
  }

  /**
   * A parameter of an entry.
   *
   * @param kind the field of {@link UsualSources} that stands in for a source of its own
   */
  List<Cell> parameter(String entry, String field, String kind) {
    var figure = ledger.find(entry, "reported/" + field).orElse(null);
    if (figure == null) {
      return words(null);
    }
    return sourced(figure, ledger.variable(entry, field).stream().toList(), kind);
  }

  /** The sum of four rounded rows is not rounded again, but is printed to their places. */
  List<Cell> electricity(String electricity) {
    var cells = new ArrayList<>(calculated(ledger.get(electricity, "reported/consumed")));
    int places = ledger.get(electricity, "reported/grid").places().orElseThrow();
    cells.set(0, Cell.of(cells.get(0).figure(), places));
    return cells;
  }

  List<Cell> electricityFactor(String electricity) {
    var source = gridFactor == null ? "" : Sources.gridFactor(gridFactor);
    return cells(ledger.get(electricity, "reported/factor"), Sources.CALCULATED, source, "");
  }

  List<Cell> heat(String line) {
    return sourced(ledger.get(line, "heat/reported/consumed"), variables(line, "amount"), "heat");
  }

  /** Weighted from each supply of heat, so each is named with its own factor. */
  List<Cell> heatFactor(String line) {
    var variables = variables(line, "factor");
    var sources = new LinkedHashSet<String>();
    for (var supply : supplies(line)) {
      var factor = ledger.get(supply.name(), "factor");
      var stated = ledger.variable(supply.name(), "factor").flatMap(Sources::stated);
      sources.add(
          supply.title().zh()
              + " "
              + factor.value().shortened(4).toPlainString()
              + stated.map(words -> "（" + words + "）").orElse(""));
    }
    return cells(
        ledger.get(line, "heat/reported/factor"),
        sources.size() == 1 ? obtained(variables) : Sources.CALCULATED,
        String.join("；", sources),
        changes(variables));
  }

  private List<TraceEntry> supplies(String line) {
    return ledger.entries(line, "heat").stream()
        .filter(entry -> ledger.find(entry.name(), "amount").isPresent())
        .toList();
  }

  private List<Variable> variables(String line, String field) {
    return supplies(line).stream()
        .flatMap(supply -> ledger.variable(supply.name(), field).stream())
        .toList();
  }

  private List<Cell> sourced(Figure figure, List<Variable> variables, String kind) {
    var obtained = obtained(variables);
    var source = joined(variables.stream().map(Sources::stated));
    if (obtained.equals(Sources.DEFAULT)) {
      source = GUIDE.matcher(Sources.cited(figure).orElse(source)).replaceFirst("核算指南");
    } else if (source.isEmpty() && figure.value().isZero()) {
      obtained = "—";
    } else if (source.isEmpty()) {
      source = requireNonNullElse(gaps.need(usual(kind), "/dataSources/" + kind), "");
    }
    return cells(figure, obtained, source, changes(variables));
  }

  private @Nullable String usual(String kind) {
    return switch (kind) {
      case "output" -> usual.output();
      case "fuelConsumption" -> usual.fuelConsumption();
      case "fuelTests" -> usual.fuelTests();
      case "electricity" -> usual.electricity();
      case "heat" -> usual.heat();
      case "materialConsumption" -> usual.materialConsumption();
      case "materialUtilisation" -> usual.materialUtilisation();
      case "materialTests" -> usual.materialTests();
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private static String obtained(List<Variable> variables) {
    var ways = variables.stream().map(Sources::obtained).distinct().toList();
    return ways.size() == 1 ? ways.get(0) : Sources.CALCULATED;
  }

  private static String changes(List<Variable> variables) {
    return joined(variables.stream().map(Sources::change));
  }

  private static String joined(Stream<Optional<String>> words) {
    return words.flatMap(Optional::stream).distinct().collect(Collectors.joining("；"));
  }

  private static List<Cell> cells(Figure figure, String obtained, String source, String change) {
    return List.of(
        Cell.of(figure),
        Cell.centred(Printable.unit(figure.unit())),
        Cell.centred(obtained),
        Cell.text(source),
        Cell.text(change));
  }
}

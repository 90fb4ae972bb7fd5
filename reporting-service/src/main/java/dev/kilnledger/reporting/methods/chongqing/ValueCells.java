package dev.kilnledger.reporting.methods.chongqing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.documents.forms.SupportingFile;
import dev.kilnledger.reporting.methods.chongqing.ChongqingParticulars.UsualSources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The five cells of a row of table 1.3: value, unit, how obtained, source, change of source. */
final class ValueCells {
  /**
   * The guide's own form need not spell out the guide's title in every row, nor the books behind
   * its table.
   */
  private static final Pattern GUIDE = Pattern.compile("^重庆市陶瓷[^（]*指南（\\d+）\\s*");

  private static final int FACTOR_PLACES = 4;

  private final ReportInput input;
  private final UsualSources usual;
  private final ResultIndex ledger;
  private final Gaps gaps;

  ValueCells(ReportInput input, @Nullable UsualSources usual, ResultIndex ledger, Gaps gaps) {
    this.input = input;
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
    var facts = ledger.entry(entry).map(TraceEntry::facts).orElse(Map.of());
    if ("false".equals(facts.get("counted")) && figure.value().isZero()) {
      return words(Cell.DASH.text());
    }
    // A line's part of a shared system has the sources of the whole.
    var own = facts.containsKey("shared") ? entry.substring(entry.indexOf('/') + 1) : entry;
    var variables = ledger.variable(own, field).stream().toList();
    boolean split = !own.equals(entry) && field.equals("consumption");
    return sourced(figure, split ? Sources.CALCULATED : obtained(variables), variables, kind);
  }

  /** One of the four kinds of power, which may take in parts of shared systems. */
  List<Cell> power(String electricity, String field) {
    var figure = ledger.get(electricity, "reported/" + field);
    return summed(figure, electricity, field, "electricity");
  }

  /** The sum of four rounded rows is not rounded again, but is printed to their places. */
  List<Cell> electricity(String electricity) {
    var cells = new ArrayList<>(calculated(ledger.get(electricity, "reported/consumed")));
    int places = ledger.get(electricity, "reported/grid").places().orElseThrow();
    cells.set(0, Cell.of(cells.get(0).figure(), places));
    return cells;
  }

  List<Cell> electricityFactor(String electricity) {
    var gridFactor = input.result().gridFactor();
    var source = gridFactor == null ? "" : Sources.gridFactor(gridFactor);
    return cells(ledger.get(electricity, "reported/factor"), Sources.CALCULATED, source, "");
  }

  List<Cell> heat(String line) {
    var figure = ledger.get(line, "heat/reported/consumed");
    return summed(figure, line, "amount", "heat");
  }

  private List<Cell> summed(Figure figure, String entry, String field, String kind) {
    var variables = ledger.variablesIn(figure, field);
    boolean own =
        variables.stream().allMatch(variable -> requireNonNull(variable.name()).startsWith(entry));
    return sourced(figure, own ? obtained(variables) : Sources.CALCULATED, variables, kind);
  }

  /** Weighted from each supply of heat, so each is named with its own factor. */
  List<Cell> heatFactor(String line) {
    var figure = ledger.get(line, "heat/reported/factor");
    var variables = ledger.variablesIn(figure, "factor");
    var sources = variables.stream().map(variable -> Optional.of(supply(variable)));
    return cells(figure, obtained(variables), joined(sources), changes(variables));
  }

  /** Whether the calculation points this out about that entry. */
  boolean isFlagged(TraceEntry entry, String code) {
    return input.result().findings().stream()
        .filter(finding -> finding.code().equals(code))
        .map(finding -> (finding.pointer() + "/").replaceFirst("^/activity", ""))
        .anyMatch(pointer -> pointer.startsWith(entry.pointer() + "/"));
  }

  private String supply(Variable factor) {
    var name = requireNonNull(factor.name());
    var heat = ledger.entry(StableName.parent(name)).orElseThrow();
    var title = heat.title().zh() + (isFlagged(heat, "unmetered-waste-heat") ? "（边界外，无独立计量）" : "");
    var value = ledger.graph().get(name).value().shortened(FACTOR_PLACES).toPlainString();
    return title + " " + value + Sources.stated(factor).map(words -> "（" + words + "）").orElse("");
  }

  private List<Cell> sourced(Figure figure, String how, List<Variable> variables, String kind) {
    var obtained = how;
    var source = joined(variables.stream().map(Sources::stated));
    if (obtained.equals(Sources.DEFAULT)) {
      source =
          GUIDE
              .matcher(Sources.cited(figure).orElse(source))
              .replaceFirst("核算指南")
              .replaceFirst("，注 [a-z]：.*", "");
      source = source.isEmpty() && figure.value().isZero() ? "无检测值，按0计" : source;
    } else if (source.isEmpty() && figure.value().isZero()) {
      obtained = "—";
    } else if (source.isEmpty()) {
      source = requireNonNullElse(gaps.need(usual(kind), "/dataSources/" + kind), "");
    }
    var files =
        input.extras().evidence().stream()
            .filter(file -> variables.stream().anyMatch(file::supports))
            .toList();
    var support =
        files.isEmpty() || obtained.equals(Sources.DEFAULT)
            ? ""
            : "\n支撑材料：" + SupportingFile.listed(files);
    return cells(
        figure, Sources.given(obtained, source), (source + support).strip(), changes(variables));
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
    return variables.size() == 1 ? Sources.obtained(variables.get(0)) : Sources.CALCULATED;
  }

  /** What the plant says has changed, then each adjustment with the record that it rests on. */
  private String changes(List<Variable> variables) {
    var names = variables.stream().map(Variable::name).toList();
    var adjusted =
        Stream.ofNullable(input.result().adjustments())
            .flatMap(List::stream)
            .filter(adjustment -> names.contains(adjustment.parameter()))
            .map(adjustment -> Printable.sentence(adjustment.explanation().zh()));
    return Stream.concat(Stream.of(joined(variables.stream().map(Sources::change))), adjusted)
        .filter(words -> !words.isEmpty())
        .distinct()
        .collect(Collectors.joining("\n"));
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

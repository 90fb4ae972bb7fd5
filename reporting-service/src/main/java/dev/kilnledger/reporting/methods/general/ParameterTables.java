package dev.kilnledger.reporting.methods.general;

import static dev.kilnledger.documents.model.Cell.text;
import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.contracts.trace.Variable;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Citations;
import dev.kilnledger.documents.model.FigureWording;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.documents.forms.SupportingFile;
import dev.kilnledger.reporting.documents.forms.Working;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** For each line, every amount and factor with its source, and how they give its emissions. */
final class ParameterTables {
  private static final int COLUMNS = 6;
  private static final String EMISSIONS = "emissions";
  private static final List<Map.Entry<String, List<String>>> PARAMETERS =
      List.of(
          Map.entry("product", List.of("output")),
          Map.entry(
              "fuel",
              List.of("consumption", "ncv", "carbonContent", "oxidationPercent", EMISSIONS)),
          Map.entry(
              "material",
              List.of(
                  "consumption", "utilisationPercent", "caco3Percent", "mgco3Percent", EMISSIONS)),
          Map.entry("electricity", List.of("purchased", "exported", "net")),
          Map.entry("heat", List.of("amount", "factor", EMISSIONS)),
          Map.entry("other", List.of("amount", "factor", EMISSIONS)));

  /** The method has no default, so whoever states one of these must say where it comes from. */
  private static final Set<String> FACTORS =
      Set.of("ncv", "carbonContent", "oxidationPercent", "caco3Percent", "mgco3Percent", "factor");

  private final CalculationResult calculated;
  private final ResultIndex result;
  private final List<SupportingFile> evidence;
  private final Gaps gaps;

  /** Each is printed once, beneath the table. */
  private final List<String> citations = new ArrayList<>();

  private final Set<Figure> printed = new HashSet<>();

  ParameterTables(
      CalculationResult calculated, ResultIndex result, List<SupportingFile> evidence, Gaps gaps) {
    this.calculated = calculated;
    this.result = result;
    this.evidence = evidence;
    this.gaps = gaps;
  }

  List<Block> blocks() {
    var table = Table.of(14, 19, 12, 12, 10, 33).header("排放源", "参数", "数值", "单位", "获取方式", "来源或计算式");
    for (var line : result.entries("", "line")) {
      table.row(text("生产线：" + Printable.name(line.title().zh())).strong().across(COLUMNS));
      for (var kind : PARAMETERS) {
        result
            .entries(line.name(), kind.getKey())
            .forEach(entry -> add(table, entry, kind.getValue()));
      }
    }
    var blocks = new ArrayList<Block>(List.of(table.build()));
    for (int i = 0; i < citations.size(); i++) {
      blocks.add(Block.note("注" + (i + 1) + "：" + citations.get(i) + "。"));
    }
    return blocks;
  }

  private void add(Table.Builder table, TraceEntry entry, List<String> fields) {
    var rows = new ArrayList<List<Cell>>();
    fields.forEach(field -> rows.add(row(entry, field)));
    var grid = calculated.gridFactor();
    if (StableName.kind(entry.name()).equals("electricity") && grid != null) {
      var factor = result.get("", "gridFactor");
      var source = grid.source();
      rows.add(
          cells(
              factor,
              Cell.of(factor),
              "引用值",
              source == null ? "企业填报" : note(Citations.of(source))));
      rows.add(worked(result.get(StableName.parent(entry.name()), "totals/electricity")));
    }
    var exported = entry.name().contains("/exportedHeat/") ? "\n（扣除）" : "";
    var listedOnly = "false".equals(entry.facts().get("counted")) ? "\n（自产，不计入）" : "";
    rows.get(0)
        .add(0, text(Printable.name(entry.title().zh()) + exported + listedOnly).down(rows.size()));
    rows.forEach(table::row);
  }

  private List<Cell> row(TraceEntry entry, String field) {
    var figure = result.get(entry.name(), field);
    if (field.equals(EMISSIONS)) {
      return worked(figure);
    }
    var variable = result.variable(entry.name(), field).orElse(null);
    var cited = field.equals("factor") ? entry.facts().get("factorSource") : null;
    if (cited != null) {
      // The factor of another source is neither measured nor a default: the plant cites it.
      return cells(figure, Cell.of(figure), "引用值", cited);
    }
    if (figure.value().isZero() && (variable == null || Sources.stated(variable).isEmpty())) {
      return cells(figure, Cell.of(figure), Cell.DASH.text(), "");
    }
    return variable == null
        ? cells(figure, Cell.of(figure), Sources.CALCULATED, "")
        : cells(
            figure,
            Cell.of(figure),
            Sources.obtained(variable),
            source(entry, field, figure, variable));
  }

  private List<Cell> worked(Figure emissions) {
    return cells(
        emissions,
        Cell.of(emissions, 2),
        Sources.CALCULATED,
        "= " + Working.of(emissions, printed, result).numbers());
  }

  private List<Cell> cells(Figure figure, Cell value, String obtained, String source) {
    printed.add(figure);
    return new ArrayList<>(
        List.of(
            text(FigureWording.label(figure, result)),
            value,
            Cell.centred(Printable.unit(figure.unit())),
            Cell.centred(obtained),
            text(source)));
  }

  private String source(TraceEntry entry, String field, Figure figure, Variable variable) {
    var stated = Sources.stated(variable);
    if (Sources.obtained(variable).equals(Sources.DEFAULT)) {
      return Sources.cited(figure).map(this::note).or(() -> stated).orElse("");
    }
    if (stated.isEmpty() && FACTORS.contains(field)) {
      var label = requireNonNull(figure.caption()).label();
      gaps.add(
          "/activity" + entry.pointer() + "/dataSources/" + field,
          new Text(
              entry.title().zh() + "：" + label.zh() + "的来源",
              entry.title().en() + ": source of \"" + label.en() + "\""));
    }
    var files = evidence.stream().filter(file -> file.supports(variable)).toList();
    return (stated.orElse("") + (files.isEmpty() ? "" : "\n支撑材料：" + SupportingFile.listed(files)))
        .strip();
  }

  private String note(String citation) {
    if (!citations.contains(citation)) {
      citations.add(citation);
    }
    return "见注" + (citations.indexOf(citation) + 1);
  }
}

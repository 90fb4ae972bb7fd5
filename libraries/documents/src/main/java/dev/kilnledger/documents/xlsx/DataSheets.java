package dev.kilnledger.documents.xlsx;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.FigureWording;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Origin;
import dev.kilnledger.figures.Unit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The sheets for what no form prints: inputs, months, batches, factors and workings. */
final class DataSheets {
  private static final Pattern MONTH = Pattern.compile("(?:(.*)/)?month\\[(\\d\\d?)]/([^\\[]+)");
  private static final Pattern BATCH = Pattern.compile("(.*)/batches/(\\d+)(/.+)");
  private static final int MONTHS = 12;
  private static final int MONTH_PLACES = 4;

  private final ResultIndex ledger;
  private final Matcher inMonth = MONTH.matcher("");
  private final Matcher inBatch = BATCH.matcher("");
  private final List<SheetFigure> inputs = new ArrayList<>();
  private final List<SheetFigure> factors = new ArrayList<>();
  private final List<SheetFigure> workings = new ArrayList<>();
  private final Map<MonthlyRow, Map<Integer, Figure>> months = new LinkedHashMap<>();
  private final Map<Batch, Map<String, SheetFigure>> batches = new LinkedHashMap<>();
  private final Set<String> batchFields = new LinkedHashSet<>();
  private final Map<String, String> paths = new HashMap<>();

  private record MonthlyRow(String entry, String field, Unit unit) {}

  private record Batch(String owner, int index) {}

  DataSheets(Form form, Steps steps) {
    ledger = form.ledger();
    for (var step : steps.withCells()) {
      sort(step);
      if (step.figure.caption() != null) {
        claim(step, step.figure);
      }
    }
  }

  List<Section> sections() {
    var sections = new ArrayList<Section>();
    if (!inputs.isEmpty()) {
      sections.add(sheet("活动数据", "企业填报的原始数值。修改后，各附表随之重算。", list(inputs, "来源")));
    }
    if (!months.isEmpty()) {
      sections.add(sheet("月度数据", "按月填报的数值和各月排放量，未经修约。各月的合计不含只按全年填报的项目。", months()));
    }
    if (!batches.isEmpty()) {
      sections.add(sheet("批次检测", "各批次的质量和检测结果。", batches()));
    }
    if (!factors.isEmpty()) {
      sections.add(sheet("排放因子", "缺省值、排放因子及其出处。查表值（如蒸汽焓值）不随温度和压力重算。", list(factors, "出处")));
    }
    if (!workings.isEmpty()) {
      sections.add(
          sheet("计算过程", "附表未列出的计算步骤。修约公式内层的ROUND只用于消除浮点误差，不改变精确结果。", list(workings, "依据")));
    }
    return sections;
  }

  private void sort(SheetFigure step) {
    var figure = step.figure;
    var caption = figure.caption();
    var origin = step.content.origin();
    inMonth.reset(caption == null ? "" : caption.name());
    inBatch.reset(origin instanceof Origin.Input input ? input.pointer() : "");
    if (inMonth.matches()) {
      var row =
          new MonthlyRow(requireNonNullElse(inMonth.group(1), ""), inMonth.group(3), figure.unit());
      months
          .computeIfAbsent(row, key -> new TreeMap<>())
          .put(Integer.valueOf(inMonth.group(2)), figure);
    } else if (step.printed) {
      return;
    } else if (inBatch.matches() && addToBatch(inBatch, step)) {
      batchFields.add(inBatch.group(3));
    } else if (origin instanceof Origin.Input || origin instanceof Origin.FromContext) {
      inputs.add(step);
    } else {
      (origin instanceof Origin.Operation ? workings : factors).add(step);
    }
  }

  private boolean addToBatch(Matcher pointer, SheetFigure step) {
    var batch = new Batch(pointer.group(1), Integer.parseInt(pointer.group(2)));
    return batches
            .computeIfAbsent(batch, key -> new TreeMap<>())
            .putIfAbsent(pointer.group(3), step)
        == null;
  }

  private void claim(SheetFigure step, Figure user) {
    claim(step.operands, user);
    claim(step.sources, user);
  }

  private void claim(List<SheetFigure> operands, Figure user) {
    for (var operand : operands) {
      if (operand.figure.caption() == null && operand.user.equals(operand.figure)) {
        operand.user = user;
        claim(operand, user);
      }
    }
  }

  private static Section sheet(String name, String note, Table table) {
    return Section.annex(name, name, List.of(Block.heading(name), Block.note(note), table))
        .landscape()
        .headed(name);
  }

  private Table list(List<SheetFigure> figures, String sourceHeading) {
    var table = Table.of(26, 26, 13, 10, 25).header("所属", "项目", "数值", "单位", sourceHeading);
    for (var step : figures) {
      var figure = step.figure;
      boolean input = figure.origin() instanceof Origin.Input;
      var user = input ? figure : step.user;
      var label = FigureWording.label(figure, ledger);
      table.row(
          Cell.text(owner(figure, user)),
          Cell.text(user.equals(figure) ? label : FigureWording.label(user, ledger) + "：" + label),
          Cell.of(figure),
          unit(figure),
          Cell.text(FigureWording.source(step.content)));
    }
    return table.build();
  }

  /** One row of a factor edition serves every line that uses it. */
  private String owner(Figure figure, Figure user) {
    var owner = FigureWording.owner(user, ledger);
    if (figure.origin() instanceof Origin.Factor && !figure.equals(user)) {
      var caption = requireNonNull(user.caption());
      var entry = ledger.entry(StableName.parent(caption.name()));
      return entry.map(found -> Printable.name(found.title().zh())).orElse("全厂");
    }
    return owner.isEmpty() ? "全厂" : owner;
  }

  /** A batch's month is in the name of the figure that it goes into, and not in its pointer. */
  private String owner(Batch batch, Collection<SheetFigure> steps) {
    for (var step : steps) {
      var user = step.user.caption();
      if (user != null
          && user.pointer() != null
          && batch.owner().startsWith(user.pointer() + "/months/")) {
        return paths.computeIfAbsent(user.name(), ledger::path);
      }
    }
    return ledger
        .entryAt(batch.owner())
        .map(entry -> ledger.path(entry.name()))
        .orElseGet(() -> FigureWording.fields(batch.owner()));
  }

  private Table months() {
    var headings = new ArrayList<>(List.of("所属", "项目", "单位"));
    IntStream.rangeClosed(1, MONTHS).forEach(month -> headings.add(month + "月"));
    var widths =
        IntStream.concat(IntStream.of(20, 14, 9), IntStream.range(0, MONTHS).map(month -> 12));
    var table = Table.of(widths.toArray()).header(headings.toArray(String[]::new));
    months.forEach(
        (row, figures) -> {
          var first = figures.values().iterator().next();
          var owner = row.entry().isEmpty() ? "全厂" : ledger.path(row.entry());
          var cells =
              new ArrayList<>(
                  List.of(
                      Cell.text(owner),
                      Cell.text(FigureWording.label(first, ledger)),
                      unit(first)));
          IntStream.rangeClosed(1, MONTHS)
              .forEach(month -> cells.add(Cell.of(figures.get(month), MONTH_PLACES)));
          table.row(cells);
        });
    return table.build();
  }

  private Table batches() {
    var headings = new ArrayList<>(List.of("所属", "批次"));
    var widths = IntStream.builder().add(30).add(6);
    for (var field : batchFields) {
      headings.addAll(List.of(FigureWording.fields(field), "单位"));
      widths.add(12).add(8);
    }
    var table = Table.of(widths.build().toArray()).header(headings.toArray(String[]::new));
    batches.forEach(
        (batch, figures) -> {
          var cells = new ArrayList<>(List.of(Cell.text(owner(batch, figures.values()))));
          cells.add(Cell.centred(String.valueOf(batch.index() + 1)));
          for (var field : batchFields) {
            var step = figures.get(field);
            cells.add(step == null ? Cell.BLANK : Cell.of(step.figure));
            cells.add(step == null ? Cell.BLANK : unit(step.figure));
          }
          table.row(cells);
        });
    return table.build();
  }

  private static Cell unit(Figure figure) {
    return Cell.centred(Printable.unit(figure.unit()));
  }
}

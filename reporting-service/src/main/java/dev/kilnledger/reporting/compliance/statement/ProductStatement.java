package dev.kilnledger.reporting.compliance.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.compliance.coverage.LinesOutput;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantPart;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Status;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One page in Chinese and English: a line's CO2 for each unit, what that covers, and what not. */
record ProductStatement(
    Dossier dossier, PlantPart line, LinesOutput made, @Nullable Fraction gridFactor) {
  private static final int PLACES = 4;
  private static final int MOST_PRODUCTS = 4;
  private static final int LONGEST_NAME = 60;
  private static final Map<String, String> UNITS =
      Map.of("m2", "m²", "重量箱", "重量箱 weight case (50 kg)", "件", "件 piece", "套", "套 set");

  /** Of the line with this id, which may be left out where there is only one. */
  static Form of(Dossier dossier, Outline outline, @Nullable String id) {
    var result = ReportingMethods.result(dossier.submission().method(), outline);
    var lines = result.parts().stream().filter(part -> part.line() != null).toList();
    var ids = lines.stream().map(part -> requireNonNull(part.line()).id()).toList();
    int index = id == null && ids.size() == 1 ? 0 : ids.indexOf(requireNonNullElse(id, ""));
    if (index < 0) {
      throw new Problem(400, StatementError.STATEMENT_LINE_UNKNOWN, ids);
    }
    var line = lines.get(index);
    var made =
        LinesOutput.of(line)
            .orElseThrow(
                () ->
                    new Problem(
                        409, StatementError.STATEMENT_WITHOUT_OUTPUT, line.entry().title()));
    return new ProductStatement(dossier, line, made, result.gridFactor()).form();
  }

  private Form form() {
    var submission = dossier.submission();
    var name = dossier.namedEntity().name();
    var each = made.kilogramsEach(made.emissions()).rounded(PLACES);
    var blocks =
        List.of(
            Block.heading("产品二氧化碳排放声明\nStatement of a product's CO₂ emissions"),
            facts(),
            Block.subheading(each.toPlainString() + " kgCO₂ / " + unit()),
            sources(),
            Block.subheading("涵盖范围 What it covers"),
            Block.body(
                """
            上表所列的、本生产线在该年度的二氧化碳排放，按所注方法核算，并平均分摊到该线当年的全部产量。
            The CO₂ of this line in that year from the sources above, by the method named, spread evenly over all that the line made."""),
            Block.subheading("本声明不是产品碳足迹 This is no life-cycle footprint"),
            Block.body(
                """
            不含原料和燃料的开采与生产、运输、包装、使用和废弃，不含其他温室气体，也不含未计入本生产线的厂内排放。采用不同方法或边界的数值不可比较。
            It leaves out the extraction and making of raw materials and fuels, transport, packaging, use and disposal, other greenhouse gases, and whatever the plant emits outside this line. Figures of other methods or boundaries are not comparable."""),
            Block.note(
                """
            本声明由企业自行出具。核查只针对年度排放报告，不针对本声明。
            The plant issues this statement itself. A verification concerns the annual report, and not this page."""));
    return new Form(
        "产品二氧化碳排放声明",
        "产品二氧化碳排放声明_" + name + "_" + requireNonNull(line.line()).id() + "_" + submission.year(),
        isOfRecord() ? null : "未经核查 Not verified",
        submission.year() + "年度产品二氧化碳排放声明",
        new TreeMap<>(Map.of("kgCo2PerUnit", each, "unit", made.unit(), "ofRecord", isOfRecord())),
        List.of(Section.of("statement", "声明", blocks)),
        ResultIndex.EMPTY);
  }

  private Table facts() {
    var submission = dossier.submission();
    var products =
        line.products().stream()
            .map(product -> shortened(product.entry().title().zh()))
            .distinct()
            .toList();
    var listed =
        String.join("、", products.subList(0, Math.min(MOST_PRODUCTS, products.size())))
            + (products.size() > MOST_PRODUCTS ? " …" : "");
    boolean converted =
        line.products().stream().anyMatch(product -> !product.converted().isEmpty());
    var output = made.output().shortened(PLACES).toPlainString() + " " + unit();
    var grid =
        gridFactor == null ? "—" : gridFactor.shortened(PLACES).toPlainString() + " tCO₂/MWh";
    var report = "第 %1$d 版 Revision %1$d · %2$s".formatted(dossier.revision().number(), standing());
    return Table.of(3, 8)
        .row(
            Cell.text("企业 Plant"),
            Cell.text(dossier.namedEntity().name() + "（" + submission.creditCode() + "）"))
        .row(Cell.text("生产线 Line"), Cell.text(shortened(line.entry().title().zh())))
        .row(Cell.text("产品 Product"), Cell.text(listed))
        .row(Cell.text("年度 Year"), Cell.text(String.valueOf(submission.year())))
        .row(
            Cell.text("产量 Output"),
            Cell.text(output + (converted ? "，含折算的其他产品 with other products converted" : "")))
        .row(Cell.text("核算方法 Method"), Cell.text(ReportingMethods.title(submission.method())))
        .row(Cell.text("电力排放因子 Grid factor"), Cell.text(grid))
        .row(Cell.text("依据的报告 Report"), Cell.text(report))
        .build();
  }

  private Table sources() {
    var tonnes = new LinkedHashMap<String, Fraction>();
    line.sources().stream()
        .sorted(Comparator.comparing(EmissionSource::kind))
        .forEach(source -> tonnes.merge(title(source.kind()), source.emissions(), Fraction::plus));
    var table = Table.of(5, 3, 3).header("排放源 Source", "tCO₂", "kgCO₂ / " + unit());
    tonnes.forEach((title, value) -> table.row(row(title, value)));
    return table.row(row("合计 Total", made.emissions()).stream().map(Cell::strong).toList()).build();
  }

  private List<Cell> row(String title, Fraction tonnes) {
    return List.of(
        Cell.text(title),
        Cell.number(tonnes.rounded(2)),
        Cell.number(made.kilogramsEach(tonnes).rounded(PLACES)));
  }

  private static String title(EmissionSource.Kind kind) {
    return switch (kind) {
      case FUEL -> "燃料燃烧 Fuel burnt";
      case POWER, EXPORTED_POWER -> "电力 Electricity";
      case HEAT, EXPORTED_HEAT -> "热力 Heat";
      case FLUE_GAS -> "烟气实测 Measured in the flue gas";
      case CARBON_BALANCE -> "碳平衡 By a carbon balance";
      default -> "生产过程 Process";
    };
  }

  private String standing() {
    var submission = dossier.submission();
    if (!isOfRecord()) {
      return "未经核查 Not verified";
    }
    var reached = submission.recordStatus() == Status.FILED ? "已备案 Filed" : "已核查 Verified";
    return submission.recordTakenOutside()
        ? reached + "（据企业记录 as the plant has recorded）"
        : reached;
  }

  private boolean isOfRecord() {
    return Objects.equals(dossier.submission().recordRevision(), dossier.revision().number());
  }

  private String unit() {
    return UNITS.getOrDefault(made.unit(), made.unit());
  }

  private static String shortened(String typed) {
    var name = typed.replaceAll("\\s+", " ");
    return name.codePointCount(0, name.length()) <= LONGEST_NAME
        ? name
        : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "…";
  }
}

package dev.kilnledger.reporting.methods.chongqing;

import static dev.kilnledger.documents.model.Cell.BLANK;
import static dev.kilnledger.documents.model.Cell.text;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Table 1.3: one line, with every parameter and where it comes from. */
final class LineTable {
  private static final String CODE_NOTE = "按国家统计局《统计用产品分类目录》规范填写，原则上应填写4位以上代码";
  private static final String WEIGHTED = "按来源加权平均，见表后说明";

  /** The form has the first two in its last column, where they would take most of a page. */
  private static final String NOTES =
      """
      填报说明：
      4.2.2 对应的排放因子根据来源采用加权平均，其中：电网购入电力和自备电厂供电对应的排放因子，采用主管部门指定的电力排放因子；\
      直供企业使用且未并入市政电网的可再生能源电量、企业自发自用的可再生能源电量以及纯余热余压发电电量排放因子为0。
      4.3.2 热力供应排放因子根据来源采用加权平均，其中：如果是蒸汽锅炉供热，排放因子为锅炉排放量/锅炉供热量；\
      如果是自备电厂，排放因子参考《企业温室气体排放核算方法与报告指南 发电设施》中机组供热碳排放强度的计算方法；\
      核算边界内的余热回收利用，或来源于核算边界外但能提供独立计量数据的余热回收利用，排放因子为0；若数据不可得，采用0.11 tCO₂/GJ。
      *¹ 根据企业实际情况，每条生产线相应填写一份本表格，如有多条生产线，自行增加表格并按顺序编号（如附表1.3.2）。
      *² 各数据值保留小数位如下：\
      a）主营产品产量保留到小数点后两位，按四舍五入；\
      b）化石燃料消耗量保留到小数点后两位，按四舍五入；\
      c）收到基低位发热量保留到小数点后三位，按四舍五入；\
      d）单位热值含碳量保留到小数点后五位，按四舍五入；\
      e）各类排放量保留到整数位，向上取整；\
      f）各类电量保留到小数点后三位，按四舍五入；\
      g）各类热量保留到小数点后两位，按四舍五入；\
      h）其余各类参数保留小数后四位，按四舍五入。
      *³ 根据实际情况填报实测值、缺省值或计算值。
      *⁴ 根据实际情况填报数据来源（如检测报告、生产报表等），并提供相应的支撑材料。""";

  private final Table.Builder table = Table.of(46, 180, 62, 56, 48, 160, 66, 116);
  private final ResultIndex ledger;
  private final Gaps gaps;
  private final ValueCells values;

  LineTable(ReportInput input, ChongqingParticulars particulars, ResultIndex ledger, Gaps gaps) {
    this.ledger = ledger;
    this.gaps = gaps;
    values = new ValueCells(input, particulars.dataSources(), ledger, gaps);
  }

  Section section(TraceEntry line, int number) {
    var header = new ArrayList<>(List.of(Cell.head("填报项目").across(2)));
    Stream.of("数据值*²", "单位", "获取方式*³", "数据来源及支撑材料*⁴", "数据获取方式及来源变更说明", "填报说明")
        .forEach(words -> header.add(Cell.head(words)));
    table.header(header);
    product(line);
    emissions("4 温室气体排放总量", line, "total", "4.1，4.2，4.3与4.4之和");
    fuels(line);
    electricity(line);
    heat(line);
    materials(line);
    var name = "附表1.3." + number;
    return Section.of(
            "1.3." + number,
            name,
            List.of(
                Block.heading(name + "　企业温室气体排放数据信息（陶瓷生产行业）*¹"),
                Block.body("产品生产线名称：" + line.title().zh()),
                table.build(),
                Block.note(NOTES)))
        .landscape()
        .headed(name + "　" + line.title().zh());
  }

  private void product(TraceEntry line) {
    var name = StableName.field(line.name(), "product");
    var facts = ledger.entry(name).map(TraceEntry::facts).orElse(Map.of());
    var pointer = "/activity" + line.pointer() + "/product";
    var title = line.title();
    if (!facts.containsKey("name")) {
      gaps.add(
          pointer, new Text(title.zh() + "：主营产品及其产量", title.en() + ": its product and output"));
    } else if (!facts.containsKey("code")) {
      gaps.add(
          pointer + "/code", new Text(title.zh() + "：主营产品代码", title.en() + ": its product's code"));
    }
    row("1 主营产品名称", ValueCells.words(facts.get("name")), "");
    row("2 主营产品代码", ValueCells.words(facts.get("code")), CODE_NOTE);
    row("3 主营产品产量", values.parameter(name, "output", "output"), conversions(name));
  }

  /** §9: other products of the line, counted as its main one at a stated ratio. */
  private String conversions(String product) {
    return ledger.entries(product, "converted").stream()
        .map(this::conversion)
        .collect(Collectors.joining("\n"));
  }

  private String conversion(TraceEntry other) {
    var output = ledger.get(other.name(), "output");
    var evidence = other.facts().get("evidence");
    return "含"
        + other.title().zh()
        + " "
        + Cell.of(output, LineYear.OUTPUT_PLACES).text()
        + " "
        + Printable.unit(output.unit())
        + "，按固定比例 "
        + Cell.of(ledger.get(other.name(), "ratio")).text()
        + " 折算"
        + (evidence == null ? "" : "（" + evidence + "）");
  }

  private void fuels(TraceEntry line) {
    emissions("4.1 燃料燃烧排放量", line, "combustion", "");
    int number = 1;
    for (var fuel : ledger.entries(line.name(), "fuel")) {
      var name = fuel.name();
      var remark =
          "false".equals(fuel.facts().get("counted")) ? "自产燃气，其原料煤已计入，不再计入4.1" : share(fuel);
      var kind = Cell.centred("种类" + number++ + "\n" + fuel.title().zh()).down(4);
      row(
          List.of(kind, text("4.1.1 消耗量")),
          values.parameter(name, "consumption", "fuelConsumption"),
          remark);
      row(
          List.of(text("4.1.2 低位发热量")),
          values.parameter(name, "ncv", "fuelTests"),
          values.isFlagged(fuel, "unknown-coal") ? "未列出的煤种，缺省值取无烟煤" : "");
      part("4.1.3 单位热值含碳量", values.parameter(name, "carbonContent", "fuelTests"));
      part("4.1.4 碳氧化率", values.parameter(name, "oxidationPercent", "fuelTests"));
    }
  }

  private void electricity(TraceEntry line) {
    var name = StableName.field(line.name(), "electricity");
    emissions("4.2 消耗电力对应的排放量", line, "electricity", "");
    row("　4.2.1 消耗电量", values.electricity(name), "");
    row("　　4.2.1.1 电网电量", values.power(name, "grid"), "");
    row("　　4.2.1.2 自备电厂电量", values.power(name, "captive"), "");
    row("　　4.2.1.3 可再生能源电量", values.power(name, "renewable"), "");
    row("　　4.2.1.4 余热电量", values.power(name, "wasteHeat"), "");
    row("　4.2.2 对应的排放因子", values.electricityFactor(name), WEIGHTED);
  }

  private void heat(TraceEntry line) {
    emissions("4.3 消耗热力对应的排放量", line, "heat", "");
    row("　4.3.1 消耗热量", values.heat(line.name()), "热量来源包括余热回收、蒸汽锅炉或自备电厂");
    row("　4.3.2 对应的排放因子", values.heatFactor(line.name()), WEIGHTED);
  }

  private void materials(TraceEntry line) {
    emissions("4.4 工业过程温室气体排放量", line, "process", "");
    int number = 1;
    for (var material : ledger.entries(line.name(), "material")) {
      var name = material.name();
      var which = "第" + number++ + "种原料";
      row(
          List.of(
              Cell.centred(material.title().zh()).down(5), text("4.4.1 " + which + "中碳酸盐分解产生的排放")),
          ValueCells.calculated(ledger.get(name, "reported/emissions")),
          share(material));
      part(
          "4.4.1.1 " + which + "的消耗量",
          values.parameter(name, "consumption", "materialConsumption"));
      part(
          "4.4.1.2 " + which + "的利用率",
          values.parameter(name, "utilisationPercent", "materialUtilisation"));
      part(
          "4.4.1.3 " + which + "中碳酸钙的质量占比",
          values.parameter(name, "caco3Percent", "materialTests"));
      part(
          "4.4.1.4 " + which + "中碳酸镁的质量占比",
          values.parameter(name, "mgco3Percent", "materialTests"));
    }
  }

  private static String share(TraceEntry entry) {
    var system = entry.facts().get("shared");
    return system == null ? "" : "由共用系统“" + system + "”分摊";
  }

  private void emissions(String item, TraceEntry line, String key, String note) {
    var cells = new ArrayList<>(ValueCells.calculated(ledger.get(line.name(), "reported/" + key)));
    cells.set(0, cells.get(0).strong());
    row(List.of(text(item).strong().across(2)), cells, note);
  }

  private void row(String item, List<Cell> value, String note) {
    row(List.of(text(item).across(2)), value, note);
  }

  /** A row beside the name of its fuel or material. */
  private void part(String item, List<Cell> value) {
    row(List.of(text(item)), value, "");
  }

  private void row(List<Cell> item, List<Cell> value, String note) {
    var cells = new ArrayList<>(item);
    cells.addAll(value);
    cells.add(note.isEmpty() ? BLANK : text(note));
    table.row(cells);
  }
}

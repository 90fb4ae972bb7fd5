package dev.kilnledger.reporting.methods.ncsc;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.head;
import static dev.kilnledger.documents.model.Cell.text;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.OtherProduct;
import dev.kilnledger.reporting.documents.forms.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Table 10.7, and beneath it the workings of the rows that no other table has. */
record TotalsTable(ResultIndex ledger) {

  Section section(Facilities facilities, List<OtherProduct> others, Pages pages) {
    var measured = facilities.having("flueGas");
    var balanced = new ArrayList<>(facilities.having("carbonBalance"));
    balanced.removeAll(measured);
    var table = Table.of(40, 25, 35).header(List.of(head("排放类型").across(2), head("排放量（tCO₂）")));
    table.row(text("1、化石燃料燃烧排放").down(2), centred("固定源"), reported("stationary"));
    table.row(centred("移动源"), reported("mobile"));
    table.row(text("2、生产工艺过程排放").across(2), reported("process"));
    table.row(text("3、间接排放").across(2), reported("electricity"));
    if (!measured.isEmpty()) {
      table.row(text("4、按测量法核算的直接排放").across(2), reported("measured"));
    }
    if (!balanced.isEmpty()) {
      table.row(
          text((measured.isEmpty() ? "4" : "5") + "、按碳平衡法核算的直接排放").across(2),
          reported("carbonBalance"));
    }
    table.row(head("总计").across(2), reported("total").strong());
    var blocks = new ArrayList<>(List.of(table.build(), Block.note("注：各行分别由精确值四舍五入，其和与总计可能有尾差。")));
    if (ledger.find("", "minorProcess/excluded").isPresent()) {
      blocks.add(Block.note("生产工艺过程排放不足排放总量的1%，按5.2节不计入，见表10.5。"));
    }
    if (!measured.isEmpty()) {
      blocks.addAll(List.of(Block.subheading("附：测量法（公式7.2）"), flueGas(measured)));
    }
    if (!balanced.isEmpty()) {
      blocks.addAll(List.of(Block.subheading("附：碳平衡法（公式6.2、6.3）"), balances(balanced)));
    }
    if (!others.isEmpty()) {
      blocks.addAll(List.of(Block.subheading("附：按其他行业指南核算的产品"), otherProducts(others)));
    }
    return pages.signed("10.7", pages.yearly("二氧化碳排放量汇总报告表（单位：t）"), blocks);
  }

  private Cell reported(String key) {
    return PrintedValues.tonnes(ledger.get("reported", key));
  }

  private Table flueGas(List<Facility> facilities) {
    var table =
        Table.of(20, 20, 15, 10, 15, 20)
            .header("设施名称", "测点、时段", "烟气排放量\n（Nm³/h）", "CO₂\n（v%）", "排放时间\n（h）", "CO₂排放量\n（tCO₂）");
    for (var facility : facilities) {
      for (var stack : facility.entries("flueGas")) {
        var month = stack.facts().get("month");
        var row =
            new ArrayList<>(
                List.of(
                    centred(facility.title()),
                    centred(stack.title().zh() + (month == null ? "" : "，" + month + "月"))));
        table.row(withFigures(row, stack.name(), "flow", "co2Percent", "duration"));
      }
    }
    return table.build();
  }

  private Table balances(List<Facility> facilities) {
    var table =
        Table.of(20, 20, 15, 10, 15, 20)
            .header(
                "设施名称", "进入系统的碳\n（tC）", "产品的碳\n（tC）", "累积碳\n（tC）", "流失的碳\n（tC）", "CO₂排放量\n（tCO₂）");
    for (var facility : facilities) {
      var balance = StableName.field(facility.name(), "carbonBalance");
      table.row(
          withFigures(
              List.of(centred(facility.title())),
              balance,
              "input",
              "product",
              "accumulated",
              "lost"));
    }
    return table.build();
  }

  private List<Cell> withFigures(List<Cell> labels, String entry, String... fields) {
    var row = new ArrayList<>(labels);
    Stream.of(fields).forEach(field -> row.add(PrintedValues.parameter(ledger.get(entry, field))));
    row.add(PrintedValues.tonnes(ledger.get(entry, "emissions")));
    return row;
  }

  /** This is a report of CO2, so other gases are added in a row of their own. */
  private Table otherProducts(List<OtherProduct> others) {
    var table =
        Table.of(20, 12, 8, 25, 15, 20)
            .header("生产线、产品", "产量", "单位", "所用指南及数据来源", "其他温室气体\n（tCO₂e）", "CO₂排放量\n（tCO₂）");
    var terms = new ArrayList<>(List.of(ledger.get("reported", "total")));
    var otherGases = new ArrayList<Figure>();
    for (var other : others) {
      var co2 = Stated.emissions(other.co2(), "二氧化碳排放量").roundedHalfUp(2);
      var output = Optional.ofNullable(other.output()).map(stated -> Stated.of(stated, "产量"));
      var nonCo2 =
          Optional.ofNullable(other.nonCo2())
              .map(stated -> Stated.emissions(stated, "非二氧化碳温室气体排放量").roundedHalfUp(2));
      terms.add(co2);
      nonCo2.ifPresent(otherGases::add);
      table.row(
          text(Objects.requireNonNullElse(other.name(), other.line()) + "：" + other.product()),
          output.map(PrintedValues::parameter).orElse(Cell.BLANK),
          centred(output.map(PrintedValues::unit).orElse(null)),
          text(other.source()),
          nonCo2.map(PrintedValues::tonnes).orElse(Cell.BLANK),
          PrintedValues.tonnes(co2));
    }
    var sum = Stated.named(Figure.sum(Unit.TONNES_CO2, terms), "enterprise/total", "企业二氧化碳排放总量");
    table.row(head("企业合计（上表总计与其他产品之和）").across(5), PrintedValues.tonnes(sum).strong());
    if (!otherGases.isEmpty()) {
      var all =
          Stated.named(
              sum.plus(Figure.sum(Unit.TONNES_CO2, otherGases)),
              "enterprise/allGases",
              "企业温室气体排放总量");
      table.row(head("企业合计（含其他温室气体，tCO₂e）").across(5), PrintedValues.tonnes(all).strong());
    }
    return table.build();
  }
}

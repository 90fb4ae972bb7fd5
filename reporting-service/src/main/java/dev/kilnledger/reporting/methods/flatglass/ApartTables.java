package dev.kilnledger.reporting.methods.flatglass;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.text;

import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.OtherLine;
import dev.kilnledger.reporting.documents.forms.OtherProduction;
import dev.kilnledger.reporting.documents.forms.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is reported beside the totals, and is no part of them. */
final class ApartTables {
  private ApartTables() {}

  /** §4.2: what the plant declares to lie outside its lines. */
  static List<Block> exclusions(CalculationResult result) {
    var names =
        result.notCounted().stream()
            .filter(part -> part.code().equals("excluded"))
            .map(part -> part.name() + inBrackets(part.amount()))
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(Block.prose("下列排放源不在平板玻璃生产边界内：" + String.join("；", names) + "。"));
  }

  private static String inBrackets(@Nullable Amount amount) {
    if (amount == null) {
      return "";
    }
    var unit = Printable.unit(Unit.of(amount.unit().replace("1e4", "万")));
    return "（" + amount.value().toPlainString() + " " + unit + "）";
  }

  /** §4.1.1 and §8.3.4. */
  static List<Block> reductions(ResultIndex ledger) {
    var reductions = ledger.entries(Printed.ENTERPRISE, "ccus");
    if (reductions.isEmpty()) {
      return List.of(Block.prose("未填报碳捕集、利用与封存（CCUS）等其他碳减排量。"));
    }
    var table = Table.of(34, 18, 48).header("项目", "减排量（tCO₂）", "核算方法");
    for (var reduction : reductions) {
      table.row(
          text(reduction.title().zh()),
          Cell.of(ledger.get(reduction.name(), "amount"), Printed.EMISSION_PLACES),
          text(reduction.facts().get("method")));
    }
    return List.of(Block.prose("碳捕集、利用与封存（CCUS）等其他碳减排量单独报告，未从排放总量中扣减。"), table.build());
  }

  /** §4.1.1: what other sectors' guides give is shown apart, and added for the whole entity. */
  static List<Block> otherProducts(List<OtherLine> products, ResultIndex ledger) {
    if (products.isEmpty()) {
      return List.of();
    }
    var own = ledger.get("", "reported/total");
    var terms = new ArrayList<>(List.of(own));
    var table =
        Table.of(24, 12, 9, 15, 14, 26)
            .header("生产线及产品", "产量", "单位", "二氧化碳\ntCO₂", "其他温室气体\ntCO₂e", "核算依据及数据来源");
    table.row(text("本标准涵盖的排放"), Cell.DASH, Cell.DASH, Cell.of(own), Cell.DASH, text("表B.1"));
    for (var other : products) {
      var output = Optional.ofNullable(other.output());
      var co2 = other.co2();
      var nonCo2 = Optional.ofNullable(other.nonCo2());
      terms.add(co2);
      nonCo2.ifPresent(terms::add);
      table.row(
          text(other.name() + (other.product() == null ? "" : "：" + other.product())),
          output.map(Cell::of).orElse(Cell.BLANK),
          centred(output.map(Printed::unit).orElse(null)),
          Cell.of(co2),
          nonCo2.map(Cell::of).orElse(Cell.DASH),
          text(other.source()));
    }
    var sum = Stated.named(Figure.sum(Unit.TONNES_CO2, terms), "total", "报告主体排放量合计");
    table.row(
        Cell.head("报告主体合计（tCO₂e）").across(3),
        Cell.of(sum, Printed.EMISSION_PLACES).strong().across(2),
        Cell.BLANK);
    return List.of(Block.prose("本报告主体另有平板玻璃以外的生产，其排放量不在表B.1内，汇总如下。"), table.build());
  }

  static OtherProduction otherProduction(GlassParticulars stated) {
    return new OtherProduction(
        stated.otherProducts(),
        stated.otherProductionFrom(),
        term -> term.roundedHalfUp(Printed.EMISSION_PLACES));
  }
}

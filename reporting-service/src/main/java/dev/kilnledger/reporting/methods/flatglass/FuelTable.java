package dev.kilnledger.reporting.methods.flatglass;

import static dev.kilnledger.documents.model.Cell.BLANK;
import static dev.kilnledger.documents.model.Cell.DASH;
import static dev.kilnledger.documents.model.Cell.head;

import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Tables B.2 and B.7: every row that the standard prints, and the plant's other fuels. */
final class FuelTable {
  private static final String GLASS_COAL = "平板玻璃生产用烟煤";
  private static final String COALS =
      "无烟煤=anthracite 烟煤=bituminous-coal "
          + GLASS_COAL
          + " 褐煤=lignite 洗精煤=cleaned-coal"
          + " 其他洗煤=other-washed-coal 型煤=briquette 其他煤制品=other-coal-products 焦炭=coke";
  private static final String LIQUIDS =
      " 柴油=diesel 一般煤油=kerosene 液化天然气=lng 液化石油气=lpg 石脑油=naphtha 焦油=coal-tar";
  private static final String ENTERPRISE_ROWS =
      COALS
          + " 原油=crude-oil 燃料油=fuel-oil 汽油=gasoline"
          + LIQUIDS
          + " 粗苯=crude-benzene 其他石油制品=other-petroleum-products 天然气=natural-gas 高炉煤气=blast-furnace-gas"
          + " 转炉煤气=converter-gas 焦炉煤气=coke-oven-gas 炼厂干气=refinery-gas 其他煤气=other-coal-gas 乙炔 丙烷";
  private static final String PRODUCTION_ROWS = COALS + LIQUIDS + " 天然气=natural-gas";
  private static final List<String> BOXES = List.of(Sources.MEASURED, Sources.DEFAULT);

  private final ResultIndex ledger;
  private final Function<TraceEntry, List<TraceEntry>> partsOf;
  private final Table.Builder table =
      Table.of(92, 56, 60, 92, 58, 38, 92)
          .header(
              List.of(
                  head("燃料品种*ᵃ").down(2),
                  head("消费量\nt 或\n10⁴ Nm³").down(2),
                  head("低位发热量\nGJ/t 或 GJ/10⁴ Nm³").across(2),
                  head("单位热值\n含碳量\ntC/GJ").down(2),
                  head("碳氧化率\n%").across(2)))
          .header("数据", "数据来源", "数据", "数据来源");

  /** A row's boxes are ticked for how the entries that make it up obtained their values. */
  private FuelTable(ResultIndex ledger, Function<TraceEntry, List<TraceEntry>> partsOf) {
    this.ledger = ledger;
    this.partsOf = partsOf;
  }

  static List<Block> enterprise(ResultIndex ledger) {
    return List.of(
        Block.heading("表B.2　化石燃料燃烧的活动数据和排放因子数据一览表"),
        new FuelTable(ledger, List::of).fill(ENTERPRISE_ROWS, Printed.ENTERPRISE),
        Block.note("*ᵃ 实际燃烧的能源品种如未在表中列出请自行添加。\n注：两项均勾选的，表示部分批次或月份无实测值而采用缺省值。"));
  }

  static List<Block> production(ResultIndex ledger) {
    var ofLines =
        ledger.entries("", "line").stream()
            .flatMap(line -> ledger.entries(line.name(), "fuel").stream())
            .filter(Printed::isCounted)
            .collect(Collectors.groupingBy(fuel -> key(fuel, ledger)));
    return List.of(
        Block.heading("表B.7　平板玻璃生产化石燃料燃烧的活动数据和排放因子数据一览表"),
        new FuelTable(ledger, fuel -> ofLines.getOrDefault(key(fuel, ledger), List.of()))
            .fill(PRODUCTION_ROWS, Printed.PRODUCTION),
        Block.note("*ᵃ 实际燃烧的能源品种未在表中列出请自行添加。\n注：本表为全部生产线的合计，各参数为加权平均值；两项均勾选的，表示其中兼有实测值和缺省值。"));
  }

  private static String code(TraceEntry fuel) {
    return fuel.facts().getOrDefault("fuel", "");
  }

  private static String key(TraceEntry fuel, ResultIndex ledger) {
    return code(fuel) + " " + ledger.get(fuel.name(), "consumption").unit();
  }

  private Table fill(String printedRows, String boundary) {
    var left = new ArrayList<>(ledger.entries(boundary, "fuel"));
    for (var printedRow : printedRows.split(" ", -1)) {
      var name = printedRow.replaceFirst("=.*", "");
      var code = printedRow.replaceFirst(".*=", "");
      var fuels =
          left.stream()
              .filter(
                  fuel ->
                      code.equals(fuel.title().zh().equals(GLASS_COAL) ? GLASS_COAL : code(fuel)))
              .toList();
      left.removeAll(fuels);
      if (fuels.isEmpty()) {
        blankRow(name);
      }
      for (var fuel : fuels) {
        row((fuel.title().zh().contains(name) ? "" : name + "：") + Printed.fuelName(fuel), fuel);
      }
    }
    left.forEach(fuel -> row(Printed.fuelName(fuel), fuel));
    blankRow("其他能源品种*ᵃ");
    return table.build();
  }

  private void blankRow(String name) {
    var boxes = Cell.ticks(BOXES, List.of());
    table.row(Cell.text(name), BLANK, BLANK, boxes, BLANK, BLANK, boxes);
  }

  private void row(String name, TraceEntry fuel) {
    Function<String, Cell> value = field -> new Printed(ledger).value(fuel.name(), field);
    if (Printed.isCounted(fuel)) {
      table.row(
          Cell.text(name),
          value.apply("consumption"),
          value.apply("ncv"),
          boxes(fuel, "ncv"),
          value.apply("carbonContent"),
          value.apply("oxidationPercent"),
          boxes(fuel, "oxidationPercent"));
    } else {
      table.row(Cell.text(name), value.apply("consumption"), DASH, DASH, DASH, DASH, DASH);
    }
  }

  /** A value is calculated where defaults fill the gaps in its tests, so it ticks both boxes. */
  private Cell boxes(TraceEntry fuel, String field) {
    var obtained =
        partsOf.apply(fuel).stream()
            .flatMap(part -> ledger.variable(part.name(), field).stream())
            .map(Sources::obtained)
            .toList();
    return Cell.ticks(BOXES, obtained.contains(Sources.CALCULATED) ? BOXES : obtained);
  }
}

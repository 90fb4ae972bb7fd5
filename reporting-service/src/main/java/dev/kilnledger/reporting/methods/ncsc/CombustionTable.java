package dev.kilnledger.reporting.methods.ncsc;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.head;

import dev.kilnledger.contracts.trace.TraceEntry;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Table 10.4: each facility's fuels, month by month. */
final class CombustionTable {
  private static final int COLUMNS = 14;
  private static final String NOTES =
      """
      注1：来源填写“缺省值”或“测量值”。
      注2：只有全年数据的燃料不分月填报；全年的低位热值是各月按消费量加权的平均值。各行分别由精确值四舍五入，其和与合计可能有尾差。""";

  private final ResultIndex ledger;
  private final Table.Builder table = Table.of(6, 9, 4, 9, 11, 6, 6, 9, 6, 8, 6, 6, 6, 10);

  CombustionTable(ResultIndex ledger) {
    this.ledger = ledger;
  }

  Section section(Facilities facilities, Pages pages) {
    table.header(
        List.of(
            head("排放源").down(2),
            head("设施名称").down(2),
            head("月份").down(2),
            head("燃料品种").down(2),
            head("消费量").across(3),
            head("燃料低位热值\n（GJ/t，GJ/万Nm³）").across(2),
            head("单位热值含碳量\n（tC/TJ）").across(2),
            head("碳氧化率\n（wt%）").across(2),
            head("CO₂排放量\n（tCO₂）").down(2)));
    table.header("数值", "单位", "来源", "数值", "来源", "数值", "来源", "数值", "来源");
    group("固定源", facilities, false, "reported/stationary");
    group("移动源", facilities, true, "reported/mobile");
    sum("总计", ledger.get("", "combustion/emissions"));
    return pages
        .signed("10.4", pages.yearly("化石燃料燃烧排放报告表"), List.of(table.build(), Block.note(NOTES)))
        .landscape();
  }

  private void group(String kind, Facilities facilities, boolean mobile, String total) {
    for (var facility : facilities.all()) {
      var fuels = facility.entries("fuel");
      if (facility.mobile() == mobile && !fuels.isEmpty()) {
        fuels.forEach(fuel -> fuel(kind, facility, fuel));
        table.row(
            centred(facility.title() + "小计" + facility.remark(Facility.COMBUSTION))
                .across(COLUMNS - 1),
            PrintedValues.tonnes(ledger.get(facility.name(), "calculated/combustion")));
      }
    }
    sum(kind + "合计", ledger.get("", total));
  }

  private void sum(String label, Figure emissions) {
    table.row(head(label).across(COLUMNS - 1), PrintedValues.tonnes(emissions).strong());
  }

  /** Every row names its facility and its fuel, since a page can end anywhere among the months. */
  private void fuel(String kind, Facility facility, TraceEntry fuel) {
    var name = fuel.name();
    boolean counted = !"false".equals(fuel.facts().get("counted"));
    var heat = Basis.of(ledger, name, "ncv");
    var periods = new LinkedHashMap<String, Function<String, Figure>>();
    PrintedValues.months(ledger, name, "consumption")
        .forEach(
            month ->
                periods.put(
                    month.toString(), field -> PrintedValues.holding(ledger, name, month, field)));
    periods.put(PrintedValues.WHOLE_YEAR, field -> ledger.get(name, field));
    for (var period : periods.entrySet()) {
      var figures = period.getValue();
      var consumption = figures.apply("consumption");
      var row = new ArrayList<Cell>();
      Stream.of(kind, facility.title(), period.getKey(), fuel.title().zh())
          .forEach(words -> row.add(centred(words)));
      row.add(PrintedValues.reading(consumption));
      row.add(centred(PrintedValues.unit(consumption)));
      row.add(Basis.MEASURED.cell());
      if (counted) {
        var ncv = figures.apply("ncv");
        row.add(PrintedValues.reading(ncv));
        row.add(heat.in(ncv).cell());
        row.add(PrintedValues.parameter(ledger.get(name, "reported/carbonContent")));
        row.add(Basis.of(ledger, name, "carbonContent").cell());
        row.add(PrintedValues.parameter(ledger.get(name, "oxidationPercent")));
        row.add(Basis.of(ledger, name, "oxidationPercent").cell());
        row.add(PrintedValues.tonnes(figures.apply("emissions")));
      } else {
        row.addAll(List.of(centred("自产燃气，其原料已计入，不重复计算").across(6), Cell.DASH));
      }
      table.row(row);
    }
  }
}

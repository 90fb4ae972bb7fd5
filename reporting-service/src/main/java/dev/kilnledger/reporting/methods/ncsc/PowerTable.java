package dev.kilnledger.reporting.methods.ncsc;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.head;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.contracts.results.GridFactorUsed;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.Sources;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Table 10.6: each facility's net purchased power, month by month. */
final class PowerTable {
  private final ResultIndex ledger;
  private final Cell factor;
  private final Table.Builder table = Table.of(11, 8, 15, 16, 15, 19, 16);

  PowerTable(ResultIndex ledger) {
    this.ledger = ledger;
    this.factor = ledger.find("", "gridFactor").map(PrintedValues::parameter).orElse(Cell.DASH);
  }

  Section section(Facilities facilities, @Nullable GridFactorUsed used, Pages pages) {
    table.header(
        "用电设备",
        "月份",
        "月用电量\n（MWh）",
        "排放因子\n（tCO₂/MWh）",
        "月CO₂排放量\n（t）",
        "电表型号、序列号和精度",
        "电表校准频次和更换情况");
    facilities.having("electricity").forEach(facility -> facility(facility, facilities));
    table.row(
        head("合计").across(2),
        PrintedValues.reading(ledger.get("", "electricity/net")).strong(),
        Cell.DASH,
        PrintedValues.tonnes(ledger.get("", "reported/electricity")).strong(),
        Cell.DASH,
        Cell.DASH);
    var note =
        "注：用电量为净外购电量，即外购电量减去输出电量。" + (used == null ? "" : "\n" + Sources.gridFactor(used) + "。");
    return pages.signed(
        "10.6", pages.yearly("间接排放（外购电力蕴含排放）报告表"), List.of(table.build(), Block.note(note)));
  }

  private void facility(Facility facility, Facilities facilities) {
    var power = StableName.field(facility.name(), "electricity");
    var rows = new ArrayList<List<Cell>>();
    for (int month : PrintedValues.months(ledger, power, "net")) {
      rows.add(cells(String.valueOf(month), power, PrintedValues.inMonth(month, "")));
    }
    if (ledger.find(power, "undated/net").isPresent()) {
      rows.add(cells("未分月", power, "undated/"));
    }
    rows.add(cells(rows.isEmpty() ? PrintedValues.WHOLE_YEAR : "小计", power, ""));
    var first = new ArrayList<>(List.of(centred(facility.title()).down(rows.size())));
    first.addAll(rows.get(0));
    facilities
        .instrument(facility, "powerMeter", details -> details.powerMeter())
        .forEach(cell -> first.add(cell.down(rows.size())));
    table.row(first);
    rows.subList(1, rows.size()).forEach(table::row);
  }

  private List<Cell> cells(String period, String power, String prefix) {
    return List.of(
        centred(period),
        PrintedValues.reading(ledger.get(power, prefix + "net")),
        factor,
        PrintedValues.tonnes(ledger.get(power, prefix + "emissions")));
  }
}

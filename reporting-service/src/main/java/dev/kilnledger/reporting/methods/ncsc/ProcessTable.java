package dev.kilnledger.reporting.methods.ncsc;

import static dev.kilnledger.documents.model.Cell.centred;
import static dev.kilnledger.documents.model.Cell.head;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Table 10.5: one block for each raw material or product, with the months across the page. */
final class ProcessTable {
  private static final int COLUMNS = 15;
  private static final int DIGITS_IN_A_MONTH = 7;
  private static final int DIGITS_IN_THE_YEAR = 9;

  /** One of the table's two halves, with the labels and the fields of its rows. */
  private record Half(
      String title,
      String kind,
      String amountLabel,
      String amount,
      String compositionLabel,
      String calciumLabel,
      String calcium,
      String magnesiumLabel,
      String magnesium) {}

  private static final Half MATERIALS =
      new Half(
          "基于原料中CaCO₃和MgCO₃计算",
          "material",
          "原料量（t）",
          "consumption",
          "原料组成\n（%wt）",
          "CaCO₃",
          "caco3Percent",
          "MgCO₃",
          "mgco3Percent");
  private static final Half PRODUCTS =
      new Half(
          "基于产品中CaO和MgO计算",
          "product",
          "陶瓷产品产量（t）",
          "output",
          "产品组成\n（%wt）",
          "CaO",
          "caoPercent",
          "MgO",
          "mgoPercent");

  private final ResultIndex ledger;
  private final Table.Builder table =
      Table.of(56, 44, 48, 48, 48, 48, 48, 48, 48, 48, 48, 48, 48, 48, 58);

  ProcessTable(ResultIndex ledger) {
    this.ledger = ledger;
  }

  Section section(Facilities facilities, Pages pages) {
    table.header(List.of(head("陶瓷生产工艺过程").across(COLUMNS)));
    var months = new ArrayList<>(List.of(head("月　份").across(2)));
    PrintedValues.MONTHS.forEach(month -> months.add(head(month + "月份")));
    months.add(head(PrintedValues.WHOLE_YEAR));
    table.header(months);
    half(MATERIALS, facilities);
    half(PRODUCTS, facilities);
    ledger
        .find("", "minorProcess/excluded")
        .ifPresent(
            excluded ->
                total(centred("不足排放总量的1%，按5.2节不计入的过程排放（t）"), PrintedValues.tonnes(excluded)));
    total(
        head("计入排放总量的生产工艺过程排放合计（t）"),
        PrintedValues.tonnes(ledger.get("", "reported/process")).strong());
    var note = Block.note("注：只有全年数据的原料或产品不分月填报；全年的组成是按质量加权的平均值。称湿料的，原料量已折为干基。");
    return pages
        .signed("10.5", pages.yearly("生产工艺过程排放报告表（单位：t）"), List.of(table.build(), note))
        .landscape();
  }

  private void half(Half half, Facilities facilities) {
    table.row(head(half.title).across(COLUMNS));
    boolean any = false;
    for (var facility : facilities.all()) {
      for (var entry : facility.entries(half.kind)) {
        any = true;
        table.row(
            Cell.text(
                    facility.title() + "：" + entry.title().zh() + facility.remark(Facility.PROCESS))
                .strong()
                .across(COLUMNS));
        block(half, entry.name());
      }
    }
    if (!any) {
      table.row(centred("未采用").across(COLUMNS));
    }
  }

  private void block(Half half, String entry) {
    var months = PrintedValues.months(ledger, entry, half.amount);
    row(List.of(centred(half.amountLabel).across(2)), entry, half.amount, months);
    row(
        List.of(centred(half.compositionLabel).down(2), centred(half.calciumLabel)),
        entry,
        half.calcium,
        months);
    row(List.of(centred(half.magnesiumLabel)), entry, half.magnesium, months);
    if (half.equals(MATERIALS)) {
      // The printed form has no such row, and formula 7.4-1 cannot be recomputed without it.
      row(List.of(centred("原料利用率（%）").across(2)), entry, "utilisationPercent", months);
    }
    var monthly = new ArrayList<>(List.of(centred("月度CO₂排放量（t）").across(2)));
    monthly.addAll(byMonth(entry, "emissions", months, PrintedValues::tonnes));
    monthly.add(Cell.DASH);
    table.row(monthly);
    total(centred("年度CO₂排放总量（t）"), PrintedValues.tonnes(ledger.get(entry, "emissions")));
  }

  private void row(List<Cell> labels, String entry, String field, List<Integer> months) {
    var row = new ArrayList<>(labels);
    row.addAll(
        byMonth(entry, field, months, figure -> PrintedValues.within(DIGITS_IN_A_MONTH, figure)));
    row.add(PrintedValues.within(DIGITS_IN_THE_YEAR, ledger.get(entry, field)));
    table.row(row);
  }

  private List<Cell> byMonth(
      String entry, String field, List<Integer> months, Function<Figure, Cell> print) {
    var cells = new ArrayList<>(Collections.nCopies(PrintedValues.MONTHS.size(), Cell.DASH));
    for (int month : months) {
      cells.set(month - 1, print.apply(PrintedValues.holding(ledger, entry, month, field)));
    }
    return cells;
  }

  private void total(Cell label, Cell value) {
    table.row(label.across(COLUMNS - 1), value);
  }
}

package dev.kilnledger.reporting.methods.chongqing;

import dev.kilnledger.contracts.StableName;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.PrintedDates;
import dev.kilnledger.reporting.documents.forms.Stated;
import dev.kilnledger.reporting.methods.chongqing.ChongqingParticulars.ChangeKind;
import dev.kilnledger.reporting.methods.chongqing.ChongqingParticulars.ChangePeriod;
import dev.kilnledger.reporting.methods.chongqing.ChongqingParticulars.MajorChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Note 4 of table 1.2, and §11: each change, with output and emissions before and after it. */
record MajorChanges(int reportYear, List<MajorChange> changes, Gaps gaps, ResultIndex ledger) {
  private static final int DECEMBER = 12;

  private record Period(Figure output, Figure emissions) {}

  /** The words of a line's cell in the table. */
  String describe(String line) {
    return changes.stream()
        .filter(change -> change.line().equals(line))
        .map(MajorChanges::describe)
        .collect(Collectors.joining("\n"));
  }

  /** The table of periods, where a change has them. */
  List<Block> periods(Map<String, LineYear> lines) {
    var table =
        Table.of(17, 33, 19, 6, 13, 12).header("产品生产线名称", "重大变化", "时段", "单位", "产量", "排放量（tCO₂）");
    boolean any = false;
    for (int i = 0; i < changes.size(); i++) {
      var change = changes.get(i);
      var line = lines.get(change.line());
      if (line == null) {
        gaps.add(
            pointer(i) + "/line",
            new Text(
                "重大变化所属的生产线（没有编号为“" + change.line() + "”的生产线）",
                "The line of a major change: none has the id " + change.line()));
      }
      if (line == null || change.kind() == ChangeKind.FACILITIES || change.before() != null) {
        any = true;
        rows(table, i, line == null ? change.line() : line.name());
      }
    }
    return any
        ? List.of(
            Block.subheading("重大变化前后的产品产量及排放量"),
            table.build(),
            Block.note("按月度数据汇总的排放量未经附表1.3的逐项修约，两个时段之和可能与全年报告值略有差异。"))
        : List.of();
  }

  private void rows(Table.Builder table, int index, String lineName) {
    var change = changes.get(index);
    int month = change.date().getMonthValue();
    int count = month == DECEMBER && change.after() == null ? 1 : 2;
    var first =
        new ArrayList<>(
            List.of(Cell.text(lineName).down(count), Cell.text(describe(change)).down(count)));
    first.addAll(cells(index, "变化前", change.before(), 1, month));
    table.row(first);
    if (count == 2) {
      table.row(cells(index, "变化后", change.after(), month + 1, DECEMBER));
    }
  }

  private List<Cell> cells(
      int index, String side, @Nullable ChangePeriod stated, int from, int to) {
    var change = changes.get(index);
    var months =
        from > to
            ? ""
            : "（" + change.date().getYear() + "年" + (from == to ? "" : from + "—") + to + "月）";
    var line = ledger.entry(StableName.entry("", "line", change.line()));
    var label = line.map(found -> found.title().zh()).orElse(change.line()) + " " + side;
    var period =
        stated == null
            ? fromMonths(change, from, to)
            : Optional.of(
                new Period(
                    Stated.of(stated.output(), label + "产量"),
                    Stated.emissions(stated.emissions(), label + "排放量")));
    if (period.isEmpty()) {
      gaps.add(
          pointer(index) + (from == 1 ? "/before" : "/after"),
          new Text(
              label + "的产量和排放量（在此填报，或按月填报该生产线的全部活动数据）",
              "Output and emissions of "
                  + change.line()
                  + (from == 1 ? " before" : " after")
                  + " its change: state them, or give all its data by month"));
      return List.of(Cell.text(side + months), Cell.BLANK, Cell.BLANK, Cell.BLANK);
    }
    var name = "change[" + (index + 1) + "]/" + (from == 1 ? "before/" : "after/");
    var output = period.get().output().roundedHalfUp(LineYear.OUTPUT_PLACES);
    return List.of(
        Cell.text(side + months),
        Cell.centred(Printable.unit(output.unit())),
        Cell.of(Stated.named(output, name + "output", label + "产量")),
        Cell.of(
            Stated.named(
                period.get().emissions().roundedHalfUp(0), name + "emissions", label + "排放量")));
  }

  private Optional<Period> fromMonths(MajorChange change, int from, int to) {
    if (change.date().getYear() != reportYear) {
      return Optional.empty();
    }
    var line = StableName.entry("", "line", change.line());
    var output = months(StableName.field(line, "product"), "output", "output", from, to);
    var emissions = months(line, "totals/total", "total", from, to);
    return output.flatMap(made -> emissions.map(emitted -> new Period(made, emitted)));
  }

  /** Nothing, unless the months make up the whole year: a yearly figure is never divided. */
  private Optional<Figure> months(
      String entry, String yearField, String monthField, int from, int to) {
    return ledger
        .find(entry, yearField)
        .filter(
            year -> sum(entry, monthField, year.unit(), 1, DECEMBER).value().equals(year.value()))
        .map(year -> sum(entry, monthField, year.unit(), from, to));
  }

  private Figure sum(String entry, String field, Unit unit, int from, int to) {
    return Figure.sum(
        unit,
        IntStream.rangeClosed(from, to)
            .mapToObj(month -> ledger.find(StableName.entry(entry, "month", month + ""), field))
            .flatMap(Optional::stream)
            .toList());
  }

  private static String describe(MajorChange change) {
    var kind =
        switch (change.kind()) {
          case NEW_LINE -> "新增生产线";
          case FACILITIES -> "改扩建或增减排放设施";
          case PRODUCT_MIX -> "产品方案重大变化";
          case OTHER -> "其他重大变化";
        };
    return PrintedDates.of(change.date()) + "，" + kind + "：" + change.reason();
  }

  private static String pointer(int index) {
    return Gap.PARTICULARS + "/majorChanges/" + index;
  }
}

package dev.kilnledger.reporting.methods.chongqing;

import static dev.kilnledger.documents.model.Cell.head;
import static java.util.Objects.requireNonNull;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Figure;
import dev.kilnledger.figures.Text;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.documents.forms.Gaps;
import dev.kilnledger.reporting.documents.forms.ReportInput;
import dev.kilnledger.reporting.documents.forms.Stated;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The continuation of table 1.2: three base years, and the major changes since. */
final class BaseYearsTable {
  private static final int YEARS = 3;
  private static final String NOTES =
      """
      填报说明：
      *¹ 附表1.2主要体现报告年度及3个历史基准年度所有附表1.3的汇总情况，相关数据信息应保持一致，其中历史基准年度的数据信息应与经核查后数据信息保持一致。
      *² 生产线生产多种产品的，只填主营产品名称及其产量。
      *³ 各数据值保留小数位如下：\
      a）产品产量保留到小数点后两位，按四舍五入；\
      b）各类排放量保留到整数位，按四舍五入。
      *⁴ 填报内容包括：\
      a）新增生产线；\
      b）因实施改扩建项目或增减排放设施等原因导致温室气体排放量发生重大变化的情况，包括但不限于重大变化发生原因、时间以及变化前后产品产量及排放量按月份划分（如发生变化时间为X月Y日，则从X+1月开始作为变化后时段）；\
      c）产品方案发生重大变化的情况；\
      d）其他可能影响产品碳排放强度可比性的重大变化情况。""";

  private final int reportYear;
  private final MajorChanges changes;
  private final List<String> corrections;

  /** This year's lines, then those that have closed. */
  private final Map<String, LineYear> lines = new LinkedHashMap<>();

  private final SortedMap<Integer, Map<String, LineYear>> years = new TreeMap<>();

  BaseYearsTable(
      ReportInput input,
      ChongqingParticulars particulars,
      List<LineYear> current,
      ResultIndex ledger,
      Gaps gaps) {
    reportYear = input.result().year();
    changes = new MajorChanges(reportYear, particulars.majorChanges(), gaps, ledger);
    var baseYears = new BaseYears(input, particulars.baseYears());
    corrections = baseYears.corrections(reportYear - YEARS);
    for (var line : current) {
      if (lines.putIfAbsent(line.id(), line) != null) {
        gaps.add(
            Gap.PARTICULARS + "/otherProducts",
            new Text(
                "其他产品的生产线编号“" + line.id() + "”与陶瓷生产线重复，请另行编号",
                "An id of its own for the other product's line " + line.id()));
      }
    }
    for (int year = reportYear - YEARS; year < reportYear; year++) {
      years.put(year, baseYears.lines(year, gaps));
    }
    for (int year = reportYear - 1; year >= reportYear - YEARS; year--) {
      requireNonNull(years.get(year)).forEach(lines::putIfAbsent);
    }
    years.values().forEach(year -> year.replaceAll((id, line) -> inUnitOfRow(line)));
  }

  Section section() {
    var table = header();
    int number = 1;
    for (var line : lines.values()) {
      var row =
          new ArrayList<>(
              List.of(
                  Cell.centred(String.valueOf(number++)),
                  Cell.text(line.name()),
                  Cell.text(line.product())));
      row.add(Cell.centred(unit(line.id()).map(Printable::unit).orElse(null)));
      years.values().forEach(year -> row.add(output(year.get(line.id()))));
      for (var year : years.values()) {
        var then = year.get(line.id());
        row.add(then == null ? Cell.BLANK : Cell.of(then.co2(), 0));
        row.add(then == null ? Cell.BLANK : then.nonCo2Cell());
      }
      row.add(Cell.text(changes.describe(line.id())));
      table.row(row);
    }
    var blocks =
        new ArrayList<>(
            List.of(Block.heading("附表1.2　企业温室气体排放数据信息汇总表（续表）"), table.row(totals()).build()));
    corrections.forEach(correction -> blocks.add(Block.note(correction)));
    blocks.addAll(changes.periods(lines));
    blocks.add(Block.note(NOTES));
    return Section.of("1.2-continued", "附表1.2续表", blocks)
        .landscape()
        .starting(Section.Start.SAME_PAGE);
  }

  private Table.Builder header() {
    var columns = new ArrayList<>(List.of(head("单位")));
    years.keySet().forEach(year -> columns.add(head(name(year) + "产量")));
    for (int year : years.keySet()) {
      columns.add(head(name(year) + "二氧化碳"));
      columns.add(head(name(year) + "非二氧化碳"));
    }
    return Table.of(22, 62, 46, 28, 66, 66, 66, 48, 45, 48, 45, 48, 45, 99)
        .header(
            List.of(
                head("序号").down(3),
                head("产品生产线名称").down(3),
                head("主营产品名称").down(3),
                head("历史基准年度数据信息汇总*³").across(10),
                head("重大变化说明*⁴").down(3)))
        .header(List.of(head("主营产品").across(4), head("排放量（吨二氧化碳当量）").across(6)))
        .header(columns);
  }

  private String name(int year) {
    return "T-" + (reportYear - year) + "年度\n(" + year + ")\n";
  }

  private List<Cell> totals() {
    var units = lines.keySet().stream().map(this::unit).distinct().toList();
    var unit = units.size() == 1 ? units.get(0) : Optional.<Unit>empty();
    var outputs = new ArrayList<Cell>();
    var emissions = new ArrayList<Cell>();
    for (var base : years.entrySet()) {
      int year = base.getKey();
      var all = List.copyOf(base.getValue().values());
      var name = "year[" + year + "]/";
      var output =
          LineYear.totalOutput(all, name + "output", year + "年度产量合计")
              .filter(sum -> unit.equals(Optional.of(sum.unit())));
      var co2 = Figure.sum(Unit.TONNES_CO2, all.stream().map(LineYear::co2).toList());
      var nonCo2 = LineYear.totalNonCo2(all, name + "nonCo2", year + "年度非二氧化碳排放合计");
      boolean blank = all.isEmpty();
      outputs.add(blank ? Cell.BLANK : LineYear.total(output, LineYear.OUTPUT_PLACES));
      emissions.add(
          blank
              ? Cell.BLANK
              : Cell.of(Stated.named(co2, name + "co2", year + "年度二氧化碳排放合计"), 0).strong());
      emissions.add(blank ? Cell.BLANK : LineYear.total(nonCo2, 0));
    }
    var row = new ArrayList<>(List.of(head("合计").across(3)));
    row.add(unit.map(found -> Cell.centred(Printable.unit(found))).orElse(Cell.DASH));
    row.addAll(outputs);
    row.addAll(emissions);
    row.add(Cell.BLANK);
    return row;
  }

  /** An output that was counted in another kind of unit says so itself. */
  private Cell output(@Nullable LineYear line) {
    var output = line == null ? null : line.output();
    var cell = Cell.of(output, LineYear.OUTPUT_PLACES);
    return line == null || output == null || unit(line.id()).equals(Optional.of(output.unit()))
        ? cell
        : Cell.centred(cell.text() + " " + Printable.unit(output.unit()));
  }

  /** That of the line's newest output. */
  private Optional<Unit> unit(String id) {
    return Stream.concat(Stream.of(lines), years.values().stream())
        .flatMap(year -> Stream.ofNullable(year.get(id)))
        .flatMap(line -> Stream.ofNullable(line.output()))
        .map(Figure::unit)
        .findFirst();
  }

  private LineYear inUnitOfRow(LineYear line) {
    var output = line.output();
    if (output == null) {
      return line;
    }
    var converted = Stated.converted(output, unit(line.id()).orElseThrow());
    return new LineYear(
        line.id(),
        line.name(),
        line.product(),
        converted.roundedHalfUp(LineYear.OUTPUT_PLACES),
        line.co2(),
        line.nonCo2());
  }
}

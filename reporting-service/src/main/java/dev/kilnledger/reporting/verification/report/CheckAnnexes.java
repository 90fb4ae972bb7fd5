package dev.kilnledger.reporting.verification.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Unit;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.documents.forms.SupportingFile;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckTable;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.desk.CrossCheckRules;
import dev.kilnledger.reporting.verification.sample.ItemState;
import dev.kilnledger.reporting.verification.workpaper.ItemCheck;
import dev.kilnledger.reporting.verification.workpaper.SampleRound;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Annexes 2 and 3: each parameter's check and cross-check, and the sample. */
final class CheckAnnexes {
  private CheckAnnexes() {}

  static Section parameters(VerificationFile file) {
    var table =
        Table.of(25, 12, 8, 7, 17, 13, 13, 15)
            .header("参数", "数值", "单位", "获取方式", "数据来源", "支撑材料", "抽样核对", "交叉核对");
    var sampled =
        file.papers().items().stream().collect(Collectors.groupingBy(item -> item.name().yearly()));
    var particulars = file.desk().particulars().orElse(null);
    var crossChecked = new HashMap<String, String>();
    var desk = file.desk();
    for (var subject : desk.crossChecks().subjects()) {
      subject.figures().forEach(name -> crossChecked.put(name, crossChecks(subject)));
    }
    for (var point : desk.parameters().entrySet()) {
      if (!point.getValue().isEmpty()) {
        table.row(Cell.text(point.getKey().title().zh()).strong().across(8));
      }
      for (var parameter : point.getValue()) {
        var name = requireNonNull(parameter.name());
        var figure = desk.outline().figure(name).orElseThrow();
        var files =
            desk.records().filesForAnyMonth(name).stream()
                .map(
                    each ->
                        new SupportingFile(
                            requireNonNullElse(each.description(), each.name()), false, List.of()))
                .toList();
        table.row(
            Cell.text(Printable.name(desk.outline().title(name).zh())),
            PrintedAmounts.cell(PrintedAmounts.readable(figure.exact())),
            Cell.centred(Printable.unit(Unit.of(figure.unit()))),
            Cell.centred(Sources.obtained(parameter, desk.result(), particulars)),
            orDash(Sources.stated(parameter, particulars).orElse("")),
            orDash(SupportingFile.listed(files)),
            orDash(outcome(file, sampled.getOrDefault(name, List.of()))),
            orDash(crossChecked.getOrDefault(name, "")));
      }
    }
    return Section.of(
            "parameters",
            "参数核查",
            List.of(
                Block.heading("附件2　各参数的核查与交叉核对"),
                table.build(),
                Block.note(
                    "“—”表示没有相应记录。缺省值由本系统取自已发布的表格。交叉核对按全厂合计进行，百分数为第二来源与报告值之差占第二来源的比例，正值表示报告值较低。")))
        .landscape()
        .headed("附件2");
  }

  private static String crossChecks(CrossCheckTable.CheckedSubject subject) {
    return subject.crossChecks().stream()
        .map(
            check ->
                CrossCheckRules.secondSource(check.source()).zh()
                    + "："
                    + CrossCheckRules.difference(check)
                        .map(percent -> PrintedAmounts.signed(percent) + "%")
                        .orElse("无法比较")
                    + (check.party().equals("verifier") ? "（核查组）" : "（企业）"))
        .collect(Collectors.joining("\n"));
  }

  private static String outcome(VerificationFile file, List<SampleRound.DrawnItem> items) {
    return items.stream()
        .filter(item -> file.check(item).isPresent())
        .collect(Collectors.groupingBy(file::state, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .map(state -> words(state.getKey()) + " " + state.getValue() + " 项")
        .collect(Collectors.joining("\n"));
  }

  /**
   * The plant reads the draft, so an item stands in it only once it is checked, and the seed only
   * once all are.
   */
  static Section sample(VerificationFile file) {
    var blocks = new ArrayList<>(List.of(Block.heading("附件3　抽样核对记录")));
    var round = file.papers().lastRound();
    var items = file.papers().items();
    var checked = items.stream().filter(item -> file.check(item).isPresent()).toList();
    if (round.isEmpty()) {
      blocks.add(Block.body("尚未抽样。"));
    } else {
      long widened =
          file.papers().rounds().stream()
              .filter(each -> each.content().widens() != null)
              .mapToLong(each -> each.content().items().size())
              .sum();
      blocks.add(
          Block.body(
              "按涉及的排放量、不确定度、有无支撑材料和是否异常对企业填报的数据排序；每类中最大的一项和异常项必抽，其余按排序权重随机抽取"
                  + (checked.size() == items.size() ? "（随机种子 " + round.get().seed() + "）" : "")
                  + "，直至覆盖 "
                  + round.get().coveragePercent().toPlainString()
                  + "%。共抽取 "
                  + items.size()
                  + " 项"
                  + (widened > 0 ? "，其中 " + widened + " 项因发现差异而加抽" : "")
                  + "；已核对 "
                  + checked.size()
                  + " 项。"));
      var coverage = Table.of(40, 20, 20, 20).header("数据类别", "数据项数", "抽取项数", "覆盖比例（%）");
      for (var each : round.get().coverage()) {
        coverage.row(
            Cell.text(words(each.stratum())),
            PrintedAmounts.cell(BigDecimal.valueOf(each.values())),
            PrintedAmounts.cell(BigDecimal.valueOf(each.drawn())),
            PrintedAmounts.cell(each.percent()));
      }
      blocks.add(coverage.build());
    }
    if (!checked.isEmpty()) {
      blocks.add(Block.subheading("核对结果"));
      blocks.add(checks(file, checked));
    }
    return Section.of("sample", "抽样核对", blocks).landscape().headed("附件3");
  }

  private static Table checks(VerificationFile file, List<SampleRound.DrawnItem> checked) {
    var table =
        Table.of(5, 35, 8, 11, 11, 11, 8, 22)
            .header(
                "序号",
                "数据",
                "单位",
                "核对时的报告值",
                "原始凭证",
                "第" + file.last().revision() + "版",
                "结果",
                "凭证和备注");
    for (var item : checked) {
      var paper = requireNonNull(file.papers().checks().get(item.number()));
      var check = paper.content();
      var now = Optional.ofNullable(file.values().get(item.name()));
      table.row(
          Cell.centred(Integer.toString(item.number())),
          Cell.text(item.label().zh()),
          Cell.centred(Printable.unit(Unit.of(check.stated().unit()))),
          PrintedAmounts.cell(check.stated().value()),
          PrintedAmounts.cell(
              check.outcome() == ItemCheck.CheckOutcome.AGREES
                  ? check.stated().value()
                  : check.original()),
          now.map(
                  value ->
                      value.unit().equals(check.stated().unit())
                          ? PrintedAmounts.cell(value.value())
                          : Cell.text(PrintedAmounts.of(value)))
              .orElse(Cell.DASH),
          Cell.centred(
              words(file.state(item))
                  + (check.finding() == null ? "" : "\n发现第 " + check.finding() + " 项")),
          Cell.text(
              Stream.of(check.document(), check.note())
                      .filter(Objects::nonNull)
                      .collect(Collectors.joining("；"))
                  + file.signed(paper.by(), paper.at())));
    }
    return table.build();
  }

  private static Cell orDash(String text) {
    return text.isEmpty() ? Cell.DASH : Cell.text(text);
  }

  private static String words(SampleRound.Stratum stratum) {
    return switch (stratum) {
      case AMOUNTS -> "消耗量、电量和热量";
      case TESTS -> "实测参数及其权重";
      case OUTPUT -> "产量";
      case LINES -> "只影响生产线排放量的数据";
    };
  }

  private static String words(ItemState state) {
    return switch (state) {
      case UNCHECKED -> "未核对";
      case AGREES -> "一致";
      case DIFFERS -> "不一致";
      case NO_ORIGINAL -> "未取得凭证";
      case CORRECTED -> "已更正";
      case CHANGED -> "核对后有改动";
      case GONE -> "已删除";
    };
  }
}

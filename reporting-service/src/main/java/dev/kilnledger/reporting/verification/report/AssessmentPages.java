package dev.kilnledger.reporting.verification.report;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.StableName;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Printable;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.appendix.Appendix;
import dev.kilnledger.reporting.documents.forms.Sources;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantResult;
import dev.kilnledger.reporting.verification.Exports;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.desk.CheckPoints;
import dev.kilnledger.reporting.verification.desk.DeskRules;
import dev.kilnledger.reporting.verification.desk.LastYearRules;
import dev.kilnledger.reporting.verification.materiality.MaterialityRules;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.PointJudgement;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Part two: the judgement of each point, and the figures before and after. */
final class AssessmentPages {
  private static final int MOST_CHECKS = 8;
  private static final int TONNE_PLACES = 2;

  private AssessmentPages() {}

  static Section section(VerificationFile file) {
    var blocks = new ArrayList<Block>();
    blocks.add(Block.heading("二、受核查方碳排放信息的核查及评价"));
    blocks.add(
        Block.body(
            "报告年份："
                + file.desk().result().year()
                + "年；报告版本号：第"
                + file.last().revision()
                + "版。各参数的核查、交叉核对和抽样见附件2、附件3。"));
    blocks.add(Block.subheading("1、各要点的评价"));
    blocks.add(points(file));
    blocks.add(Block.note("“系统记录”由本系统根据企业填报的内容生成；“评价”和“核查说明”由核查组填写。"));
    blocks.add(Block.subheading("2、核查前后的排放量"));
    blocks.add(
        Exports.tonnesTable(
            file.first(),
            file.last(),
            file.passed(),
            name -> file.desk().outline().figure(name).map(Outline.Value::label)));
    blocks.add(Block.body(difference(file)));
    blocks.add(Block.subheading("3、排放设施和排放源"));
    blocks.add(compared(file, "排放源", "tCO₂", result -> sources(result, file.desk().outline())));
    blocks.add(Block.note("按未修约的数据计算，保留两位小数，其和与报告值可因修约而略有不同。"));
    blocks.add(Block.subheading("4、核查前后的产量"));
    blocks.add(
        outputs(file.firstResult()).isEmpty() && outputs(file.desk().typed()).isEmpty()
            ? Block.body("报告未填写产量。")
            : compared(file, "产品", "", AssessmentPages::outputs));
    blocks.add(Block.subheading("5、与上一年度相比的波动"));
    LastYearRules.facts(file.desk(), file.desk().typed()).stream()
        .filter(fact -> fact.point() != ReviewPoint.BOUNDARY)
        .forEach(fact -> blocks.add(Block.body(fact.words().zh())));
    file.terms()
        .map(EngagementTerms::changeFromLastYear)
        .ifPresent(reason -> blocks.add(Block.body("原因：" + reason)));
    return Section.of("assessment", "核查及评价", blocks);
  }

  private static Table points(VerificationFile file) {
    var facts = DeskRules.facts(file.desk());
    var table = Table.of(14, 49, 10, 27).header("核查要点", "系统记录", "评价", "核查说明");
    for (var point : ReviewPoint.values()) {
      // The particulars have their own table in part one.
      var known =
          point == ReviewPoint.BASICS
              ? Stream.of("见第一部分。")
              : facts.stream().filter(fact -> fact.point() == point).map(fact -> fact.words().zh());
      var checks =
          CheckPoints.under(file.desk(), point).stream()
              .sorted(Comparator.comparing(Finding::severity).reversed())
              .map(check -> place(file, check) + Appendix.words(check))
              .distinct()
              .toList();
      var more =
          Stream.of("另有提示 " + (checks.size() - MOST_CHECKS) + " 条，见排放报告的附录。")
              .filter(words -> checks.size() > MOST_CHECKS);
      var lines =
          Stream.of(known, checks.stream().limit(MOST_CHECKS), more)
              .flatMap(some -> some)
              .map(Printable::name)
              .collect(Collectors.joining("\n"));
      var judgement =
          Optional.ofNullable(file.papers().judgements().get(point)).map(WorkingPaper::content);
      table.row(
          Cell.centred(point.title().zh() + "\n" + point.clause()),
          lines.isEmpty() ? Cell.DASH : Cell.text(lines),
          Cell.centred(judgement.map(AssessmentPages::verdict).orElse(null)),
          Cell.text(remarks(file, point, judgement)));
    }
    return table.build();
  }

  /** The entry that a check is about, which its own words may not name. */
  private static String place(VerificationFile file, Finding check) {
    var outline = file.desk().outline();
    var pointer = check.pointer().replaceFirst("^/activity", "") + "/";
    return outline.entries().values().stream()
        .filter(entry -> !entry.pointer().isEmpty() && pointer.startsWith(entry.pointer() + "/"))
        .filter(entry -> !entry.facts().containsKey("shared"))
        .filter(entry -> !StableName.kind(entry.name()).equals("month"))
        .max(Comparator.comparing(entry -> entry.pointer().length()))
        .map(entry -> outline.title(entry.name()).zh() + "：")
        .orElse("");
  }

  private static String verdict(PointJudgement judgement) {
    return switch (judgement.verdict()) {
      case CONFORMS -> "符合";
      case DOES_NOT_CONFORM -> "不符合";
      case NOT_APPLICABLE -> "不适用";
    };
  }

  private static String remarks(
      VerificationFile file, ReviewPoint point, Optional<PointJudgement> judgement) {
    var findings =
        file.at().findingsUnder(point).stream()
            .map(number -> "第" + number + "项")
            .collect(Collectors.joining("、"));
    return Stream.of(
            judgement.map(PointJudgement::note),
            judgement
                .filter(given -> given.revision() != file.last().revision())
                .map(given -> "（对第" + given.revision() + "版作出）"),
            Optional.of("见核查发现" + findings + "。").filter(words -> !findings.isEmpty()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining("\n"));
  }

  private static String difference(VerificationFile file) {
    if (file.first().revision() == file.last().revision()) {
      return "核查期间报告未作修改。";
    }
    var before = requireNonNull(file.first().reported().get("total"));
    var change = file.desk().reportedTotal().subtract(before);
    var percent = MaterialityRules.percent(change, before);
    var reason = file.at().dossier().revision().inputs().reason();
    return "排放总量比初始报告变化 "
        + PrintedAmounts.signed(change)
        + " tCO₂"
        + (percent == null ? "" : "（" + PrintedAmounts.signed(percent) + "%）")
        + "。"
        + (reason == null ? "" : "本版的修改原因：" + reason + "\n")
        + (file.at().findings().isEmpty() ? "" : "各项发现及其整改见附件1。");
  }

  /** A row of a table that compares two revisions. */
  private record Row(String title, BigDecimal value) {}

  private static Table compared(
      VerificationFile file,
      String what,
      String unit,
      Function<PlantResult, Map<String, Row>> rows) {
    var before = rows.apply(file.firstResult());
    var after = rows.apply(file.desk().typed());
    var all = new LinkedHashMap<>(after);
    before.forEach(all::putIfAbsent);
    var in = unit.isEmpty() ? "" : "（" + unit + "）";
    var table =
        Table.of(40, 21, 21, 18)
            .header(what, "初始报告" + in, (file.passed() ? "经核查" : "现报告") + in, "差值" + in);
    all.forEach(
        (name, row) -> {
          var then = Optional.ofNullable(before.get(name)).map(Row::value);
          var now = Optional.ofNullable(after.get(name)).map(Row::value);
          table.row(
              Cell.text(Printable.name(row.title())),
              PrintedAmounts.cell(then.orElse(null)),
              PrintedAmounts.cell(now.orElse(null)),
              PrintedAmounts.cell(
                  now.orElse(BigDecimal.ZERO).subtract(then.orElse(BigDecimal.ZERO))));
        });
    return table.build();
  }

  private static Map<String, Row> sources(PlantResult result, Outline outline) {
    var titles = LastYearRules.sources(result);
    var rows = new LinkedHashMap<String, Row>();
    for (var source : result.sources().values().stream().flatMap(List::stream).toList()) {
      var title = titles.get(source.name());
      if (title != null) {
        var entry = Optional.ofNullable(outline.entries().get(StableName.parent(source.name())));
        var tonnes = source.emissions().rounded(TONNE_PLACES);
        rows.put(source.name(), new Row(title.zh() + Sources.share(entry), tonnes));
      }
    }
    return rows;
  }

  /** An output in another unit is another row. */
  private static Map<String, Row> outputs(PlantResult result) {
    var rows = new LinkedHashMap<String, Row>();
    for (var part : result.parts()) {
      for (var product : part.products()) {
        var output = product.output();
        var title =
            part.entry().title().zh()
                + " / "
                + product.entry().title().zh()
                + "（"
                + Printable.unit(output.unit())
                + "）";
        rows.put(
            output.name() + " " + output.unit(),
            new Row(title, PrintedAmounts.readable(output.year())));
      }
    }
    return rows;
  }
}

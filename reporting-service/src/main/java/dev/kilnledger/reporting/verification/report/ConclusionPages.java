package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.contracts.results.GridFactorUsed;
import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.figures.Fraction;
import dev.kilnledger.reporting.documents.forms.PrintedDates;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.result.EmissionSource;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.verification.Exports;
import dev.kilnledger.reporting.verification.PrintedAmounts;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parts three to six: the findings in sum, the opinion with its technical review, and other
 * matters.
 */
final class ConclusionPages {
  private static final int TONNE_PLACES = 2;
  private static final Set<EmissionSource.Kind> INDIRECT =
      EnumSet.of(
          EmissionSource.Kind.POWER,
          EmissionSource.Kind.HEAT,
          EmissionSource.Kind.EXPORTED_POWER,
          EmissionSource.Kind.EXPORTED_HEAT);

  private ConclusionPages() {}

  static Section findingsInSum(VerificationFile file) {
    var blocks = new ArrayList<>(List.of(Block.heading("三、核查发现问题及整改情况")));
    blocks.addAll(findings(file));
    return Section.of("materiality", "重大偏差", blocks).starting(Section.Start.SAME_PAGE);
  }

  /** On a page of its own, so that the signatures stand under what they confirm. */
  static Section conclusion(VerificationFile file) {
    var blocks = new ArrayList<Block>();
    blocks.add(Block.heading("四、核查声明与结论"));
    blocks.add(Block.body(impartiality(file)));
    blocks.addAll(opinion(file));
    blocks.add(Block.subheading("独立技术评审"));
    blocks.add(reviews(file));
    blocks.add(new Block.Space(12));
    blocks.add(Block.heading("五、其他需说明的事项"));
    var others = otherMatters(file);
    blocks.add(Block.body(others.isEmpty() ? "无。" : others));
    blocks.add(new Block.Space(12));
    blocks.add(Block.heading("六、附件"));
    blocks.add(Block.body("1、现场核查发现问题及整改情况表；\n2、各参数的核查与交叉核对；\n3、抽样核对记录。"));
    blocks.add(new Block.Space(12));
    var lead =
        file.terms().map(terms -> "（" + file.names().of(terms.lead().person()) + "）").orElse("");
    blocks.add(Block.signature("核查组长" + lead + "确认签名：", null));
    blocks.add(Block.signature("核查组员签名：", null));
    blocks.add(Block.signature("日期：", PrintedDates.of(file.opinion().map(Step::day).orElse(null))));
    return Section.of("conclusion", "核查结论", blocks);
  }

  private static List<Block> findings(VerificationFile file) {
    var findings = file.at().findings();
    if (findings.isEmpty()) {
      return List.of(Block.body("核查未提出问题。"));
    }
    int count = findings.size();
    long open = VerifierFinding.countOpen(findings);
    var sum = file.materiality();
    var table =
        Table.of(40, 20, 20, 20)
            .header(
                "第" + sum.revision() + "版中未更正的发现",
                "排放量（tCO₂）",
                "占报告总量（%）",
                "超过 " + sum.thresholdPercent().toPlainString() + "%")
            .row(
                Cell.text("合计影响（正值为少报）"),
                tonnes(sum.jointTonnes()),
                PrintedAmounts.cell(sum.jointPercent()),
                Cell.centred(sum.material() ? "是" : "否"))
            .row(
                Cell.text("各项绝对值之和（不抵消）"),
                tonnes(sum.grossTonnes()),
                PrintedAmounts.cell(sum.grossPercent()),
                Cell.centred(sum.grossAboveThreshold() ? "是" : "否"));
    var unquantified =
        sum.unquantified().stream().map(Object::toString).collect(Collectors.joining("、"));
    return List.of(
        Block.body("共提出 %s 项，已关闭 %s 项，未关闭 %s 项，详见附件1。".formatted(count, count - open, open)),
        table.build(),
        Block.note(
            "合计影响：将各建议值同时代入重新核算所得的变化，加上核查组估算的遗漏量。"
                + (unquantified.isEmpty() ? "" : "第 " + unquantified + " 项未量化，不在其中。")));
  }

  /** The report declares only what each person has declared. */
  private static String impartiality(VerificationFile file) {
    var people = file.papers().people();
    return !people.isEmpty() && file.papers().declarations().keySet().containsAll(people)
        ? "公正性声明：第一部分所列人员均已声明与受核查方没有利益冲突。"
            + file.firm().orElse("核查机构")
            + "按照核查准则独立地开展核查活动，并基于对企业提供的数据和证据的核查得到如下结论："
        : "公正性声明：（核查人员尚未全部作出无利益冲突的声明。）";
  }

  private static List<Block> opinion(VerificationFile file) {
    var blocks = new ArrayList<Block>();
    boolean failed = file.opinion().isPresent() && !file.passed();
    blocks.add(
        Block.body("1、核查结果：" + (file.passed() ? "☑" : "□") + "通过　" + (failed ? "☑" : "□") + "不通过"));
    var report =
        file.plant() + file.desk().result().year() + "年度排放报告（第" + file.last().revision() + "版）";
    var total = "的碳排放量为 " + file.desk().reportedTotal().toPlainString() + " 吨二氧化碳";
    if (!file.passed()) {
      blocks.add(
          Block.body(
              "2、" + report + "所填报" + total + (failed ? "。该报告不符合核查准则，其排放量不予确认。" : "。核查机构尚未作出结论。")));
    } else {
      var adjusted =
          file.opinion().map(Step::opinion).filter(Opinion.ADJUSTED::equals).isPresent()
              ? "并调整"
              : "";
      var deviation = file.materiality().material() ? "；未更正的发现合计超过重大偏差的阈值，见第三部分。" : "，无重大偏差。";
      var verified =
          """
          2、通过核查%s，%s%s%s其中：
          经核查的直接碳排放量为 %s 吨二氧化碳；
          经核查的间接碳排放量（电力和热力）为 %s 吨二氧化碳。"""
              .formatted(
                  adjusted,
                  report,
                  total,
                  deviation,
                  emissions(file, false),
                  emissions(file, true));
      blocks.add(Block.body(verified));
      blocks.add(Block.body("（直接和间接排放量按未修约的数据计算，其和与报告值可因修约而略有不同。）"));
    }
    if (file.last().hasOtherProduction()) {
      blocks.add(
          Block.body(
              "加上企业填报的其他生产的排放量，企业排放总量为 "
                  + file.last().entityTotal().toPlainString()
                  + " 吨二氧化碳当量。"));
    }
    file.opinion().ifPresent(step -> blocks.add(Block.body(given(step, file))));
    return blocks;
  }

  private static String given(Step step, VerificationFile file) {
    var comment = step.comment() == null ? "" : "核查意见：" + step.comment() + "\n";
    return comment
        + "结论由 "
        + file.names().of(step.by())
        + " 于"
        + PrintedDates.of(step.day())
        + "作出。";
  }

  private static String emissions(VerificationFile file, boolean indirect) {
    var sources = file.desk().typed().sources().values().stream().flatMap(List::stream);
    return Fraction.sum(
            sources
                .filter(source -> INDIRECT.contains(source.kind()) == indirect)
                .map(EmissionSource::emissions)
                .toList())
        .rounded(TONNE_PLACES)
        .toPlainString();
  }

  private static Block reviews(VerificationFile file) {
    if (file.papers().reviews().isEmpty()) {
      return Block.body("尚未进行。");
    }
    var table = Table.of(14, 18, 10, 18, 40).header("评审员", "日期", "版本", "评审结果", "评审意见");
    for (var paper : file.papers().reviews()) {
      var opinion = paper.content().opinion();
      var outdated = file.at().currentReview().equals(Optional.of(paper)) ? "" : "\n（此后记录有改动）";
      table.row(
          Cell.centred(file.names().of(paper.by())),
          Cell.centred(PrintedDates.of(Times.day(paper.at()))),
          Cell.centred("第" + paper.content().revision() + "版"),
          Cell.centred(
              opinion == null
                  ? "退回核查组"
                  : (opinion == Opinion.ADVERSE ? "同意不通过" : "同意通过") + outdated),
          Cell.text(paper.content().comment()));
    }
    return table.build();
  }

  private static String otherMatters(VerificationFile file) {
    return Stream.of(
            file.terms().map(EngagementTerms::otherMatters),
            Optional.ofNullable(file.desk().result().gridFactor())
                .filter(GridFactorUsed::provisional)
                .map(Exports::provisional),
            file.opinion()
                .map(Step::external)
                .map(outside -> "该核查在本系统之外完成，此处仅为记录。凭据：" + outside.reference()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining("\n"));
  }

  private static Cell tonnes(BigDecimal value) {
    return PrintedAmounts.cell(value.setScale(TONNE_PLACES, RoundingMode.HALF_UP));
  }
}

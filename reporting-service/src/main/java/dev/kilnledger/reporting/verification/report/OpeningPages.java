package dev.kilnledger.reporting.verification.report;

import static dev.kilnledger.documents.model.Cell.centred;

import dev.kilnledger.documents.model.Block;
import dev.kilnledger.documents.model.Cell;
import dev.kilnledger.documents.model.Section;
import dev.kilnledger.documents.model.Table;
import dev.kilnledger.reporting.documents.forms.PrintedDates;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.RegionNames;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.FirmDetails;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.SiteVisit;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The cover and part one of Guangdong's appendix 1: who was verified, by whom, when, and against
 * what.
 */
final class OpeningPages {
  private OpeningPages() {}

  static Section cover(VerificationFile file) {
    return Section.of(
            "cover",
            "封面",
            List.of(
                new Block.Space(150),
                Block.title("碳排放核查报告"),
                new Block.Space(250),
                Block.signature("受核查方：", file.plant()),
                Block.signature("报告年度：", file.desk().result().year() + "年"),
                Block.signature(
                    "报告日期：", PrintedDates.of(file.opinion().map(Step::day).orElse(null))),
                Block.signature(
                    "报告编号：", file.terms().map(EngagementTerms::reportNumber).orElse(null)),
                Block.signature("核查机构（盖章）：", file.firm().orElse(null))))
        .starting(Section.Start.COVER);
  }

  static Section basics(VerificationFile file) {
    return Section.of(
        "basics",
        "基本情况",
        List.of(
            Block.heading("一、核查基本情况"),
            Block.subheading("1、受核查方基本信息"),
            plant(file),
            Block.subheading("2、核查方基本信息"),
            firm(file),
            Block.subheading("3、核查信息"),
            terms(file),
            Block.subheading("4、核查组成员和独立技术评审员"),
            team(file),
            Block.note(
                "本报告的结构参照《广东省企业碳排放核查规范（2021年修订）》附录1和附录5，评审要点依据生态环境部《企业温室气体排放报告核查指南（试行）》4.2.1。本报告不是该指南附件所列的表式。")));
  }

  private static Table plant(VerificationFile file) {
    var entity = file.at().dossier().entity();
    var table = Table.of(26, 74);
    row(table, "详细名称", file.plant());
    row(table, "统一社会信用代码", entity.creditCode());
    row(
        table,
        "所属地区",
        Optional.ofNullable(RegionNames.of(entity.region())).orElse(entity.region()));
    row(
        table,
        "现场地址",
        file.terms().map(EngagementTerms::visit).map(SiteVisit::address).orElse(null));
    file.desk().basics().forEach(each -> row(table, each.label().zh(), each.value()));
    return table.build();
  }

  private static Table firm(VerificationFile file) {
    var firm = file.terms().map(EngagementTerms::firm);
    var table = Table.of(26, 74);
    row(table, "核查机构名称", file.firm().orElse(null));
    row(table, "核查机构地址", firm.map(FirmDetails::address).orElse(null));
    row(table, "联系电话", firm.map(FirmDetails::phone).orElse(null));
    row(table, "邮箱", firm.map(FirmDetails::email).orElse(null));
    return table.build();
  }

  private static Table terms(VerificationFile file) {
    var terms = file.terms();
    var visit = terms.map(EngagementTerms::visit);
    var result = file.desk().result();
    var waived =
        terms
            .map(EngagementTerms::visitWaived)
            .map(waiver -> "未实施现场核查（" + PrintedDates.of(waiver.date()) + "决定）：" + waiver.reason());
    var parts =
        file.desk().typed().sources().keySet().stream()
            .map(part -> part.title().zh())
            .collect(Collectors.joining("、"));
    var table = Table.of(26, 74);
    row(table, "核查类型", "年度核查");
    row(table, "现场核查日期", visit.map(OpeningPages::days).or(() -> waived).orElse(null));
    row(table, "现场记录", visit.map(SiteVisit::notes).orElse(waived.isPresent() ? "—" : null));
    row(
        table,
        "核查目的",
        "就受核查方"
            + result.year()
            + "年度排放报告是否没有重大偏差，作出合理保证的核查结论。重大偏差的阈值为报告排放总量的 "
            + file.materiality().thresholdPercent().toPlainString()
            + "%。");
    row(
        table,
        "核查范围",
        result.year()
            + "年1月1日至12月31日，核算边界内（"
            + parts
            + "）的二氧化碳排放及生产数据。"
            + (file.last().hasOtherProduction() ? "按其他行业指南核算的产品只列出企业填报的排放量。" : "")
            + terms.map(EngagementTerms::scope).map(more -> "\n" + more).orElse(""));
    row(
        table,
        "核查准则",
        ReportingMethods.title(result.method())
            + "\n《企业温室气体排放报告核查指南（试行）》"
            + terms.map(EngagementTerms::criteria).map(more -> "\n" + more).orElse(""));
    return table.build();
  }

  private static String days(SiteVisit visit) {
    long days = ChronoUnit.DAYS.between(visit.from(), visit.lastDay()) + 1;
    return PrintedDates.of(visit.from())
        + (days > 1 ? "至" + PrintedDates.of(visit.lastDay()) : "")
        + "，共 "
        + days
        + " 天";
  }

  private static Table team(VerificationFile file) {
    var table = Table.of(17, 16, 19, 26, 22).header("分工", "姓名", "电话", "邮箱", "声明无利益冲突");
    var people = file.terms().map(EngagementTerms::everybody).orElse(List.of());
    for (var member : people) {
      var role =
          file.papers().technicalReviewer().filter(member.person()::equals).isPresent()
              ? "独立技术评审员"
              : "组员";
      var declared = Optional.ofNullable(file.papers().declarations().get(member.person()));
      table.row(
          centred(member.equals(people.get(0)) ? "组长" : role),
          centred(file.names().of(member.person())),
          Cell.text(member.phone()),
          Cell.text(member.email()),
          centred(declared.map(paper -> PrintedDates.of(Times.day(paper.at()))).orElse("尚未声明")));
    }
    return people.isEmpty()
        ? table.row(centred("组长"), Cell.BLANK, Cell.BLANK, Cell.BLANK, Cell.BLANK).build()
        : table.build();
  }

  private static void row(Table.Builder table, String label, @Nullable String value) {
    table.row(Cell.head(label), Cell.text(value));
  }
}

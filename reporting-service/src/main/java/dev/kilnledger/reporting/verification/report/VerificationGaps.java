package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.figures.Text;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.SiteVisit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a verification report asks for, after Guangdong's rules of 2021, 5.5, and the verifier has
 * not entered.
 */
final class VerificationGaps {
  private final List<Gap> gaps = new ArrayList<>();

  private VerificationGaps() {}

  /** Each points at the route and the field that would fill it. */
  static List<Gap> of(VerificationFile file) {
    var found = new VerificationGaps();
    found.engagement(file);
    found.work(file);
    return found.gaps;
  }

  private void engagement(VerificationFile file) {
    var terms = file.terms();
    need(file.firm(), "/engagement/firm/name", "核查机构名称", "Name of the firm");
    need(
        terms.map(EngagementTerms::firm).map(EngagementTerms.FirmDetails::address),
        "/engagement/firm/address",
        "核查机构地址",
        "Address of the firm");
    need(
        terms.map(EngagementTerms::reportNumber),
        "/engagement/reportNumber",
        "报告编号",
        "Number of the report");
    need(terms, "/engagement/lead", "核查组长", "Lead");
    need(
        terms.filter(each -> !each.team().isEmpty()),
        "/engagement/team",
        "核查组员（核查组至少两人）",
        "A second verifier");
    need(
        file.papers().technicalReviewer(),
        "/engagement/technicalReviewer",
        "独立技术评审员",
        "Technical reviewer");
    Predicate<EngagementTerms.TeamMember> reachable =
        one -> one.phone() != null || one.email() != null;
    need(
        terms.filter(each -> each.verifiers().stream().allMatch(reachable)),
        "/engagement/team",
        "核查组成员的联系方式",
        "A telephone or e-mail address for each verifier");
    need(
        terms.filter(
            each -> file.papers().declarations().keySet().containsAll(file.papers().people())),
        "/engagement/declarations",
        "各人的无利益冲突声明",
        "Each person's declaration of no conflict");
    if (terms.map(EngagementTerms::visitWaived).isEmpty()) {
      var visit = terms.map(EngagementTerms::visit);
      need(visit, "/engagement/visit", "现场核查日期", "Days of the site visit");
      need(
          visit.map(SiteVisit::address),
          "/engagement/visit/address",
          "现场地址",
          "Address of the site");
      need(visit.map(SiteVisit::notes), "/engagement/visit/notes", "现场记录", "Record of the visit");
    }
    if (file.desk().lastYear().filter(year -> !year.figures().lines().isEmpty()).isPresent()) {
      need(
          terms.map(EngagementTerms::changeFromLastYear),
          "/engagement/changeFromLastYear",
          "与上一年度相比波动的原因",
          "Why emissions differ from last year");
    }
  }

  private void work(VerificationFile file) {
    for (var point : ReviewPoint.values()) {
      need(
          Optional.ofNullable(file.papers().judgements().get(point)),
          "/desk-review/" + Spelling.of(point),
          "文件评审：" + point.title().zh(),
          "Desk review: " + point.title().en());
    }
    need(file.papers().lastRound(), "/sample", "抽样", "A sample");
    long unchecked =
        file.papers().items().stream().filter(item -> file.state(item).needsCheck()).count();
    need(
        Optional.of(unchecked).filter(count -> count == 0),
        "/sample/items",
        "尚未核对的样本 " + unchecked + " 项",
        "Sampled values not yet checked: " + unchecked);
    need(
        file.at().currentReview().map(review -> review.content().opinion()),
        "/technical-reviews",
        "独立技术评审",
        "The technical review");
    need(file.opinion(), "/transitions", "核查结论", "The opinion");
  }

  private void need(Optional<?> entered, String pointer, String zh, String en) {
    if (entered.isEmpty()) {
      gaps.add(Gap.of(pointer, new Text(zh, en)));
    }
  }
}

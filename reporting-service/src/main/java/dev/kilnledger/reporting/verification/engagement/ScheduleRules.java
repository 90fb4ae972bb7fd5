package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.verification.FindingRules;
import dev.kilnledger.reporting.verification.ReviewPoint;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.WorkingDays;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.OwnDueDates;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.SiteVisit;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms.VisitWaiver;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPapers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps of the MEE's verification guide of 2021, 4.1, and their time limits in working days.
 */
record ScheduleRules(WorkingPapers papers, Optional<Verification> work, LocalDate today) {
  private static final int NOTICE_DAYS = 2;
  private static final int CHECKLIST_DAYS = 2;
  private static final int OPINION_DAYS = 5;

  List<EngagementStep> steps() {
    var visit = visit();
    var own = papers.terms().map(EngagementTerms::dueDates);
    var notice = visit.map(planned -> WorkingDays.after(planned.from(), -NOTICE_DAYS));
    var opinion = own.map(OwnDueDates::opinion).or(this::opinionDue);
    var steps = new ArrayList<EngagementStep>();
    var desk = own.map(OwnDueDates::deskReview).or(() -> notice);
    steps.add(step("team", "4.1.2", desk, hasTeam()));
    steps.add(
        step(
            "desk-review",
            "4.1.3",
            desk,
            papers.judgements().size() == ReviewPoint.values().length));
    if (waiver().isEmpty()) {
      steps.add(
          step("visit-notice", "4.1.5.1", notice, visit.map(SiteVisit::noticeOn).isPresent()));
      steps.add(
          step(
              "site-visit",
              "4.1.5.2",
              visit.map(made -> WorkingDays.after(made.lastDay(), CHECKLIST_DAYS)),
              visited()));
    }
    var unanswered =
        findings().filter(finding -> finding.closure() == null && finding.answers().isEmpty());
    var answerDue =
        unanswered
            .flatMap(finding -> Stream.ofNullable(finding.due()))
            .min(Comparator.naturalOrder());
    boolean checked = visited() || waiver().isPresent() || concluded();
    boolean allClosed = findings().allMatch(finding -> finding.closure() != null);
    steps.add(step("corrections", "4.1.5.3", answerDue, checked && allClosed));
    var reviewDue = own.map(OwnDueDates::technicalReview).or(() -> opinion);
    var approved =
        work.flatMap(Verification::currentReview).map(paper -> paper.content().opinion());
    steps.add(step("technical-review", "4.1.8", reviewDue, approved.isPresent()));
    steps.add(step("opinion", "4.1.6", opinion, concluded()));
    return steps;
  }

  /** Whether an opinion stands, and no return has reopened the matter. */
  boolean concluded() {
    return work.filter(at -> at.newest() == Status.REJECTED || FindingRules.isOver(at.newest()))
        .isPresent();
  }

  /**
   * From the visit, or its waiver, or the plant's last answer if that is later. A finding without
   * an answer counts on its last day.
   */
  private Optional<LocalDate> opinionDue() {
    var answers =
        findings()
            .flatMap(
                finding ->
                    finding.answers().isEmpty()
                        ? Stream.ofNullable(finding.closure() == null ? finding.due() : null)
                        : finding.answers().stream().map(answer -> Times.day(answer.at())));
    var start = visit().map(SiteVisit::lastDay).or(() -> waiver().map(VisitWaiver::date));
    return Stream.concat(start.stream(), answers)
        .max(Comparator.naturalOrder())
        .map(day -> WorkingDays.after(day, OPINION_DAYS));
  }

  private boolean hasTeam() {
    return papers
            .terms()
            .filter(terms -> !terms.team().isEmpty() && terms.technicalReviewer() != null)
            .isPresent()
        && papers.declarations().keySet().containsAll(papers.people());
  }

  private boolean visited() {
    return visit().map(SiteVisit::notes).isPresent()
        && !papers.rounds().isEmpty()
        && papers.checks().size() == papers.items().size();
  }

  private Optional<SiteVisit> visit() {
    return papers.terms().map(EngagementTerms::visit);
  }

  private Optional<VisitWaiver> waiver() {
    return papers.terms().map(EngagementTerms::visitWaived);
  }

  private Stream<VerifierFinding> findings() {
    return work.stream().flatMap(at -> at.findings().stream());
  }

  private EngagementStep step(String name, String clause, Optional<LocalDate> due, boolean done) {
    return new EngagementStep(
        name,
        clause,
        due.orElse(null),
        done,
        !done && !concluded() && due.filter(today::isAfter).isPresent());
  }
}

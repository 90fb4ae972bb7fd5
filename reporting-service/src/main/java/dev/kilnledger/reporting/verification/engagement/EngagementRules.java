package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.organisation.Organisation;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.verification.workpaper.ConflictDeclaration;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import dev.kilnledger.reporting.verification.workpaper.WorkingPapers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What an engagement must be. */
final class EngagementRules {
  private EngagementRules() {}

  static List<Fault> faults(EngagementTerms terms) {
    var faults = new ArrayList<Fault>();
    var named = new HashSet<String>();
    for (var person : people(terms).entrySet()) {
      if (!named.add(person.getValue())) {
        faults.add(WorkingPaperError.NAMED_TWICE.at(person.getKey()));
      }
    }
    var visit = terms.visit();
    if (visit != null && visit.lastDay().isBefore(visit.from())) {
      faults.add(WorkingPaperError.VISIT_ENDS_BEFORE_IT_BEGINS.at("/visit/to"));
    }
    if (visit != null && terms.visitWaived() != null) {
      faults.add(WorkingPaperError.VISIT_BESIDE_WAIVER.at("/visitWaived"));
    }
    return faults;
  }

  /** Somebody who has left the firm since they were named stays in the engagement. */
  static void checkMembers(
      EngagementTerms terms, WorkingPapers papers, List<Engagement.Colleague> verifiers) {
    var firm = papers.firm().map(Organisation::name);
    var allowed = new HashSet<>(papers.people());
    verifiers.forEach(verifier -> allowed.add(verifier.id()));
    var strangers = people(terms);
    strangers.values().removeAll(allowed);
    if (firm.isPresent() && !strangers.isEmpty()) {
      throw new Refusal(
          strangers.entrySet().stream()
              .map(
                  one ->
                      WorkingPaperError.NOT_OF_THE_FIRM.at(
                          one.getKey(), one.getValue(), firm.get()))
              .toList());
    }
  }

  static void checkDeclaration(
      ConflictDeclaration declaration, WorkingPapers papers, String person) {
    Problem.unless(papers.people().contains(person), 409, WorkingPaperError.NOT_IN_THE_ENGAGEMENT);
    if (!declaration.noConflict()) {
      throw new Refusal(WorkingPaperError.CONFLICT_OF_INTEREST.at("/noConflict"));
    }
  }

  static List<String> allowedActions(EntityPermissions caller, WorkingPapers papers) {
    if (!caller.has(Role.VERIFIER)) {
      return List.of();
    }
    boolean undeclared =
        papers.people().contains(caller.subject())
            && !papers.declarations().containsKey(caller.subject());
    return undeclared ? List.of("change", "declare") : List.of("change");
  }

  /** By the pointer at which each is named. */
  private static Map<String, String> people(EngagementTerms terms) {
    var people = new LinkedHashMap<String, String>();
    people.put("/lead/person", terms.lead().person());
    IntStream.range(0, terms.team().size())
        .forEach(i -> people.put("/team/" + i + "/person", terms.team().get(i).person()));
    Optional.ofNullable(terms.technicalReviewer())
        .ifPresent(reviewer -> people.put("/technicalReviewer/person", reviewer.person()));
    return people;
  }
}

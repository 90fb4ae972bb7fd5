package dev.kilnledger.reporting.review;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.documents.forms.Gap;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Authorship;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.Step;
import java.util.EnumSet;
import java.util.List;

/** Who may take which step, and when: the wrong role gets 403, and the wrong moment 409. */
final class ReviewRules {
  private ReviewRules() {}

  /** A step that was decided on before a colleague's must not override it. */
  static void checkSeen(
      Transition wanted, EntityPermissions caller, Position at, List<Step> steps) {
    var seen = wanted.stepsSeen();
    if (seen != null
        && wanted.revision() == at.revision()
        && (caller.seesDrafts() || at.disclosed())) {
      requireNoStepSince(
          seen, steps.stream().filter(step -> step.revision() == at.revision()).count());
    }
  }

  static void requireNoStepSince(long stepsThen, long stepsNow) {
    Problem.unless(stepsThen == stepsNow, 409, ReviewError.ACTED_MEANWHILE);
  }

  static void check(Transition wanted, EntityPermissions caller, Position at) {
    caller.require(wanted.external() == null ? roles(wanted.action()) : Recording.RECORDERS);
    if (!caller.seesDrafts() && !at.disclosed()) {
      throw new Problem(409, FilingError.DRAFT_IN_PROGRESS);
    }
    if (wanted.revision() != at.revision()) {
      throw new Problem(409, ReviewError.STALE_REVISION, wanted.revision());
    }
    if (!isInOrder(wanted.action(), at)) {
      throw outOfOrder(wanted, at);
    }
    if (wanted.external() == null) {
      checkActor(wanted, caller, at);
    }
    if (wanted.action() == Action.VERIFY) {
      checkOpinion(wanted, at);
    }
    if (wanted.external() != null) {
      Recording.check(wanted.action(), at);
    }
  }

  /** The roles that can take the step itself at this moment, if it is in order. */
  static EnumSet<Role> entitled(Action action, Position at) {
    var roles = EnumSet.copyOf(List.of(roles(action)));
    roles.removeIf(role -> !mayEnd(role, action, at));
    return roles;
  }

  /** Only the authority can return or void at any moment. */
  private static boolean mayEnd(Role role, Action action, Position at) {
    if (action == Action.VOID) {
      return role == Role.AUTHORITY || (!at.status().isLocked() && !at.ofRecord());
    }
    return action != Action.RETURN
        || switch (role) {
          case REVIEWER -> at.status() == Status.DRAFT;
          case SIGNER -> !at.verifierHasActed();
          case VERIFIER -> at.awaitsVerifier() || at.status() == Status.REJECTED;
          default -> role == Role.AUTHORITY;
        };
  }

  private static Role[] roles(Action action) {
    return switch (action) {
      case REVIEW -> new Role[] {Role.REVIEWER};
      case SIGN -> new Role[] {Role.SIGNER};
      case VERIFY -> new Role[] {Role.VERIFIER};
      case FILE -> new Role[] {Role.AUTHORITY};
      case RETURN -> new Role[] {Role.REVIEWER, Role.SIGNER, Role.VERIFIER, Role.AUTHORITY};
      case VOID -> new Role[] {Role.SIGNER, Role.AUTHORITY};
    };
  }

  static boolean isInOrder(Action action, Position at) {
    var status = at.status();
    return switch (action) {
      // A return may be answered without a change.
      case REVIEW -> status == Status.DRAFT || status == Status.RETURNED;
      case SIGN -> status == Status.REVIEWED;
      case VERIFY -> at.awaitsVerifier();
      case FILE -> status == Status.VERIFIED;
      case RETURN -> status != Status.RETURNED && status != Status.VOID;
      case VOID -> status != Status.VOID;
    };
  }

  private static void checkActor(Transition wanted, EntityPermissions caller, Position at) {
    switch (wanted.action()) {
      case REVIEW -> requireAnother(caller, at);
      case VERIFY -> {
        if (at.origin() == Authorship.PREPARED) {
          requireAnother(caller, at);
        }
      }
      case RETURN -> checkReturn(caller, at);
      case VOID -> checkVoid(wanted, caller, at);
      case SIGN, FILE -> {}
    }
  }

  private static void requireAnother(EntityPermissions caller, Position at) {
    if (caller.subject().equals(at.preparedBy())) {
      throw new Problem(403, FilingError.OWN_REVISION, at.revision());
    }
  }

  private static void checkReturn(EntityPermissions caller, Position at) {
    var allowed = entitled(Action.RETURN, at).toArray(Role[]::new);
    if (caller.has(Role.SIGNER) && !caller.has(allowed)) {
      throw new Problem(409, ReviewError.ALREADY_VERIFIED);
    }
    caller.require(allowed);
  }

  /** A signer who could void a correction would take the figures of record out of the totals. */
  private static void checkVoid(Transition wanted, EntityPermissions caller, Position at) {
    if (caller.has(Role.AUTHORITY)) {
      return;
    }
    if (at.status().isLocked()) {
      throw outOfOrder(wanted, at);
    }
    if (at.ofRecord()) {
      throw new Problem(409, ReviewError.ALREADY_OF_RECORD);
    }
  }

  private static void checkOpinion(Transition wanted, Position at) {
    if (wanted.opinion() == Opinion.CONFORMING) {
      if (at.origin() == Authorship.ADJUSTMENT) {
        throw new Problem(409, ReviewError.IS_AN_ADJUSTMENT, at.revision());
      }
      if (at.oversight().openFindings() > 0) {
        throw new Problem(409, ReviewError.OPEN_FINDINGS, at.oversight().openFindings());
      }
    }
    // What a verifier adjusted outside, the plant has entered and signed itself.
    boolean verifiersOwn = at.origin() != Authorship.PREPARED && at.revision() > 1;
    if (wanted.opinion() == Opinion.ADJUSTED && wanted.external() == null && !verifiersOwn) {
      throw new Problem(409, ReviewError.NO_ADJUSTMENT);
    }
  }

  /** What the figures themselves allow. */
  static void checkContent(Transition wanted, List<Finding> findings, List<Gap> gaps) {
    var errors = faults(findings, Severity.ERROR);
    if (!errors.isEmpty() && wanted.opinion() != Opinion.ADVERSE) {
      throw new Problem(409, ReviewError.ERROR_FINDINGS, errors.size()).errors(errors);
    }
    var warnings = faults(findings, Severity.WARNING);
    if (wanted.action() == Action.REVIEW
        && wanted.comment() == null
        && warnings.size() + gaps.size() > 0) {
      var codes = warnings.stream().map(Fault::code).distinct().toList();
      throw new Refusal(
          ReviewError.COMMENT_REQUIRED.at(
              "/comment", warnings.size(), gaps.size(), codes.isEmpty() ? "—" : codes));
    }
  }

  private static List<Fault> faults(List<Finding> findings, Severity severity) {
    return findings.stream()
        .filter(finding -> finding.severity() == severity)
        .map(Finding::asFault)
        .toList();
  }

  private static Problem outOfOrder(Transition wanted, Position at) {
    return new Problem(
        409, ReviewError.OUT_OF_ORDER, Spelling.of(wanted.action()), Spelling.of(at.status()));
  }
}

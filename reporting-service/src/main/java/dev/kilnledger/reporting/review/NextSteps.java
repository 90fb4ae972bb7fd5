package dev.kilnledger.reporting.review;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.submission.revision.Action;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.ExternalStep;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.submission.revision.Status;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries each step against the rules that would decide it, and so keeps no rules of its own. */
final class NextSteps {
  private static final List<Action> FORWARD =
      List.of(Action.REVIEW, Action.SIGN, Action.VERIFY, Action.FILE);
  private static final ExternalStep ANY_OUTSIDE_STEP = new ExternalStep("", LocalDate.EPOCH, "");

  private NextSteps() {}

  /**
   * Those that the caller may take, and then those that it may record.
   *
   * @param hasErrors whether an error finding is known to stand in the revision
   */
  static List<String> steps(
      EntityPermissions caller, Position at, Calculation calculation, boolean hasErrors) {
    var possible =
        Stream.of(Action.values())
            .filter(action -> hasFigures(action, calculation))
            .filter(action -> !hasErrors || (action != Action.REVIEW && action != Action.SIGN))
            .toList();
    // Whoever may give any opinion may give an adverse one, whatever findings are open.
    var taken = possible.stream().filter(each -> allows(each, Opinion.ADVERSE, null, caller, at));
    var recorded =
        possible.stream()
            .filter(each -> allows(each, Opinion.ADVERSE, ANY_OUTSIDE_STEP, caller, at));
    return Stream.concat(
            taken.map(Spelling::of), recorded.map(action -> "record-" + Spelling.of(action)))
        .toList();
  }

  /** Those that the caller may give or, failing that, record. */
  static List<Opinion> opinions(
      EntityPermissions caller, Position at, Calculation calculation, boolean hasErrors) {
    var external =
        allows(Action.VERIFY, Opinion.ADVERSE, null, caller, at) ? null : ANY_OUTSIDE_STEP;
    return Stream.of(Opinion.values())
        .filter(opinion -> hasFigures(Action.VERIFY, calculation))
        .filter(opinion -> !hasErrors || opinion == Opinion.ADVERSE)
        .filter(opinion -> allows(Action.VERIFY, opinion, external, caller, at))
        .toList();
  }

  static Optional<Role> waitsFor(Position at, Calculation calculation) {
    if (at.status() == Status.VOID) {
      return Optional.empty();
    }
    if (at.status() == Status.RETURNED || calculation == Calculation.FAILED) {
      // Nobody of the plant can replace a verifier's adjustment.
      return Optional.of(at.status().isLocked() ? Role.VERIFIER : Role.PREPARER);
    }
    if (at.status() == Status.REJECTED) {
      return Optional.of(returnsARejectedReport(at.oversight()));
    }
    // A report as received was reviewed on paper, though a reviewer may still take it up.
    return FORWARD.stream()
        .filter(action -> action != Action.REVIEW || !at.awaitsVerifier())
        .filter(action -> hasFigures(action, calculation) && ReviewRules.isInOrder(action, at))
        .flatMap(action -> ReviewRules.entitled(action, at).stream())
        .findFirst();
  }

  /** Where the opinion was only recorded, so is the return. */
  private static Role returnsARejectedReport(Oversight oversight) {
    if (oversight.verifierIsHere()) {
      return Role.VERIFIER;
    }
    return oversight.recordingIsOff() ? Role.AUTHORITY : Role.SIGNER;
  }

  /** A step forward reads the result. */
  private static boolean hasFigures(Action action, Calculation calculation) {
    return !FORWARD.contains(action) || calculation == Calculation.DONE;
  }

  private static boolean allows(
      Action action,
      Opinion opinion,
      @Nullable ExternalStep external,
      EntityPermissions caller,
      Position at) {
    var trial =
        new Transition(
            action, at.revision(), null, null, action == Action.VERIFY ? opinion : null, external);
    return Problem.passes(() -> ReviewRules.check(trial, caller, at));
  }
}

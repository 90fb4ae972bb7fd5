package dev.kilnledger.reporting.review;

import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.Party;
import dev.kilnledger.reporting.submission.intake.PostingRules;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.Opinion;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import dev.kilnledger.reporting.verification.FindingRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What one caller may do with one revision: the steps of the review, and the work around them.
 *
 * @param newest the status of the submission's newest revision, which may be a later one
 */
record Offers(
    EntityPermissions caller,
    SubmissionState submission,
    Revision revision,
    Oversight oversight,
    Status newest,
    boolean hasErrors) {

  List<String> actions() {
    var actions = new ArrayList<String>();
    if (isNewest()) {
      boolean revises = Problem.passes(() -> PostingRules.checkRevising(caller, revision));
      boolean prepares = caller.has(Role.PREPARER, Role.PLATFORM, Role.ADMIN);
      addIf(revises, "revise", actions);
      actions.addAll(NextSteps.steps(caller, position(), revision.calculation(), hasErrors));
      boolean open = prepares && !revision.status().isLocked();
      addIf(open && revision.calculation() != Calculation.PENDING, "recalculate", actions);
      addIf(open, "add-ledger", actions);
      addIf(prepares && !open && hasResult(), "start-next-year", actions);
      addIf(caller.has(Party.roles()) && hasResult(), "add-evidence", actions);
      addIf(
          revision.frozen() && (prepares || caller.has(Role.SIGNER, Role.VERIFIER)),
          "attach-scan",
          actions);
    }
    // A verifier goes on with the last signed revision while the plant drafts a correction.
    boolean lastDisclosed = Objects.equals(submission.disclosedRevision(), revision.number());
    addIf(
        lastDisclosed
            && hasResult()
            && Problem.passes(() -> FindingRules.checkRaising(caller, revision, newest)),
        "raise-finding",
        actions);
    return List.copyOf(actions);
  }

  List<Opinion> opinions() {
    return isNewest()
        ? NextSteps.opinions(caller, position(), revision.calculation(), hasErrors)
        : List.of();
  }

  Optional<Role> waitsFor() {
    return isNewest() ? NextSteps.waitsFor(position(), revision.calculation()) : Optional.empty();
  }

  private boolean isNewest() {
    return revision.number() == submission.newestRevision();
  }

  private boolean hasResult() {
    return revision.calculation() == Calculation.DONE;
  }

  private Position position() {
    return Position.of(submission, revision, oversight);
  }

  private static void addIf(boolean allowed, String action, List<String> actions) {
    if (allowed) {
      actions.add(action);
    }
  }
}

package dev.kilnledger.reporting.verification;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Who may raise, answer and close a finding, and when. */
public final class FindingRules {
  /** Of one submission. */
  static final int MOST_FINDINGS = 500;

  static final Role[] ANSWERERS = {Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM};

  private static final int MOST_ANSWERS = 50;

  private FindingRules() {}

  /** Once an opinion stands, it takes a return to reopen the matter. */
  public static void checkRaising(EntityPermissions caller, Revision revision, Status newest) {
    caller.require(Role.VERIFIER);
    Problem.unless(revision.disclosed(), 409, VerificationError.NOTHING_TO_VERIFY);
    if (isOver(newest)) {
      throw new Problem(409, VerificationError.VERIFICATION_OVER, Spelling.of(newest));
    }
  }

  /** The MEE's guide, 4.1.5.3. */
  static LocalDate usualDue(LocalDate raised) {
    return WorkingDays.after(raised, 5);
  }

  public static boolean isOver(Status newest) {
    return newest == Status.VERIFIED || newest == Status.FILED || newest == Status.VOID;
  }

  static int nextNumber(long raised) {
    Capacity.require(raised + 1, MOST_FINDINGS, VerificationError.TOO_MANY_FINDINGS);
    return (int) raised + 1;
  }

  /** A note leaves the finding answered or closed. */
  static void checkNote(VerifierFinding finding, FindingStatus next) {
    if (finding.closure() != null) {
      throw new Problem(409, VerificationError.FINDING_CLOSED, finding.number());
    }
    if (next == FindingStatus.ANSWERED && finding.answers().size() >= MOST_ANSWERS) {
      throw new Problem(409, VerificationError.TOO_MANY_ANSWERS, MOST_ANSWERS);
    }
  }

  static List<String> allowedActions(EntityPermissions caller, VerifierFinding finding) {
    var actions = new ArrayList<String>();
    if (finding.closure() == null
        && caller.has(ANSWERERS)
        && finding.answers().size() < MOST_ANSWERS) {
      actions.add("answer");
    }
    if (finding.closure() == null && caller.has(Role.VERIFIER)) {
      actions.add("close");
    }
    return actions;
  }
}

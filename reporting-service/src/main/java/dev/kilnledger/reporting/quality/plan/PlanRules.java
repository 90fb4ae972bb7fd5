package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.quality.plan.PlanTransition.PlanAction;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.review.ReviewError;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Who may take which step on a version, and when: the wrong role gets 403, and the wrong moment
 * 409.
 *
 * @param authorityIsHere whether it has itself decided on any version of this plan
 * @param recordingIsOff for a region in which the plant lies
 */
record PlanRules(
    EntityPermissions caller, PlanStatus status, boolean authorityIsHere, boolean recordingIsOff) {
  static final Set<Role> DRAFTERS = Set.of(Role.PREPARER, Role.PLATFORM, Role.ADMIN);

  /**
   * Of one version's steps. Only the authority approves, rejects, or withdraws what is approved.
   */
  static boolean authorityTookOneOf(List<PlanStep> steps) {
    return steps.stream()
        .dropWhile(step -> !step.leadsTo(PlanStatus.APPROVED) && !step.leadsTo(PlanStatus.REJECTED))
        .anyMatch(step -> step.external() == null);
  }

  void check(PlanAction action, boolean recorded) {
    boolean theAuthoritys =
        action != PlanAction.SIGN
            && (action != PlanAction.WITHDRAW || status == PlanStatus.APPROVED);
    if (recorded) {
      caller.require(Role.SIGNER, Role.PLATFORM);
    } else if (action == PlanAction.WITHDRAW && !theAuthoritys) {
      caller.require(Role.SIGNER, Role.AUTHORITY);
    } else {
      caller.require(theAuthoritys ? Role.AUTHORITY : Role.SIGNER);
    }
    if (!isInOrder(action)) {
      throw new Problem(409, PlanError.PLAN_OUT_OF_ORDER, Spelling.of(action), Spelling.of(status));
    }
    if (recorded && theAuthoritys && authorityIsHere) {
      throw new Problem(409, PlanError.PLAN_DECIDED_HERE);
    }
    if (recorded && theAuthoritys && recordingIsOff) {
      throw new Problem(409, ReviewError.RECORDING_OFF);
    }
  }

  /** Each step is tried against {@link #check}. */
  List<String> allowedActions() {
    var actions = new ArrayList<String>();
    if (caller.has(DRAFTERS.toArray(Role[]::new))) {
      actions.add("revise");
    }
    for (var action : PlanAction.values()) {
      if (Problem.passes(() -> check(action, false))) {
        actions.add(Spelling.of(action));
      }
      if (Problem.passes(() -> check(action, true))) {
        actions.add("record-" + Spelling.of(action));
      }
    }
    return List.copyOf(actions);
  }

  private boolean isInOrder(PlanAction action) {
    return switch (action) {
      case SIGN -> status == PlanStatus.DRAFT;
      case APPROVE, REJECT -> status == PlanStatus.SIGNED;
      case WITHDRAW -> status == PlanStatus.SIGNED || status == PlanStatus.APPROVED;
    };
  }
}

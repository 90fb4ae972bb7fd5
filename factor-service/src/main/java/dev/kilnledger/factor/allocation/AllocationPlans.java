package dev.kilnledger.factor.allocation;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Regions;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.AllocationPlanAccess;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Sessions;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.persistence.database.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The life of an allocation plan: draft, published, then superseded or withdrawn. */
@Singleton
final class AllocationPlans {
  private static final int MOST_OF_A_PLANT = 200;
  private static final Text PLAN = new Text("该配额分配方案", "the allocation plan");

  private final Sessions sessions;
  private final AllocationPlanStore store;

  AllocationPlans(Sessions sessions, AllocationPlanStore store) {
    this.sessions = sessions;
    this.store = store;
  }

  /** The latest year first. With an entity, no other plant's own plans. */
  Uni<List<ShownAllocationPlan>> list(
      Caller caller, @Nullable Integer year, @Nullable String entity) {
    Predicate<AllocationPlan> asked = plan -> year == null || plan.terms().year() == year;
    return sessions
        .read(() -> store.list(entity == null ? caller.entities() : Set.of(entity)))
        .map(
            all ->
                all.stream()
                    .filter(asked.and(plan -> AllocationPlanAccess.maySee(caller, plan)))
                    .sorted(Comparator.comparing(plan -> -plan.terms().year()))
                    .map(plan -> ShownAllocationPlan.of(plan, caller, null))
                    .toList());
  }

  Uni<ShownAllocationPlan> read(Caller caller, String id) {
    return sessions.read(() -> shown(caller, id));
  }

  /** Whoever's it is. */
  Uni<AllocationPlan> any(String id) {
    return sessions
        .read(() -> store.find(id))
        .map(Problem.ifAbsent(404, AllocationPlanError.ALLOCATION_PLAN_NOT_FOUND, id));
  }

  /** The id is made here, so that none is taken from a later release or tells of a plant's plan. */
  Uni<ShownAllocationPlan> draft(Caller caller, AllocationTerms terms) {
    var id = "plan-" + UUID.randomUUID();
    return change(
        () -> requireRoom(caller, terms).chain(() -> save(caller, id, terms, Step.DRAFTED)));
  }

  Uni<ShownAllocationPlan> edit(
      Caller caller, String id, AllocationTerms terms, Preconditions expected) {
    return change(
        () -> ownDraft(caller, id, expected).chain(() -> save(caller, id, terms, Step.EDITED)));
  }

  Uni<Void> delete(Caller caller, String id, Preconditions expected) {
    return change(
            () ->
                ownDraft(caller, id, expected)
                    .call(() -> store.delete(id))
                    .call(() -> store.record(id, Step.DELETED, caller.subject(), "")))
        .replaceWithVoid();
  }

  /** The succession is checked again: another plan may have taken the place since. */
  Uni<ShownAllocationPlan> publish(Caller caller, String id, Preconditions expected) {
    return change(
        () ->
            ownDraft(caller, id, expected)
                .call(draft -> checkSuccession(draft.terms()))
                .call(draft -> retireEarlier(caller, draft.terms()))
                .call(() -> store.move(id, Step.PUBLISHED, caller.subject(), ""))
                .chain(() -> shown(caller, id)));
  }

  Uni<ShownAllocationPlan> withdraw(Caller caller, String id, String reason) {
    return change(
        () ->
            own(caller, id)
                .invoke(AllocationPlans::requireInForce)
                .call(() -> store.move(id, Step.WITHDRAWN, caller.subject(), reason))
                .chain(() -> shown(caller, id)));
  }

  /** Changes are rare, so they take turns across all replicas. */
  private <T> Uni<T> change(Supplier<Uni<T>> work) {
    return sessions.change(() -> Sql.lock("allocation plans").chain(work::get));
  }

  private Uni<ShownAllocationPlan> save(
      Caller caller, String id, AllocationTerms terms, Step step) {
    requireKeeper(caller, terms);
    return checkSuccession(terms)
        .call(() -> store.saveDraft(id, terms))
        .call(() -> store.record(id, step, caller.subject(), ""))
        .chain(() -> shown(caller, id));
  }

  private Uni<?> requireRoom(Caller caller, AllocationTerms terms) {
    requireKeeper(caller, terms);
    var entity = terms.entity();
    return Unis.ifPresent(Optional.ofNullable(entity), store::count)
        .map(count -> count.orElse(0L) < MOST_OF_A_PLANT)
        .invoke(
            room ->
                Problem.unless(
                    room, 409, AllocationPlanError.ALLOCATION_PLANS_TOO_MANY, MOST_OF_A_PLANT));
  }

  private Uni<?> retireEarlier(Caller caller, AllocationTerms terms) {
    return Unis.ifPresent(
        Optional.ofNullable(terms.supersedes()),
        earlier -> store.move(earlier, Step.SUPERSEDED, caller.subject(), ""));
  }

  private Uni<?> checkSuccession(AllocationTerms terms) {
    return Unis.ifPresent(
        Optional.ofNullable(terms.supersedes()),
        id -> store.find(id).invoke(earlier -> requireSuccessor(terms, earlier)));
  }

  private static void requireSuccessor(AllocationTerms terms, Optional<AllocationPlan> earlier) {
    if (earlier.filter(plan -> isInForce(plan) && takesPlaceOf(terms, plan.terms())).isEmpty()) {
      throw new Refusal(AllocationPlanError.ALLOCATION_PLAN_NOT_REPLACEABLE.at("/supersedes"));
    }
  }

  private static boolean takesPlaceOf(AllocationTerms later, AllocationTerms earlier) {
    var region = later.region();
    return later.year() == earlier.year()
        && Objects.equals(later.entity(), earlier.entity())
        && (later.entity() != null
            || region == null
            || Regions.contains(region, Objects.toString(earlier.region(), "")));
  }

  private static void requireInForce(AllocationPlan plan) {
    Problem.unless(isInForce(plan), 409, AllocationPlanError.ALLOCATION_PLAN_NOT_IN_FORCE);
  }

  private static boolean isInForce(AllocationPlan plan) {
    return plan.status() == Status.PUBLISHED && !plan.shipped();
  }

  private Uni<ShownAllocationPlan> shown(Caller caller, String id) {
    return visible(caller, id)
        .chain(plan -> store.history(id).map(steps -> ShownAllocationPlan.of(plan, caller, steps)));
  }

  private Uni<AllocationPlan> visible(Caller caller, String id) {
    return store
        .find(id)
        .map(found -> found.filter(plan -> AllocationPlanAccess.maySee(caller, plan)))
        .map(Problem.ifAbsent(404, AllocationPlanError.ALLOCATION_PLAN_NOT_FOUND, id));
  }

  private Uni<AllocationPlan> own(Caller caller, String id) {
    return visible(caller, id).invoke(plan -> requireKeeper(caller, plan.terms()));
  }

  private Uni<AllocationPlan> ownDraft(Caller caller, String id, Preconditions expected) {
    return own(caller, id).invoke(plan -> requireDraft(plan, expected));
  }

  private static void requireDraft(AllocationPlan plan, Preconditions expected) {
    Problem.unless(
        plan.status() == Status.DRAFT, 409, AllocationPlanError.ALLOCATION_PLAN_NOT_A_DRAFT);
    expected.require(Optional.of(EntityTags.of(plan)), PLAN);
  }

  private static void requireKeeper(Caller caller, AllocationTerms terms) {
    if (!AllocationPlanAccess.mayChange(caller, terms)) {
      throw new Problem(403, AllocationPlanError.ALLOCATION_PLAN_NOT_YOURS);
    }
  }
}

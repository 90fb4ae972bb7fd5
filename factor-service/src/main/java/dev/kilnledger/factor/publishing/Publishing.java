package dev.kilnledger.factor.publishing;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSet.Issuer;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.factor.catalogue.EditionError;
import dev.kilnledger.factor.catalogue.EditionPermissions;
import dev.kilnledger.factor.catalogue.EditionService;
import dev.kilnledger.factor.catalogue.EditionStore;
import dev.kilnledger.factor.catalogue.Scope;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The life of an authority's edition: draft, published, then superseded or withdrawn. */
@Singleton
final class Publishing {
  private static final String SUPERSEDES = "/supersedes";

  private final EditionStore store;
  private final EditionService editions;

  Publishing(EditionStore store, EditionService editions) {
    this.store = store;
    this.editions = editions;
  }

  Uni<FactorSet> draft(Caller caller, FactorSet draft) {
    EditionPermissions.requirePublisher(caller, draft.region());
    return editions.change(
        () ->
            requireFree(draft.id())
                .call(() -> checkSuccession(draft))
                .chain(() -> store.addDraft(ranked(caller, draft), caller.subject())));
  }

  Uni<FactorSet> edit(Caller caller, String id, FactorSet draft, @Nullable String ifMatch) {
    return editions.change(
        () ->
            ownDraft(caller, id, ifMatch)
                .invoke(() -> requireSameId(id, draft))
                .invoke(() -> EditionPermissions.requirePublisher(caller, draft.region()))
                .call(() -> checkSuccession(draft))
                .chain(() -> store.replaceDraft(ranked(caller, draft), caller.subject())));
  }

  Uni<Void> delete(Caller caller, String id, @Nullable String ifMatch) {
    return editions.change(
        () -> ownDraft(caller, id, ifMatch).chain(() -> store.deleteDraft(id, caller.subject())));
  }

  /** The succession is checked again: another edition may have taken the place since. */
  Uni<FactorSet> publish(Caller caller, String id, @Nullable String ifMatch) {
    return editions.change(
        () ->
            ownDraft(caller, id, ifMatch)
                .call(draft -> retireEarlier(caller, draft))
                .call(draft -> rankIfOlder(caller, draft))
                .chain(() -> store.publish(id, caller.subject())));
  }

  Uni<FactorSet> withdraw(Caller caller, String id, String reason) {
    return editions.change(
        () ->
            own(caller, id)
                .invoke(Publishing::requireRetirable)
                .chain(() -> store.move(id, Step.WITHDRAWN, caller.subject(), reason)));
  }

  /**
   * Unless the draft says otherwise, a designated factor gives way to a wider region's, which is
   * not its publisher's to change. Whoever answers for the whole province may make an exception in
   * it.
   */
  static FactorSet ranked(Caller caller, FactorSet draft) {
    var region = draft.region();
    if (region == null || !draft.designatesGridFactor()) {
      return draft.overridingWider(null);
    }
    return draft.overridingWider(
        requireNonNullElse(draft.overridesWider(), caller.coversRegion(region.substring(0, 2))));
  }

  private Uni<?> requireFree(String id) {
    return store
        .find(id)
        .invoke(found -> Problem.unless(found.isEmpty(), 409, EditionError.EDITION_ID_TAKEN, id));
  }

  /** A draft that release 1.0.0 stored says nothing of wider regions. */
  private Uni<?> rankIfOlder(Caller caller, FactorSet draft) {
    var ranked = ranked(caller, draft);
    return Unis.when(!ranked.equals(draft), () -> store.replaceDraft(ranked, caller.subject()));
  }

  private Uni<FactorSet> own(Caller caller, String id) {
    return store
        .find(id)
        .map(found -> EditionPermissions.visible(caller, id, found))
        .invoke(set -> EditionPermissions.requirePublisher(caller, set.region()));
  }

  private Uni<FactorSet> ownDraft(Caller caller, String id, @Nullable String ifMatch) {
    return own(caller, id).invoke(set -> requireDraft(set, ifMatch));
  }

  /** With If-Match a publisher makes sure that the draft is still the one that was read. */
  private static void requireDraft(FactorSet set, @Nullable String ifMatch) {
    Problem.unless(set.status() == Status.DRAFT, 409, EditionError.EDITION_NOT_A_DRAFT, set.id());
    if (ifMatch != null && !EntityTags.matches(ifMatch, EntityTags.of(set))) {
      throw new Problem(412, EditionError.EDITION_CHANGED, set.id());
    }
  }

  private Uni<?> retireEarlier(Caller caller, FactorSet draft) {
    var earlier = draft.supersedes();
    return earlier == null
        ? Uni.createFrom().voidItem()
        : store
            .find(earlier)
            .invoke(found -> requireRetirable(found.orElseThrow()))
            .chain(() -> store.move(earlier, Step.SUPERSEDED, caller.subject(), null));
  }

  /** A standard's table is what remains when all else is withdrawn, so it always stays. */
  private static void requireRetirable(FactorSet set) {
    if (set.issuer() == Issuer.STANDARD) {
      throw new Problem(409, EditionError.EDITION_OF_A_STANDARD, set.id());
    }
    if (set.status() != Status.PUBLISHED) {
      throw new Problem(409, EditionError.EDITION_NOT_PUBLISHED, set.id());
    }
  }

  private Uni<?> checkSuccession(FactorSet draft) {
    var earlier = draft.supersedes();
    return earlier == null
        ? Uni.createFrom().voidItem()
        : store.find(earlier).invoke(found -> requireSuccessor(draft, earlier, found));
  }

  /** Covering the earlier scope leaves no gap, and keeps an authority within its own region. */
  static void requireSuccessor(FactorSet draft, String id, Optional<FactorSet> found) {
    var earlier =
        found
            .filter(set -> set.status() == Status.PUBLISHED)
            .orElseThrow(
                () -> new Refusal(EditionError.SUPERSEDED_NOT_PUBLISHED.at(SUPERSEDES, id)));
    if (earlier.issuer() == Issuer.STANDARD) {
      throw new Refusal(EditionError.EDITION_OF_A_STANDARD.at(SUPERSEDES, id));
    }
    if (!Scope.of(draft).contains(Scope.of(earlier))) {
      throw new Refusal(EditionError.SUPERSEDED_NOT_COVERED.at(SUPERSEDES, id));
    }
  }

  private static void requireSameId(String id, FactorSet draft) {
    if (!draft.id().equals(id)) {
      throw new Refusal(EditionError.EDITION_ID_DIFFERS.at("/id", draft.id(), id));
    }
  }
}

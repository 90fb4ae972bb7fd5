package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets and withdraws what entities must report. */
@Singleton
public final class ObligationService {
  private final Database database;
  private final EntityTransactions transactions;

  ObligationService(Database database, EntityTransactions transactions) {
    this.database = database;
    this.transactions = transactions;
  }

  Uni<Page<Obligation>> list(Caller caller, RegisterStore.ObligationFilter filter, Paging paging) {
    return database.read(() -> RegisterStore.obligations(caller, filter, paging));
  }

  Uni<Obligation> put(
      Caller caller, String creditCode, ObligationKey key, byte[] body, Preconditions expected) {
    RegisterRules.requireKeeper(caller);
    Parameters.within("year", key.year(), 1, 9999);
    var further = key.further();
    return transactions.change(
        caller,
        creditCode,
        RegisterRules.KEEPERS,
        body,
        json ->
            further == null
                ? ObligationRequest.read(json)
                : FurtherObligationRequest.read(json, further),
        (plant, wanted) -> put(caller, plant, key, wanted, expected));
  }

  private Uni<Obligation> put(
      Caller caller,
      Opened plant,
      ObligationKey key,
      ObligationRequest wanted,
      Preconditions expected) {
    return current(plant, key, expected)
        .call(terms -> save(plant, key, terms, wanted))
        .chain(
            () ->
                RegisterStore.obligation(caller, plant.creditCode(), key.year(), wanted.method()));
  }

  private Uni<Void> save(
      Opened plant,
      ObligationKey key,
      Optional<ObligationRequest> before,
      ObligationRequest wanted) {
    var noted =
        wanted.verifier() != null && keepsVerifier(before, wanted)
            ? Uni.createFrom().item(false)
            : noteAssignment(plant, key, wanted.verifier());
    return noted.chain(
        changed ->
            Unis.when(
                changed || !before.equals(Optional.of(wanted)), () -> set(plant, key, wanted)));
  }

  Uni<Void> withdraw(Caller caller, String creditCode, ObligationKey key, Preconditions expected) {
    RegisterRules.requireKeeper(caller);
    var change =
        Change.of(key.action("withdrawn"), caller.subject(), key.year())
            .with("method", key.further());
    return transactions.change(
        caller,
        creditCode,
        RegisterRules.KEEPERS,
        plant ->
            current(plant, key, expected)
                .chain(terms -> remove(plant, key, terms.isPresent()))
                .chain(() -> Journal.record(plant.entity(), change)));
  }

  /** The authority can withdraw its assignment where a platform has removed the rest. */
  private static Uni<Void> remove(Opened plant, ObligationKey key, boolean stands) {
    return noteAssignment(plant, key, null)
        .invoke(
            noted ->
                Problem.unless(stands || noted, 404, FilingError.OBLIGATION_NOT_FOUND, key.year()))
        .chain(() -> Unis.when(stands, () -> RegisterStore.remove(plant.creditCode(), key)));
  }

  /** Within a transaction. */
  public static Uni<Optional<ObligationRequest>> terms(String creditCode, int year) {
    return RegisterStore.terms(creditCode, ObligationKey.main(year));
  }

  /** Within a change, for a locked entity that the caller keeps. */
  public Uni<Void> assign(Caller caller, EntityRecord entity, int year, ObligationRequest wanted) {
    var permissions = EntityPermissions.of(caller, entity, false);
    var plant = new Opened(entity, permissions);
    var key = ObligationKey.main(year);
    return terms(entity.creditCode(), year)
        .call(
            before ->
                Unis.when(
                    !keepsVerifier(before, wanted),
                    () -> noteAssignment(plant, key, wanted.verifier())))
        .chain(() -> set(plant, key, wanted));
  }

  private static boolean keepsVerifier(
      Optional<ObligationRequest> before, ObligationRequest wanted) {
    return before.map(ObligationRequest::verifier).equals(Optional.ofNullable(wanted.verifier()));
  }

  /**
   * A platform records opinions too, so its removing the authority's verifier must not let it. Says
   * whether anything changed.
   */
  private static Uni<Boolean> noteAssignment(
      Opened plant, ObligationKey key, @Nullable String verifier) {
    return key.further() == null && plant.standing().has(Role.AUTHORITY, Role.ADMIN)
        ? RegisterStore.setAssignedByAuthority(plant.creditCode(), key.year(), verifier != null)
            .map(rows -> rows > 0)
        : Uni.createFrom().item(false);
  }

  private static Uni<Optional<ObligationRequest>> current(
      Opened plant, ObligationKey key, Preconditions expected) {
    var title = new Text(key.year() + " 年度的报送义务", "the obligation for " + key.year());
    return RegisterStore.terms(plant.creditCode(), key)
        .invoke(terms -> expected.require(terms.map(EntityTags::of), title));
  }

  private Uni<Void> set(Opened plant, ObligationKey key, ObligationRequest wanted) {
    var change =
        Change.of(key.action("set"), plant.actor(), key.year())
            .with("method", wanted.method())
            .with("due", wanted.due())
            .with("verifier", wanted.verifier());
    var rival = new ObligationKey(key.year(), key.further() == null ? wanted.method() : null);
    return RegisterStore.terms(plant.creditCode(), rival)
        .invoke(other -> RegisterRules.requireAnotherMethod(wanted, other, key.year()))
        .chain(() -> RegisterStore.save(plant.creditCode(), key, wanted))
        .chain(() -> Journal.record(plant.entity(), change));
  }
}

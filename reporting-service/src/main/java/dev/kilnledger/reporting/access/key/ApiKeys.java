package dev.kilnledger.reporting.access.key;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.AccessTokens;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.grant.GrantRequest;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import dev.kilnledger.reporting.access.person.AccessChange;
import dev.kilnledger.reporting.access.person.AccessLogStore;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes, lists and revokes keys. An administrator sees every key, and anyone else their own. */
@Singleton
final class ApiKeys {

  private static final int MOST_OF_A_PERSON = 50;

  private final Database database;
  private final PersonChanges changes;
  private final AccessTokens tokens;

  ApiKeys(Database database, PersonChanges changes, AccessTokens tokens) {
    this.database = database;
    this.changes = changes;
    this.tokens = tokens;
  }

  Uni<ApiKey> create(Caller caller, KeyRequest request) {
    var own = caller.subject();
    var grants = GrantRequest.grants(request.grants());
    var end = request.end(Times.today());
    var key = Credential.begin(Credential.Kind.KEY, own, request.name(), grants, end);
    return changes.change(() -> add(own, key));
  }

  private Uni<ApiKey> add(String own, Credential key) {
    return PersonStore.find(own)
        .map(found -> found.filter(Person::active))
        .map(Problem.ifAbsent(403, AccessError.ACCOUNT_REQUIRED))
        .call(() -> GrantStore.inForce(own).call(held -> requireHeld(held, key.grants())))
        .call(() -> CredentialStore.of(own, Credential.Kind.KEY).invoke(ApiKeys::requireRoom))
        .call(() -> CredentialStore.add(key, null, own))
        .call(() -> AccessLogStore.add(own, own, AccessChange.Kind.KEY_MADE, key.label()))
        .chain(owner -> view(key, tokens.sign(key, owner.name(), key.grants(), key.expiresAt())));
  }

  Uni<Page<ApiKey>> list(Caller caller, Paging paging) {
    var owner = caller.has(Role.ADMIN) ? null : caller.subject();
    return database.read(
        () ->
            CredentialStore.of(owner, Credential.Kind.KEY)
                .chain(all -> paging.of(all).load(key -> view(key, null))));
  }

  Uni<Void> revoke(Caller caller, UUID id) {
    return changes.change(
        () ->
            CredentialStore.find(id)
                .map(found -> found.filter(key -> key.kind() == Credential.Kind.KEY))
                .map(found -> found.filter(key -> sees(caller, key)))
                .map(Problem.ifAbsent(404, AccessError.KEY_NOT_FOUND, id))
                .chain(key -> Unis.when(key.endedAt() == null, () -> end(caller, key))));
  }

  private static boolean sees(Caller caller, Credential key) {
    return caller.has(Role.ADMIN) || caller.subject().equals(key.person());
  }

  private Uni<Void> end(Caller caller, Credential key) {
    var owner = requireNonNull(key.person());
    var actor = caller.subject();
    return CredentialStore.end(key.id())
        .call(() -> AccessLogStore.add(owner, actor, AccessChange.Kind.KEY_REVOKED, key.label()))
        .chain(() -> changes.stopFollowers(owner, key.claim()));
  }

  private static Uni<ApiKey> view(Credential key, @Nullable String token) {
    return Database.inTurn(
        PersonStore.find(requireNonNull(key.person())),
        GrantStore.place(key.grants()),
        (owner, grants) -> ApiKey.of(key, owner.orElseThrow(), grants, token));
  }

  /** Only what was given here counts: nobody would tell us when a provider withdraws a claim. */
  private static Uni<?> requireHeld(List<Grant> held, List<Grant> wanted) {
    return GrantStore.place(wanted)
        .invoke(placed -> placed.forEach(each -> requireHeld(held, each)));
  }

  private static void requireHeld(List<Grant> held, PlacedGrant wanted) {
    var grant = wanted.grant();
    if (!GrantRules.include(held, wanted)) {
      throw new Problem(403, AccessError.KEY_EXCEEDS_OWNER, grant.role().id(), grant.place());
    }
  }

  private static void requireRoom(List<Credential> keys) {
    long live = keys.stream().filter(Credential::isLive).count();
    Capacity.require(live + 1, MOST_OF_A_PERSON, AccessError.TOO_MANY_KEYS);
  }
}

package dev.kilnledger.reporting.access.signin;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.server.CallerLookup;
import dev.kilnledger.http.server.CallerSource;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings a token up to date from this service's own database. */
@Singleton
final class StoredCallerSource implements CallerSource {

  private static final Duration USE_NOTED_EVERY = Duration.ofMinutes(1);
  private static final int LONGEST_NAME = 200;

  private final Database database;
  private final Vertx vertx;

  StoredCallerSource(Database database, Vertx vertx) {
    this.database = database;
    this.vertx = vertx;
  }

  /** On a context of its own, since several requests may wait for the one answer. */
  @Override
  public Future<Caller> current(Caller claimed, String token) {
    var context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    VertxContextSafetyToggle.setContextSafe(context, true);
    var answer = Promise.<Caller>promise();
    context.runOnContext(now -> load(claimed).subscribe().with(answer::complete, answer::fail));
    return answer.future();
  }

  private Uni<Caller> load(Caller claimed) {
    var claim = claimed.credential();
    if (claim != null) {
      return database.upkeep(() -> ofAccount(claimed, claim));
    }
    return database
        .read(() -> PersonStore.find(claimed.subject()))
        .call(known -> noteProviderUser(claimed, known.orElse(null)))
        .chain(known -> Unis.ifPresent(known, one -> database.read(() -> ofProvider(claimed, one))))
        .map(current -> current.orElse(claimed));
  }

  private Uni<Caller> ofAccount(Caller claimed, String claim) {
    var credential =
        CredentialStore.claimed(claim)
            .map(found -> found.filter(one -> claimed.subject().equals(one.person())))
            .map(found -> found.orElseThrow(CallerLookup::revoked))
            .call(this::noteUse);
    var holder =
        PersonStore.find(claimed.subject())
            .map(found -> found.filter(Person::active).orElseThrow(CallerLookup::revoked));
    return Database.withBoth(
        credential,
        holder,
        (one, person) -> inForce(one, person).map(held -> claimed.holding(held, person.name())));
  }

  /** A key never does more than its owner may today. */
  private static Uni<List<Grant>> inForce(Credential credential, Person owner) {
    var owned = GrantStore.withGroupPlants(owner.held());
    if (credential.kind() != Credential.Kind.KEY) {
      return owned;
    }
    return Database.inTurn(
            owned,
            GrantStore.place(credential.grants()),
            (held, placed) -> placed.stream().filter(grant -> GrantRules.include(held, grant)))
        .chain(kept -> GrantStore.withGroupPlants(kept.map(PlacedGrant::grant).toList()));
  }

  private static Uni<Caller> ofProvider(Caller claimed, Person person) {
    if (!person.active()) {
      throw CallerLookup.revoked();
    }
    var grants = Stream.concat(claimed.grants().stream(), person.held().stream()).toList();
    return GrantStore.withGroupPlants(grants)
        .map(held -> claimed.holding(held, requireNonNullElse(claimed.name(), person.name())));
  }

  private Uni<?> noteUse(Credential credential) {
    var used = credential.usedAt();
    return used != null && used.plus(USE_NOTED_EVERY).isAfter(Times.now())
        ? Uni.createFrom().voidItem()
        : CredentialStore.noteUse(credential.id());
  }

  /** So that they can be picked from a list, and their name printed. */
  private Uni<?> noteProviderUser(Caller claimed, @Nullable Person known) {
    var name = claimed.name();
    var roles = Person.claimedRoles(claimed);
    if (name == null
        || name.length() > LONGEST_NAME
        || !Person.nameFaults(name, "").isEmpty()
        || (known != null && known.name().equals(name) && known.claimedRoles().equals(roles))) {
      return Uni.createFrom().voidItem();
    }
    return database.upkeep(() -> PersonStore.noteProviderUser(claimed.subject(), name, roles));
  }
}

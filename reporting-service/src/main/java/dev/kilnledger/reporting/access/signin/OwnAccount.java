package dev.kilnledger.reporting.access.signin;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.server.CallerLookup;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.credential.Passwords;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.person.AccessChange;
import dev.kilnledger.reporting.access.person.AccessLogStore;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.platform.store.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What people see and change of their own account. */
@Singleton
final class OwnAccount {

  private final Database database;
  private final PersonChanges changes;
  private final PasswordCheck check;
  private final Passwords passwords;

  OwnAccount(Database database, PersonChanges changes, PasswordCheck check, Passwords passwords) {
    this.database = database;
    this.changes = changes;
    this.check = check;
    this.passwords = passwords;
  }

  Uni<MeResource.Me> describe(Caller caller) {
    return database.read(
        () ->
            Database.inTurn(
                PersonStore.find(caller.subject()),
                GrantStore.place(caller.grants()),
                (person, grants) -> MeResource.Me.of(caller, person.orElse(null), grants)));
  }

  Uni<List<Credential>> sessions(Caller caller) {
    return database
        .read(() -> CredentialStore.of(caller.subject(), Credential.Kind.SESSION))
        .map(all -> all.stream().filter(Credential::isLive).toList());
  }

  Uni<Void> endSession(Caller caller, UUID id) {
    return changes.change(() -> end(caller.subject(), id)).replaceWithVoid();
  }

  private Uni<?> end(String own, UUID session) {
    return CredentialStore.find(session)
        .map(found -> found.filter(one -> one.kind() == Credential.Kind.SESSION))
        .map(found -> found.filter(one -> one.isLive() && own.equals(one.person())))
        .map(Problem.ifAbsent(404, AccessError.SESSION_NOT_FOUND, session))
        .call(() -> CredentialStore.end(session))
        .call(() -> AccessLogStore.add(own, own, AccessChange.Kind.SESSION_ENDED, null));
  }

  /** Every other session ends. */
  Uni<Void> changePassword(Caller caller, String current, String wanted) {
    return database
        .read(() -> PersonStore.find(caller.subject()))
        .map(Optional::orElseThrow)
        .call(person -> refuseFaults(person, current, wanted))
        .chain(() -> passwords.hash(wanted))
        .chain(hash -> changes.change(() -> save(caller, hash)))
        .replaceWithVoid();
  }

  private Uni<?> refuseFaults(Person person, String current, String wanted) {
    var login = requireNonNull(person.login());
    var faults = new ArrayList<>(Passwords.faults(wanted, login, "/password"));
    return check
        .passes(login, true, current, person.passwordHash())
        .invoke(
            right -> {
              if (!right) {
                faults.add(0, AccessError.PASSWORD_WRONG.at("/current"));
              }
              Refusal.ifAny(faults);
            });
  }

  /** A reset may have ended the caller's session meanwhile, and must not be undone. */
  private Uni<?> save(Caller caller, String hash) {
    var own = caller.subject();
    var claim = requireNonNull(caller.credential());
    return CredentialStore.claimed(claim)
        .map(session -> session.orElseThrow(CallerLookup::revoked))
        .call(() -> PersonStore.setPassword(own, hash))
        .call(() -> CredentialStore.endSignIns(own, claim))
        .call(() -> AccessLogStore.add(own, own, AccessChange.Kind.PASSWORD_CHANGED, null));
  }
}

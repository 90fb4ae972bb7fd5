package dev.kilnledger.reporting.access.person;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.grant.GrantRequest;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What those who manage people see and do. */
@Singleton
final class People {

  private final Database database;
  private final PersonChanges changes;

  People(Database database, PersonChanges changes) {
    this.database = database;
    this.changes = changes;
  }

  Uni<Page<User>> list(
      Caller caller, @Nullable String search, @Nullable String entity, Paging paging) {
    return database
        .read(() -> PersonStore.seenBy(caller, search, entity, paging))
        .map(page -> page.map(person -> User.of(caller, person, null)));
  }

  Uni<List<VerifierResource.AssignableVerifier>> verifiers() {
    return database.read(PersonStore::verifiers);
  }

  Uni<User> get(Caller caller, String id) {
    return database.read(() -> seen(caller, id)).map(person -> User.of(caller, person, null));
  }

  Uni<List<AccessChange>> history(Caller caller, String id) {
    return database
        .read(() -> seen(caller, id).chain(person -> AccessLogStore.of(person.id())))
        .map(lines -> lines.stream().flatMap(line -> line.shownTo(caller)).toList());
  }

  /** A subject may be anybody's who has acted here, so only an administrator names one. */
  Uni<User> add(Caller caller, UserRequest request) {
    var subject = request.subject();
    if (subject != null) {
      caller.require(Role.ADMIN);
    }
    var id = subject == null ? UUID.randomUUID().toString() : subject;
    var login = request.login() == null ? null : Person.login(request.login());
    var grants = GrantRequest.grants(request.grants());
    return changes.change(
        () ->
            requireGivable(caller, grants)
                .chain(() -> changes.add(caller.subject(), id, login, request.name(), grants))
                .chain(() -> login == null ? answer(caller, id) : invite(caller, id)));
  }

  /** The person may be one of another plant, whom the caller knows only by their login. */
  Uni<User> give(Caller caller, String idOrLogin, Grant grant) {
    return changes.change(
        () ->
            requireGivable(caller, List.of(grant))
                .chain(() -> anybody(idOrLogin))
                .invoke(People::requireActive)
                .call(person -> changes.give(caller.subject(), person, grant))
                .chain(person -> answer(caller, person.id())));
  }

  Uni<User> withdraw(Caller caller, String id, Grant grant) {
    return changes.change(
        () ->
            seen(caller, id)
                .call(person -> requireWithdrawable(caller, person, grant))
                .call(person -> changes.withdraw(caller.subject(), person, grant))
                .chain(() -> answer(caller, id)));
  }

  Uni<User> rename(Caller caller, String id, String name) {
    return changes.change(
        () ->
            managed(caller, id)
                .invoke(People::requireAccount)
                .call(person -> log(caller, id, AccessChange.Kind.RENAMED, person.name()))
                .call(() -> PersonStore.rename(id, name))
                .chain(() -> answer(caller, id)));
  }

  Uni<User> reset(Caller caller, String id) {
    return changes.change(
        () ->
            another(caller, id)
                .invoke(People::requireActive)
                .invoke(People::requireAccount)
                .call(() -> PersonStore.setPassword(id, null))
                .call(() -> CredentialStore.endSignIns(id, ""))
                .call(() -> log(caller, id, AccessChange.Kind.RESET, null))
                .chain(() -> invite(caller, id)));
  }

  Uni<User> setActive(Caller caller, String id, boolean active) {
    return changes.change(
        () ->
            another(caller, id)
                .call(was -> Unis.when(was.active() != active, () -> turn(caller, id, active)))
                .chain(() -> answer(caller, id)));
  }

  private Uni<?> turn(Caller caller, String id, boolean active) {
    var turned = PersonStore.setActive(id, active);
    return active
        ? turned.call(() -> log(caller, id, AccessChange.Kind.REACTIVATED, null))
        : turned
            .call(() -> CredentialStore.endAll(id))
            .call(() -> changes.stopFollowers(id, null))
            .call(() -> log(caller, id, AccessChange.Kind.DEACTIVATED, null));
  }

  private Uni<User> invite(Caller caller, String id) {
    return changes
        .invite(caller.subject(), id)
        .chain(secret -> PersonChanges.reload(id).map(person -> User.of(caller, person, secret)));
  }

  private static Uni<User> answer(Caller caller, String id) {
    return PersonChanges.reload(id).map(person -> User.of(caller, person, null));
  }

  private static Uni<Integer> log(
      Caller caller, String id, AccessChange.Kind kind, @Nullable String detail) {
    return AccessLogStore.add(id, caller.subject(), kind, detail);
  }

  private static Uni<?> requireGivable(Caller caller, List<Grant> grants) {
    return GrantStore.place(grants).invoke(placed -> GrantRules.requireGivable(caller, placed));
  }

  private static Uni<?> requireWithdrawable(Caller caller, Person person, Grant grant) {
    return GrantStore.place(List.of(grant))
        .invoke(
            placed -> {
              if (!PersonRules.mayWithdraw(caller, person, placed.get(0))) {
                throw GrantRules.refusal(grant);
              }
            });
  }

  private static Uni<Person> anybody(String idOrLogin) {
    return PersonStore.find(idOrLogin)
        .chain(
            found ->
                found.isPresent()
                    ? Uni.createFrom().item(found)
                    : PersonStore.withLogin(Person.login(idOrLogin)))
        .map(Problem.ifAbsent(404, AccessError.USER_NOT_FOUND, idOrLogin));
  }

  /** Somebody beyond the caller's reach gets the same 404 as nobody. */
  private static Uni<Person> seen(Caller caller, String id) {
    return PersonStore.find(id)
        .map(found -> found.filter(person -> PersonRules.sees(caller, person)))
        .map(Problem.ifAbsent(404, AccessError.USER_NOT_FOUND, id));
  }

  private static Uni<Person> managed(Caller caller, String id) {
    return seen(caller, id)
        .invoke(
            person ->
                Problem.unless(
                    PersonRules.manages(caller, person),
                    403,
                    AccessError.USER_NOT_MANAGED,
                    person.name()));
  }

  private static Uni<Person> another(Caller caller, String id) {
    return managed(caller, id)
        .invoke(() -> Problem.unless(!id.equals(caller.subject()), 409, AccessError.OWN_ACCOUNT));
  }

  private static void requireActive(Person person) {
    Problem.unless(person.active(), 409, AccessError.USER_DEACTIVATED);
  }

  private static void requireAccount(Person person) {
    Problem.unless(person.login() != null, 409, AccessError.USER_HAS_NO_PASSWORD);
  }
}

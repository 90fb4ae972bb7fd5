package dev.kilnledger.reporting.access.organisation;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.OrganisationKind;
import dev.kilnledger.reporting.access.organisation.OrganisationChange.Kind;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Adds firms and groups, and puts plants into groups. */
@Singleton
final class Organisations {

  private final Database database;
  private final PersonChanges changes;

  Organisations(Database database, PersonChanges changes) {
    this.database = database;
    this.changes = changes;
  }

  Uni<Page<OrganisationDetails>> list(Caller caller, @Nullable String plant, Paging paging) {
    Predicate<Organisation> known = one -> OrganisationRules.knows(caller, one.id());
    return database.read(
        () ->
            Unis.ifPresent(Optional.ofNullable(plant), code -> Entities.reach(caller, code))
                .chain(() -> OrganisationStore.all(plant))
                .map(all -> paging.of(all.stream().filter(known).toList()))
                .chain(page -> page.load(one -> details(caller, one, null))));
  }

  Uni<OrganisationDetails> get(Caller caller, String id) {
    return database.read(() -> answer(caller, id));
  }

  Uni<OrganisationDetails> add(Caller caller, OrganisationRequest request) {
    var it = request.organisation(UUID.randomUUID().toString());
    return changes.change(
        () ->
            OrganisationStore.add(it, caller.subject())
                .invoke(added -> requireFree(added, it.name()))
                .call(() -> OrganisationStore.log(it.id(), caller.subject(), Kind.ADDED, it.name()))
                .chain(() -> appoint(caller, it, request.manager()))
                .chain(invitation -> details(caller, it, invitation.orElse(null))));
  }

  Uni<OrganisationDetails> rename(Caller caller, String id, String name) {
    return changes.change(
        () ->
            managed(caller, id)
                .call(it -> Unis.when(!it.name().equals(name), () -> rename(caller, it, name)))
                .chain(() -> answer(caller, id)));
  }

  private static Uni<?> rename(Caller caller, Organisation it, String name) {
    return OrganisationStore.rename(it.id(), name)
        .invoke(renamed -> requireFree(renamed, name))
        .call(() -> OrganisationStore.log(it.id(), caller.subject(), Kind.RENAMED, it.name()));
  }

  Uni<List<OrganisationChange>> history(Caller caller, String id) {
    return database.read(() -> managed(caller, id).chain(() -> OrganisationStore.history(id)));
  }

  /** A group's managers become the plant's, so it takes the right to make one there. */
  Uni<OrganisationDetails> setPlant(Caller caller, String id, String creditCode, boolean belongs) {
    return changes.change(
        () ->
            Entities.lock(caller, creditCode)
                .invoke(plant -> plant.standing().require(Role.ADMIN, Role.AUTHORITY, Role.MANAGER))
                .call(plant -> group(caller, id).call(it -> move(plant, it, belongs)))
                .chain(() -> answer(caller, id)));
  }

  private Uni<?> move(Opened plant, Organisation group, boolean belongs) {
    var step =
        OrganisationStore.setPlant(group.id(), plant.creditCode(), belongs)
            .call(changed -> Unis.when(changed, () -> record(plant, group, belongs)));
    return OrganisationStore.members(group.id())
        .map(members -> members.stream().map(OrganisationStore.Member::id).toList())
        .chain(people -> changes.narrowing(people, step));
  }

  private Uni<?> record(Opened plant, Organisation group, boolean joined) {
    var change =
        Change.undisclosed(joined ? "group.joined" : "group.left", plant.actor(), null)
            .with("organisation", group.id())
            .with("name", group.name());
    var kind = joined ? Kind.PLANT_JOINED : Kind.PLANT_LEFT;
    var named = plant.entity().name() + " (" + plant.creditCode() + ")";
    return Journal.record(plant.entity(), change)
        .call(() -> OrganisationStore.log(group.id(), plant.actor(), kind, named));
  }

  /** Gives the invitation of somebody new. A firm's first manager verifies too. */
  private Uni<Optional<String>> appoint(
      Caller caller, Organisation it, OrganisationRequest.@Nullable FirstManager manager) {
    if (manager == null) {
      return Uni.createFrom().item(Optional.empty());
    }
    var roles = it.kind() == OrganisationKind.FIRM ? it.kind().roles() : List.of(Role.MANAGER);
    var grants = roles.stream().map(role -> Grant.within(role, it.id())).toList();
    var login = Person.login(manager.login());
    var actor = caller.subject();
    if (manager.name() != null) {
      return changes.invite(actor, login, manager.name(), grants).map(Optional::of);
    }
    return PersonStore.withLogin(login)
        .map(found -> found.filter(Person::active))
        .map(Problem.ifAbsent(404, AccessError.USER_NOT_FOUND, login))
        .call(person -> Database.each(grants, grant -> changes.give(actor, person, grant)))
        .replaceWith(Optional.empty());
  }

  private static Uni<Organisation> group(Caller caller, String id) {
    return known(caller, id)
        .invoke(
            it ->
                Problem.unless(
                    it.kind() == OrganisationKind.GROUP, 409, AccessError.NOT_A_GROUP, it.name()));
  }

  private static Uni<Organisation> managed(Caller caller, String id) {
    boolean runs = GrantRules.runs(caller, id);
    return known(caller, id)
        .invoke(() -> Problem.unless(runs, 403, AccessError.ORGANISATION_NOT_MANAGED));
  }

  private static Uni<Organisation> known(Caller caller, String id) {
    return OrganisationStore.find(id)
        .map(found -> found.filter(it -> OrganisationRules.knows(caller, id)))
        .map(Problem.ifAbsent(404, AccessError.ORGANISATION_NOT_FOUND, id));
  }

  private static Uni<OrganisationDetails> answer(Caller caller, String id) {
    return known(caller, id).chain(it -> details(caller, it, null));
  }

  private static Uni<OrganisationDetails> details(
      Caller caller, Organisation it, @Nullable String invitation) {
    return Database.inTurn(
        OrganisationStore.plants(it.id()),
        OrganisationStore.members(it.id()),
        (plants, members) -> OrganisationDetails.of(caller, it, plants, members, invitation));
  }

  private static void requireFree(boolean free, String name) {
    Problem.unless(free, 409, AccessError.ORGANISATION_EXISTS, name);
  }
}

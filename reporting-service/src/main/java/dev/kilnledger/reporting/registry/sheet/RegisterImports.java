package dev.kilnledger.reporting.registry.sheet;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.documents.Document;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.HttpCode;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.access.person.VerifierResource.AssignableVerifier;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.CreditCode;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.profile.PlantProfile;
import dev.kilnledger.reporting.registry.profile.ProfileStore;
import dev.kilnledger.reporting.registry.profile.Profiles;
import dev.kilnledger.reporting.registry.register.ObligationRequest;
import dev.kilnledger.reporting.registry.register.ObligationService;
import dev.kilnledger.reporting.registry.sheet.RegisterImport.ManagerInvitation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Previews and loads a register's spreadsheet: all of it, or nothing. */
@Singleton
final class RegisterImports {

  private record Planned(List<PlantUpdate> updates, RegisterImport shown) {}

  private final Database database;
  private final Workers workers;
  private final PersonChanges people;
  private final Profiles profiles;
  private final ObligationService obligations;

  RegisterImports(
      Database database,
      Workers workers,
      PersonChanges people,
      Profiles profiles,
      ObligationService obligations) {
    this.database = database;
    this.workers = workers;
    this.people = people;
    this.profiles = profiles;
    this.obligations = obligations;
  }

  Uni<Document> template() {
    return database
        .read(PersonStore::verifiers)
        .map(verifiers -> verifiers.stream().map(AssignableVerifier::name).toList())
        .chain(names -> workers.heavy(() -> RegisterTemplate.of(names)));
  }

  Uni<RegisterImport> preview(Caller caller, byte[] file) {
    return workers
        .heavy(() -> RegisterSheet.read(file))
        .chain(sheet -> database.read(() -> plan(caller, sheet, EntityStore::find)))
        .map(Planned::shown);
  }

  Uni<RegisterImport> load(Caller caller, byte[] file, Preconditions expected) {
    return workers
        .heavy(() -> RegisterSheet.read(file))
        .chain(sheet -> people.change(() -> load(caller, sheet, expected)));
  }

  private Uni<RegisterImport> load(Caller caller, RegisterSheet sheet, Preconditions expected) {
    return plan(caller, sheet, EntityStore::lock)
        .invoke(planned -> requireLoadable(planned.shown(), expected))
        .chain(planned -> save(caller, planned.updates()).map(planned.shown()::with));
  }

  private Uni<List<ManagerInvitation>> save(Caller caller, List<PlantUpdate> updates) {
    return Database.each(updates, update -> save(caller, update))
        .map(made -> made.stream().flatMap(List::stream).toList());
  }

  private static void requireLoadable(RegisterImport shown, Preconditions expected) {
    if (!shown.errors().isEmpty()) {
      throw new Refusal(shown.errors());
    }
    expected.require(Optional.of(shown.etag()), new Text("名录", "the register"));
  }

  /** In the order of the credit codes, in which the plants are locked. */
  private static Uni<Planned> plan(
      Caller caller, RegisterSheet sheet, Function<String, Uni<Optional<EntityRecord>>> entity) {
    var plants =
        sheet.plants.values().stream()
            .sorted(Comparator.comparing(ListedPlant::creditCode))
            .toList();
    return Database.inTurn(
        Database.each(plants, plant -> entity.apply(plant.creditCode())),
        ProfileStore.of(sheet.plants.keySet()),
        Database.each(plants, RegisterImports::obligationsOf),
        directory(plants),
        (entities, known, terms, directory) -> {
          var faults = new ArrayList<>(sheet.faults);
          var findings = new ArrayList<>(sheet.findings);
          var updates = new ArrayList<PlantUpdate>();
          for (int i = 0; i < plants.size(); i++) {
            var code = plants.get(i).creditCode();
            var stored =
                new StoredPlant(
                    entities.get(i).orElse(null),
                    known.getOrDefault(code, PlantProfile.NONE),
                    terms.get(i));
            new PlantUpdateRules(caller, directory, plants.get(i), faults)
                .update(stored)
                .ifPresent(updates::add);
            findings.addAll(CreditCode.findings(code, ""));
          }
          updates.forEach(update -> findings.addAll(update.entity().regionFindings("")));
          return new Planned(updates, RegisterImport.of(updates, faults, findings));
        });
  }

  private static Uni<Map<Integer, ObligationRequest>> obligationsOf(ListedPlant plant) {
    var terms = new HashMap<Integer, ObligationRequest>();
    return Database.each(
            List.copyOf(plant.years().keySet()),
            year ->
                ObligationService.terms(plant.creditCode(), year)
                    .invoke(found -> found.ifPresent(owed -> terms.put(year, owed))))
        .replaceWith(terms);
  }

  private static Uni<PlantUpdateRules.Directory> directory(List<ListedPlant> plants) {
    var logins = plants.stream().flatMap(plant -> plant.managers().keySet().stream()).toList();
    return Database.inTurn(
        PersonStore.verifiers(),
        PersonStore.withLogins(logins),
        (verifiers, accounts) ->
            new PlantUpdateRules.Directory(
                verifiers,
                accounts.stream().collect(Collectors.toMap(Person::login, person -> person))));
  }

  private Uni<List<ManagerInvitation>> save(Caller caller, PlantUpdate update) {
    var actor = caller.subject();
    return entity(actor, update)
        .call(entity -> profiles.change(entity, actor, update.stored().profile(), update.profile()))
        .call(
            entity ->
                Database.each(
                    List.copyOf(update.obligations().entrySet()),
                    terms -> obligations.assign(caller, entity, terms.getKey(), terms.getValue())))
        .chain(
            entity ->
                Database.each(
                    List.copyOf(update.managers().entrySet()),
                    one -> appoint(actor, entity, one.getKey(), one.getValue())))
        .map(made -> made.stream().flatMap(Optional::stream).toList());
  }

  private Uni<EntityRecord> entity(String actor, PlantUpdate update) {
    var wanted = update.entity();
    var stored = update.stored().entity();
    if (stored != null) {
      return Journal.describe(stored, actor, wanted.name(), wanted.region());
    }
    return EntityStore.addIfAbsent(wanted.creditCode(), wanted.name(), wanted.region())
        .invoke(added -> Problem.unless(added, 412, HttpCode.ALREADY_EXISTS, wanted.name()))
        .chain(() -> EntityStore.lock(wanted.creditCode()))
        .map(Optional::orElseThrow)
        .call(entity -> Journal.registered(entity, actor));
  }

  /** Somebody who manages several plants is invited with the first. */
  private Uni<Optional<ManagerInvitation>> appoint(
      String actor, EntityRecord plant, String login, String name) {
    var grant = Grant.at(Role.MANAGER, plant.creditCode());
    return PersonStore.withLogin(login)
        .chain(
            known ->
                known.isPresent()
                    ? people.give(actor, known.get(), grant).replaceWith(Optional.<String>empty())
                    : people.invite(actor, login, name, List.of(grant)).map(Optional::of))
        .map(made -> made.map(secret -> new ManagerInvitation(plant.name(), login, name, secret)));
  }
}

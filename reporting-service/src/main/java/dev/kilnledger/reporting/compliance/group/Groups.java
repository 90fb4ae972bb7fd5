package dev.kilnledger.reporting.compliance.group;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.access.grant.OrganisationKind;
import dev.kilnledger.reporting.access.organisation.Organisation;
import dev.kilnledger.reporting.access.organisation.OrganisationRules;
import dev.kilnledger.reporting.access.organisation.OrganisationStore;
import dev.kilnledger.reporting.compliance.account.ComplianceLoader;
import dev.kilnledger.reporting.compliance.group.GroupOverview.GroupName;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Works out each plant of a group in turn, as its own compliance page does. */
@Singleton
final class Groups {
  private static final int MOST_PLANTS = 200;

  private final Database database;
  private final ComplianceLoader loader;
  private final Workers workers;

  Groups(Database database, ComplianceLoader loader, Workers workers) {
    this.database = database;
    this.loader = loader;
    this.workers = workers;
  }

  /** Those that the caller sees into, by name. */
  Uni<List<GroupName>> of(Caller caller) {
    return database.read(() -> OrganisationStore.all(null)).map(all -> visible(caller, all));
  }

  private static List<GroupName> visible(Caller caller, List<Organisation> all) {
    return all.stream()
        .filter(each -> each.kind() == OrganisationKind.GROUP)
        .filter(group -> OrganisationRules.sees(caller, group.id()))
        .map(group -> new GroupName(group.id(), group.name()))
        .toList();
  }

  Uni<GroupOverview> overview(Caller caller, String id, int year, Language language) {
    return of(caller)
        .map(own -> own.stream().filter(group -> group.id().equals(id)).findFirst())
        .map(Problem.ifAbsent(404, GroupError.GROUP_NOT_FOUND, id))
        .chain(
            group ->
                positions(caller, id, year, language)
                    .map(all -> GroupOverview.of(group, year, all)));
  }

  private Uni<List<GroupPlant>> positions(Caller caller, String id, int year, Language language) {
    return database
        .read(() -> OrganisationStore.plants(id))
        .map(all -> admitted(caller, all))
        .chain(all -> Database.each(all, plant -> position(plant, year, language)));
  }

  private Uni<GroupPlant> position(EntityRecord plant, int year, Language language) {
    return loader
        .load(plant, year, language)
        .chain(inputs -> workers.reading(inputs.weight(), () -> GroupPlant.of(inputs, language)));
  }

  private static List<EntityRecord> admitted(Caller caller, List<EntityRecord> all) {
    var plants = all.stream().filter(plant -> ComplianceLoader.admits(caller, plant)).toList();
    Problem.unless(plants.size() <= MOST_PLANTS, 422, GroupError.GROUP_TOO_LARGE, MOST_PLANTS);
    return plants;
  }
}

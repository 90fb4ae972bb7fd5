package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.submission.revision.Authorship;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaperError;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Adds a firm's own clients, and tells a plant that comes later who has done so. */
@Singleton
final class ClientService implements Check {
  private final Database database;
  private final Workers workers;

  ClientService(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /** Gives the client as it was read. */
  Uni<ClientRequest> add(Caller caller, byte[] body) {
    caller.require(Role.VERIFIER);
    return workers
        .reading(body.length, () -> ClientRequest.read(Json.parse(body)))
        .call(client -> add(caller, client));
  }

  private Uni<Void> add(Caller caller, ClientRequest client) {
    if (!caller.organisations(Role.VERIFIER).contains(client.firm())) {
      throw new Refusal(WorkingPaperError.NOT_YOUR_FIRM.at("/firm"));
    }
    return database.change(
        () ->
            EntityStore.addIfAbsent(client.creditCode(), client.name(), client.region())
                .chain(added -> assign(caller, client, added)));
  }

  private Uni<Void> assign(Caller caller, ClientRequest client, boolean added) {
    var change =
        Change.of("obligation.set", caller.subject(), client.year())
            .with("method", client.method())
            .with("due", client.due())
            .with("verifier", client.firm());
    return EntityStore.lock(client.creditCode())
        .map(Optional::orElseThrow)
        .call(() -> claim(client, added))
        .call(
            entity ->
                added
                    ? Journal.registered(entity, caller.subject())
                    : describe(caller, entity, client))
        .chain(entity -> Journal.record(entity, change));
  }

  private static Uni<Boolean> claim(ClientRequest client, boolean added) {
    var code = client.creditCode();
    var year = Integer.toString(client.year());
    return ClientStore.isOnThePlatform(code, client.firm(), added)
        .invoke(
            taken ->
                Problem.unless(
                    !taken, 409, WorkingPaperError.CLIENT_IS_ON_THE_PLATFORM, code, year))
        .chain(() -> ClientStore.add(client))
        .invoke(
            isNew -> Problem.unless(isNew, 409, WorkingPaperError.CLIENT_HAS_THE_YEAR, code, year));
  }

  private Uni<EntityRecord> describe(Caller caller, EntityRecord entity, ClientRequest client) {
    var region = client.region() == null ? entity.region() : client.region();
    return Journal.describe(entity, caller.subject(), client.name(), region);
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    return dossier.revision().origin() == Authorship.PREPARED && !dossier.revision().isPending()
        ? ClientStore.selfAssigned(dossier.entity().creditCode(), dossier.submission().year())
            .map(ClientFinding::of)
        : Uni.createFrom().item(List.of());
  }
}

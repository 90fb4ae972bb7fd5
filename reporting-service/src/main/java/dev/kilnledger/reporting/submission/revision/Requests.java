package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.binding.Json;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;

/** Reads the body of a request about a submission, once it is known that the caller reaches it. */
@Singleton
public final class Requests {
  private final Database database;
  private final Workers workers;

  Requests(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /** So another entity's submission is 404, and the wrong role 403, whatever the request holds. */
  public Uni<EntityPermissions> admit(Caller caller, String id, Role... anyOf) {
    return database
        .read(() -> Dossiers.standing(caller, id))
        .invoke(standing -> standing.require(anyOf.length == 0 ? Role.values() : anyOf));
  }

  /** Once the caller is admitted. */
  public <T> Uni<T> read(
      Caller caller, String id, byte[] body, Function<Json, T> reader, Role... anyOf) {
    return admit(caller, id, anyOf)
        .chain(() -> workers.reading(body.length, () -> reader.apply(Json.parse(body))));
  }

  /** The same for a record that has no checks beyond its annotations. */
  public <T extends Record> Uni<T> read(
      Caller caller, String id, byte[] body, Class<T> type, Role... anyOf) {
    return admit(caller, id, anyOf).chain(() -> workers.read(body, type));
  }
}

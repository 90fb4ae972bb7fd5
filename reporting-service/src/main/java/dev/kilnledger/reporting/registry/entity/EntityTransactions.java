package dev.kilnledger.reporting.registry.entity;

import dev.kilnledger.binding.Json;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Opens the transactions in which an entity's own records, such as its meters, are read or changed.
 */
@Singleton
public final class EntityTransactions {
  /** Those who may post a revision. */
  public static final Set<Role> PLANT_KEEPERS =
      Set.of(Role.PREPARER, Role.PLATFORM, Role.ADMIN, Role.VERIFIER);

  private final Database database;
  private final Workers workers;

  EntityTransactions(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  public <T> Uni<T> read(Caller caller, String creditCode, Function<Opened, Uni<T>> work) {
    return database.read(() -> Entities.reach(caller, creditCode).chain(work::apply));
  }

  /** In one transaction, with the entity locked. */
  public <T> Uni<T> change(
      Caller caller, String creditCode, Set<Role> anyOf, Function<Opened, Uni<T>> work) {
    return database.change(
        () -> Entities.lock(caller, creditCode).invoke(admit(anyOf)).chain(work::apply));
  }

  /** Another entity is 404, and the wrong role 403, whatever the body. It is read with no lock. */
  public <B, T> Uni<T> change(
      Caller caller,
      String creditCode,
      Set<Role> anyOf,
      byte[] body,
      Function<Json, B> reader,
      BiFunction<Opened, B, Uni<T>> work) {
    return database
        .read(() -> Entities.reach(caller, creditCode).invoke(admit(anyOf)))
        .chain(() -> workers.reading(body.length, () -> reader.apply(Json.parse(body))))
        .chain(read -> change(caller, creditCode, anyOf, opened -> work.apply(opened, read)));
  }

  private static Consumer<Opened> admit(Set<Role> anyOf) {
    return opened -> opened.standing().require(anyOf.stream().sorted().toArray(Role[]::new));
  }
}

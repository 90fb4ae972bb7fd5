package dev.kilnledger.reporting.registry.entity;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.AssignmentStore.Assignment;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds entities, and what a caller is to them. */
public final class Entities {
  /** An entity, and the roles of the caller that apply to it. */
  public record Opened(EntityRecord entity, EntityPermissions standing) {
    public String creditCode() {
      return entity.creditCode();
    }

    public String actor() {
      return standing.subject();
    }
  }

  /** What one caller is to each of several entities. */
  public interface Standings {
    EntityPermissions in(EntityRecord entity, int year);
  }

  private Entities() {}

  /** An entity beyond the caller's reach gets the same 404 as one that does not exist. */
  public static Uni<Opened> reach(Caller caller, String typedCode) {
    return reach(caller, typedCode, EntityStore::find);
  }

  /** The same, as the first step of a change. */
  public static Uni<Opened> lock(Caller caller, String typedCode) {
    return reach(caller, typedCode, EntityStore::lock);
  }

  private static Uni<Opened> reach(
      Caller caller, String typedCode, Function<String, Uni<Optional<EntityRecord>>> load) {
    var code = CreditCode.normalised(typedCode);
    Supplier<Problem> notFound = () -> new Problem(404, FilingError.ENTITY_NOT_FOUND, typedCode);
    if (!CreditCode.hasShape(code)) {
      throw notFound.get();
    }
    return load.apply(code)
        .map(found -> found.orElseThrow(notFound))
        .chain(entity -> standing(caller, entity, null).map(found -> new Opened(entity, found)))
        .map(opened -> Optional.of(opened).filter(one -> one.standing().reaches()))
        .map(found -> found.orElseThrow(notFound));
  }

  /** For that report year; if it is null, for any. */
  public static Uni<EntityPermissions> standing(
      Caller caller, EntityRecord entity, @Nullable Integer year) {
    return assignments(caller, List.of(entity))
        .map(assigned -> assigned.stream().anyMatch(one -> year == null || one.year() == year))
        .map(assigned -> EntityPermissions.of(caller, entity, assigned));
  }

  /** For a page of a list, in one query at most. */
  public static Uni<Standings> standings(Caller caller, List<EntityRecord> entities) {
    return assignments(caller, entities)
        .map(
            assigned ->
                (entity, year) ->
                    EntityPermissions.of(
                        caller,
                        entity,
                        assigned.contains(new Assignment(entity.creditCode(), year))));
  }

  private static Uni<Set<Assignment>> assignments(Caller caller, List<EntityRecord> entities) {
    return caller.has(Role.VERIFIER) && !entities.isEmpty()
        ? AssignmentStore.of(
            caller.verifierIds(),
            entities.stream().map(EntityRecord::creditCode).distinct().toList())
        : Uni.createFrom().item(Set.of());
  }

  /** The credit code that a query names, if it names one. */
  public static @Nullable String asked(@Nullable String typed) {
    var text = Parameters.text("creditCode", typed);
    if (text != null && !CreditCode.hasShape(CreditCode.normalised(text))) {
      throw new Problem(400, FilingError.NOT_A_CREDIT_CODE, text);
    }
    return text == null ? null : CreditCode.normalised(text);
  }
}

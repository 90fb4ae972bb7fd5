package dev.kilnledger.reporting.registry.entity;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.FilingError;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The roles of a caller that apply to one entity. {@link Visibility} is the same rule for lists.
 */
public record EntityPermissions(String subject, Set<Role> roles) {

  /** With whether the register assigns the caller to the entity, for the year in question. */
  public static EntityPermissions of(
      Caller caller, String creditCode, @Nullable String region, boolean assigned) {
    return new EntityPermissions(
        caller.subject(),
        caller.grants().stream()
            .filter(
                grant ->
                    grant.reaches(creditCode, region)
                        || (assigned && grant.role() == Role.VERIFIER))
            .map(Grant::role)
            .filter(role -> role != Role.SERVICE)
            .collect(Collectors.toSet()));
  }

  public static EntityPermissions of(Caller caller, EntityRecord entity, boolean assigned) {
    return of(caller, entity.creditCode(), entity.region(), assigned);
  }

  public boolean reaches() {
    return !roles.isEmpty();
  }

  /** A verifier sees, of a plant's own revisions, only the signed. */
  public boolean seesDrafts() {
    return roles.stream().anyMatch(role -> role != Role.VERIFIER);
  }

  public boolean has(Role... anyOf) {
    return Arrays.stream(anyOf).anyMatch(roles::contains);
  }

  /** Ends the request with 403 unless one of these roles applies. */
  public void require(Role... anyOf) {
    if (!has(anyOf)) {
      throw Role.required(anyOf);
    }
  }

  /** The same, but a stranger gets the 404 of an entity that does not exist. */
  public void admit(String typedCode, Role... anyOf) {
    Problem.unless(reaches(), 404, FilingError.ENTITY_NOT_FOUND, typedCode);
    require(anyOf);
  }
}

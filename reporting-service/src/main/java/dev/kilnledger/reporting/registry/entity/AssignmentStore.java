package dev.kilnledger.reporting.registry.entity;

import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;

/** Which entities the register assigns a verifier to. */
final class AssignmentStore {
  record Assignment(String creditCode, int year) {}

  private AssignmentStore() {}

  static Uni<Set<Assignment>> of(List<String> verifiers, List<String> creditCodes) {
    return Sql.hql(
            Assignment.class,
            "select a.creditCode, a.year from ObligationRow a where a.verifier in ?1 and a.creditCode in ?2",
            verifiers,
            creditCodes)
        .all()
        .map(Set::copyOf);
  }
}

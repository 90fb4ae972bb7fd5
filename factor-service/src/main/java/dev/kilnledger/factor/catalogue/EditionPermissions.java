package dev.kilnledger.factor.catalogue;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who may see and change which edition. */
public final class EditionPermissions {
  private EditionPermissions() {}

  /** An administrator anywhere; an authority within its region. */
  public static boolean mayPublish(Caller caller, @Nullable String region) {
    return caller.has(Role.ADMIN, Role.AUTHORITY) && caller.coversRegion(region);
  }

  public static boolean maySee(Caller caller, FactorSet set) {
    return set.status() != Status.DRAFT || mayPublish(caller, set.region());
  }

  /** The edition, or 404: to others a draft does not exist. */
  public static FactorSet visible(Caller caller, String id, Optional<FactorSet> found) {
    return found
        .filter(set -> maySee(caller, set))
        .orElseThrow(() -> new Problem(404, EditionError.EDITION_NOT_FOUND, id));
  }

  public static void requirePublisher(Caller caller, @Nullable String region) {
    caller.require(Role.ADMIN, Role.AUTHORITY);
    Problem.unless(mayPublish(caller, region), 403, EditionError.EDITION_OUTSIDE_REGION);
  }
}

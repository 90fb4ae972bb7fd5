package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.MethodId;
import org.jspecify.annotations.Nullable;

/**
 * One of an entity's obligations.
 *
 * @param further the method of a further one; absent for the year's main one
 */
record ObligationKey(int year, @Nullable String further) {
  static ObligationKey main(int year) {
    return new ObligationKey(year, null);
  }

  static ObligationKey further(int year, String method) {
    return new ObligationKey(year, MethodId.normalised(Parameters.textOrEmpty("method", method)));
  }

  /**
   * A further one has events of its own, since a reader takes the others for the year's only one.
   */
  String action(String happened) {
    return (further == null ? "obligation." : "further-obligation.") + happened;
  }
}

package dev.kilnledger.reporting.compliance.estimate;

import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.http.AllocationPlanAccess;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.client.Reply;
import dev.kilnledger.http.client.Service;
import dev.kilnledger.http.client.ServiceClient;
import dev.kilnledger.reporting.platform.store.Codec;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads allocation plans from the factor service. While it is down a call fails with 503. */
@Singleton
public final class AllocationPlanClient {
  /** No plan has an id that would need escaping in a path. */
  private static final Pattern PLAIN_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,79}");

  private final ServiceClient services;

  AllocationPlanClient(ServiceClient services) {
    this.services = services;
  }

  /** Whoever's it is. */
  public Uni<Optional<AllocationPlan>> find(@Nullable String id) {
    if (id == null || !PLAIN_ID.matcher(id).matches()) {
      return Uni.createFrom().item(Optional.empty());
    }
    return services
        .get(Service.FACTOR, "/internal/allocation-plans/" + id)
        .map(reply -> Optional.of(reply).filter(Reply::isSuccess))
        .map(found -> found.map(reply -> Codec.read(reply.bytes(), AllocationPlan.class)));
  }

  /** Empty also for another's draft, or another plant's own plan. */
  public Uni<Optional<AllocationPlan>> visibleTo(Caller caller, String id) {
    return find(id).map(found -> found.filter(plan -> AllocationPlanAccess.maySee(caller, plan)));
  }
}

package dev.kilnledger.factor.allocation;

import dev.kilnledger.contracts.allowances.AllocationPlan;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** For the reporting service, which itself decides whether its caller may see the plan. */
@Path("/internal/allocation-plans")
public class InternalAllocationPlanResource {
  private final AllocationPlans plans;

  InternalAllocationPlanResource(AllocationPlans plans) {
    this.plans = plans;
  }

  @GET
  @Path("{id}")
  @Operation(hidden = true)
  public Uni<AllocationPlan> plan(@RestPath String id) {
    return plans.any(id);
  }
}

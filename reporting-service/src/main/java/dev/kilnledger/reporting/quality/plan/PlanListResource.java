package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.MethodId;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Plans, across entities. */
@Path("/api/v1/plans")
@Tag(name = "Plans")
public class PlanListResource {

  private final PlanService plans;
  private final Exchange exchange;

  PlanListResource(PlanService plans, Exchange exchange) {
    this.plans = plans;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the versions of plans within reach, the newest first")
  public Uni<Page<PlanVersion>> listPlans(
      @QueryParam("creditCode") @Nullable String creditCode,
      @QueryParam("method") @Nullable String method,
      @Parameter(
              description =
                  "draft, signed, approved, rejected, withdrawn, or replaced, which is otherwise left out")
          @QueryParam("status")
          @Nullable String status,
      @BeanParam Paging paging) {
    var filter =
        new PlanStore.PlanFilter(
            Entities.asked(creditCode),
            MethodId.asked(method),
            Parameters.choice("status", status, PlanStatus.class));
    return plans.list(exchange.caller(), filter, paging);
  }
}

package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Who must report, across entities. */
@Path("/api/v1/obligations")
@Tag(name = "Register")
public class ObligationListResource {

  private final ObligationService obligations;
  private final Exchange exchange;

  ObligationListResource(ObligationService obligations, Exchange exchange) {
    this.obligations = obligations;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List who must report and how far they have come, the earliest due first")
  public Uni<Page<Obligation>> listObligations(
      @QueryParam("creditCode") @Nullable String creditCode,
      @QueryParam("region") @Nullable String region,
      @QueryParam("year") @Nullable Integer year,
      @QueryParam("method") @Nullable String method,
      @QueryParam("verifier") @Nullable String verifier,
      @Parameter(
              description = "Keeps those whose day has passed with no verified or filed revision")
          @QueryParam("overdue")
          @DefaultValue("false")
          boolean overdue,
      @BeanParam Paging paging) {
    var filter =
        new RegisterStore.ObligationFilter(
            Entities.asked(creditCode),
            RegionCode.pattern(region),
            ReportYear.asked(year),
            MethodId.asked(method),
            Parameters.text("verifier", verifier),
            overdue);
    return obligations.list(exchange.caller(), filter, paging);
  }
}

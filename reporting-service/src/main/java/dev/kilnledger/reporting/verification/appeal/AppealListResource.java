package dev.kilnledger.reporting.verification.appeal;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Appeals across submissions. */
@Path("/api/v1/appeals")
@Tag(name = "Verification")
public class AppealListResource {
  private final AppealService appeals;
  private final Exchange exchange;

  AppealListResource(AppealService appeals, Exchange exchange) {
    this.appeals = appeals;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the appeals within reach, oldest first")
  public Uni<Page<Appeal>> listAppeals(
      @Parameter(description = "Only those that await a decision")
          @QueryParam("pending")
          @DefaultValue("false")
          boolean pending,
      @BeanParam Paging paging) {
    return appeals.withinReach(Visibility.reader(exchange.caller()), pending, paging);
  }
}

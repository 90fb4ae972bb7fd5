package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Entities;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Meters, across entities. */
@Path("/api/v1/meters")
@Tag(name = "Meters")
public class MeterListResource {

  private final MeterService meters;
  private final Exchange exchange;

  MeterListResource(MeterService meters, Exchange exchange) {
    this.meters = meters;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the meters within reach, the earliest due first")
  public Uni<Page<RegisteredMeter>> listMeters(
      @QueryParam("creditCode") @Nullable String creditCode,
      @Parameter(description = "Keeps those in service that need a calibration by this day")
          @QueryParam("dueBy")
          @Nullable String dueBy,
      @BeanParam Paging paging) {
    var day = dueBy == null || dueBy.isBlank() ? null : MeterService.day(dueBy);
    return meters.list(exchange.caller(), Entities.asked(creditCode), day, paging);
  }
}

package dev.kilnledger.reporting.activity.earlieryear;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The years that an entity reported before it came here. */
@Path("/api/v1/entities")
@Tag(name = "Earlier years")
@Produces(MediaType.APPLICATION_JSON)
public class EnteredYearResource {
  private static final String EXAMPLE =
      """
      {"method": "cq-ceramics-2025", "reference": "示例核查报告 2024-001",
       "lines": [{"line": "L1", "product": "瓷质砖", "output": {"value": 500, "unit": "万m2"}, "co2": {"value": 41200, "unit": "tCO2"}}],
       "measuredNcv": [{"entry": "line[L1]/fuel[bituminous-coal]", "ncv": {"value": 22.4, "unit": "GJ/t"}}]}""";

  private final EnteredYearService years;
  private final Exchange exchange;

  EnteredYearResource(EnteredYearService years, Exchange exchange) {
    this.years = years;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/earlier-years")
  @Operation(summary = "List the years that an entity has entered, the latest first")
  public Uni<Page<EarlierYear>> listEnteredYears(
      @PathParam("creditCode") String creditCode, @BeanParam Paging paging) {
    return years.list(exchange.caller(), creditCode, paging);
  }

  @PUT
  @Path("{creditCode}/earlier-years/{year}")
  @Operation(
      summary = "Enter a year that was reported elsewhere",
      description = "A year that is of record here gets 409.")
  @JsonBody(EarlierYearRequest.class)
  @BodyExample(name = "A made-up plant", value = EXAMPLE)
  public Uni<EarlierYear> enterYear(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected,
      byte[] body) {
    return years.enter(exchange.caller(), creditCode, year, body, expected);
  }

  @DELETE
  @Path("{creditCode}/earlier-years/{year}")
  @Operation(summary = "Withdraw an entered year; the audit chain keeps its figures")
  public Uni<Void> withdrawYear(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected) {
    return years.withdraw(exchange.caller(), creditCode, year, expected);
  }
}

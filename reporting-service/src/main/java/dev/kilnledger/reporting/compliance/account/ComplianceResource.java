package dev.kilnledger.reporting.compliance.account;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A plant's compliance years. Neither a verifier nor the authority is admitted. */
@Path("/api/v1/entities")
@Tag(name = "Allowances")
public class ComplianceResource {
  private static final String YEAR = "{creditCode}/compliance/{year}";
  private static final String TRACE = "Adds the graph";

  private final ComplianceService service;
  private final Exchange exchange;

  ComplianceResource(ComplianceService service, Exchange exchange) {
    this.service = service;
    this.exchange = exchange;
  }

  @GET
  @Path(YEAR)
  @Operation(
      summary = "Get a year's estimate, shortfall and cost",
      description = "From the figures of record, or from the forecast of the running year.")
  public Uni<ComplianceYear> getComplianceYear(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @Parameter(description = TRACE) @QueryParam("trace") boolean trace) {
    return service.show(
        exchange.caller(), creditCode, asked(year), null, trace, exchange.language());
  }

  @PUT
  @Path(YEAR)
  @Operation(
      summary = "Save a year's plan, price, entries and measures",
      description = "The body is all of them. The version before is kept.")
  @JsonBody(ComplianceRecords.class)
  @BodyExample(
      """
          {"plan": "fujian-2020", "sector": "building-ceramics", "price": 30, "entries": [{"kind": "bought", "tonnes": 500, "date": "2021-10-25"}]}""")
  public Uni<ComplianceVersion> putComplianceYear(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected,
      byte[] body) {
    return service.save(exchange.caller(), creditCode, asked(year), expected, body);
  }

  @GET
  @Path(YEAR + "/versions")
  @Operation(summary = "List every version of a year's records, the newest first")
  public Uni<Page<ComplianceVersion>> listComplianceVersions(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Paging paging) {
    return service.versions(exchange.caller(), creditCode, asked(year), paging);
  }

  @POST
  @Path(YEAR + "/savings")
  @Operation(
      summary = "Value saving measures in yuan",
      description = "The year, with these measures in place of its own. It stores nothing.")
  @JsonBody(ComplianceRecords.SavingsRequest.class)
  @BodyExample(
      """
          {"measures": [{"name": "窑体密封", "reduction": 800}]}""")
  public Uni<ComplianceYear> valueSavings(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @Parameter(description = TRACE) @QueryParam("trace") boolean trace,
      byte[] body) {
    return service.show(
        exchange.caller(), creditCode, asked(year), body, trace, exchange.language());
  }

  private static int asked(int year) {
    return requireNonNull(ReportYear.asked(year));
  }
}

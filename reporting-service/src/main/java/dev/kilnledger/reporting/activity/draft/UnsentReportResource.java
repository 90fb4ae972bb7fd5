package dev.kilnledger.reporting.activity.draft;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Reports that a plant is still entering. */
@Path("/api/v1/unsent-reports")
@Tag(name = "Unsent reports")
@Produces(MediaType.APPLICATION_JSON)
public class UnsentReportResource {
  private static final String ONE = "{creditCode}/{year}/{method}";

  private final UnsentReportService service;
  private final Exchange exchange;

  UnsentReportResource(UnsentReportService service, Exchange exchange) {
    this.service = service;
    this.exchange = exchange;
  }

  @GET
  @Operation(
      summary = "List the 500 newest unsent reports of the plants that the caller prepares for")
  public Uni<UnsentReport.UnsentReportList> listUnsentReports(
      @QueryParam("creditCode") @Nullable String creditCode) {
    return service.list(exchange.caller(), creditCode).map(UnsentReport.UnsentReportList::new);
  }

  @GET
  @Path(ONE)
  @Operation(summary = "Get an unsent report")
  public Uni<UnsentReport> getUnsentReport(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @PathParam("method") String method) {
    return service.get(exchange.caller(), creditCode, year, method);
  }

  @PUT
  @Path(ONE)
  @Operation(
      summary = "Keep an unsent report",
      description =
          "Replacing one needs its etag in If-Match. Otherwise one that is there gets 412.")
  @JsonBody(UnsentReportRequest.class)
  @BodyExample(name = "A made-up plant", value = UnsentReportRequest.EXAMPLE)
  public Uni<UnsentReport> saveUnsentReport(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @PathParam("method") String method,
      @BeanParam Preconditions preconditions,
      byte[] body) {
    return service.save(exchange.caller(), creditCode, year, method, preconditions, body);
  }

  @DELETE
  @Path(ONE)
  @Operation(summary = "Discard an unsent report, if there is one")
  public Uni<Void> discardUnsentReport(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @PathParam("method") String method,
      @BeanParam Preconditions preconditions) {
    return service.discard(exchange.caller(), creditCode, year, method, preconditions);
  }
}

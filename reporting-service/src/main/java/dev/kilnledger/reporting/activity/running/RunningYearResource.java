package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.submission.revision.Submission;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The year as it happens. */
@Path("/api/v1/entities")
@Tag(name = "Readings")
@Produces(MediaType.APPLICATION_JSON)
public class RunningYearResource {
  private static final String YEAR = "This year, unless it is given";
  private static final String METHOD = "The plant's usual one, unless it is given";

  private final RunningYearService years;
  private final AssemblyService assemblies;
  private final Exchange exchange;

  RunningYearResource(RunningYearService years, AssemblyService assemblies, Exchange exchange) {
    this.years = years;
    this.assemblies = assemblies;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/year-to-date")
  @Operation(
      summary = "Get the year so far from the readings, and its forecast",
      description = "It stores nothing.")
  public Uni<YearToDate> getYearToDate(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = YEAR) @QueryParam("year") @Nullable Integer year,
      @Parameter(description = METHOD) @QueryParam("method") @Nullable String method) {
    return years.toDate(
        exchange.caller(), creditCode, asked(year), MethodId.asked(method), exchange.language());
  }

  @PUT
  @Path("{creditCode}/targets/{year}")
  @Operation(summary = "Set a year's budget and planned output")
  @JsonBody(YearTargets.class)
  @BodyExample(
      name = "A budget",
      value =
          """
      {"method": "cq-ceramics-2025", "budget": 120000, "plannedOutput": {"value": 7000000, "unit": "m2"}}""")
  public Uni<YearTargets.StoredTargets> putTargets(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected,
      byte[] body) {
    return years.setTargets(exchange.caller(), creditCode, asked(year), expected, body);
  }

  @POST
  @Path("{creditCode}/assemblies")
  @Operation(
      summary = "Make the report's next revision from the readings",
      description =
          "It keeps the lines, splits, meters and particulars of the newest revision, whose ETag If-Match may name.")
  @JsonBody(AssemblyRequest.class)
  @BodyExample(
      name = "With a reason",
      value =
          """
      {"reason": "补录 12 月读数"}""")
  @APIResponse(
      responseCode = "202",
      description = "It is on disk, and its calculation follows",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  public Uni<Response> assembleReport(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = YEAR) @QueryParam("year") @Nullable Integer year,
      @Parameter(description = METHOD) @QueryParam("method") @Nullable String method,
      @BeanParam Preconditions expected,
      byte[] body) {
    return assemblies.assemble(
        exchange.caller(),
        creditCode,
        asked(year),
        MethodId.asked(method),
        expected,
        body,
        exchange.language());
  }

  private static int asked(@Nullable Integer year) {
    return requireNonNullElse(ReportYear.asked(year), Times.today().getYear());
  }
}

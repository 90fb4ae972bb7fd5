package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A revision's verification report. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class VerificationReportResource {
  private final VerificationReports reports;
  private final Exchange exchange;

  VerificationReportResource(VerificationReports reports, Exchange exchange) {
    this.reports = reports;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/verification-report")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Download the verification report (核查报告)",
      description =
          "Once the opinion is given, these bytes never change. What the verifier has not entered is listed as a gap.")
  @FileAnswer("The report, in the format that was asked for")
  public Uni<Response> getVerificationReport(
      @PathParam("id") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format,
      @QueryParam("revision") @Nullable Integer revision) {
    return reports.report(exchange.caller(), id, revision, format).map(Downloads::of);
  }
}

package dev.kilnledger.reporting.verification.report;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import dev.kilnledger.reporting.verification.ExportService;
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

/** The documents of a verification. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
@Produces(MediaType.WILDCARD)
public class VerificationReportResource {
  private final ExportService exports;
  private final VerificationReports reports;
  private final Exchange exchange;

  VerificationReportResource(
      ExportService exports, VerificationReports reports, Exchange exchange) {
    this.exports = exports;
    this.reports = reports;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/verification-report")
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

  @GET
  @Path("{id}/non-conformities")
  @Operation(summary = "Download the list of non-conformities (不符合项清单)")
  @FileAnswer("The list")
  public Uni<Response> getNonConformities(
      @PathParam("id") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format,
      @QueryParam("revision") @Nullable Integer revision) {
    return exports.nonConformities(exchange.caller(), id, revision, format).map(Downloads::of);
  }

  @GET
  @Path("{id}/conclusion")
  @Operation(summary = "Download the conclusion (核查结论), with the first and the verified figures")
  @FileAnswer("The conclusion")
  public Uni<Response> getConclusion(
      @PathParam("id") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format,
      @QueryParam("revision") @Nullable Integer revision) {
    return exports.conclusion(exchange.caller(), id, revision, format).map(Downloads::of);
  }
}

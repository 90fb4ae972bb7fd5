package dev.kilnledger.reporting.reports.freezing;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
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

/** A submission's report, on its method's own forms. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
public class ReportResource {
  private final RevisionReports reports;
  private final Exchange exchange;

  ReportResource(RevisionReports reports, Exchange exchange) {
    this.reports = reports;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/report")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Download a revision's report",
      description =
          "Once a revision is signed, these bytes never change. While its calculation is pending or failed the answer is 409.")
  @FileAnswer("The report, in the format that was asked for")
  public Uni<Response> getReport(
      @PathParam("id") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = "Adds the appendix that explains the figures")
          @QueryParam("appendix")
          @DefaultValue("false")
          boolean appendix) {
    return reports.report(exchange.caller(), id, revision, format, appendix).map(Downloads::of);
  }
}

package dev.kilnledger.reporting.analysis.stored;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.analysis.differences.Differences;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The difference between two revisions or two years, from their stored graphs. */
@Path("/api/v1/submissions")
@Tag(name = "Uncertainty and analysis")
public class RevisionDifferencesResource {
  private final RevisionAnalyses analyses;
  private final Exchange exchange;

  RevisionDifferencesResource(RevisionAnalyses analyses, Exchange exchange) {
    this.analyses = analyses;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/differences")
  @Operation(
      summary = "Explain the difference between two revisions, or two years",
      description = "While either calculation is pending or failed the answer is 409.")
  public Uni<Differences> getDifferences(
      @PathParam("id") String id,
      @Parameter(
              description =
                  "The earlier revision: by default the one before `to`, or the newest of `fromSubmission`")
          @QueryParam("from")
          @Nullable Integer from,
      @Parameter(description = "The later revision: by default the newest") @QueryParam("to")
          @Nullable Integer to,
      @Parameter(description = "The submission that `from` belongs to, such as last year's")
          @QueryParam("fromSubmission")
          @Nullable String fromSubmission) {
    return analyses.differences(
        exchange.caller(), fromSubmission, from, id, to, exchange.language());
  }
}

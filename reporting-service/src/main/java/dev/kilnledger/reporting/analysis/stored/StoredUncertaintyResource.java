package dev.kilnledger.reporting.analysis.stored;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.analysis.uncertainty.Trials;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainty;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The uncertainty of a revision, from its stored graph. */
@Path("/api/v1/submissions")
@Tag(name = "Uncertainty and analysis")
public class StoredUncertaintyResource {
  private final RevisionAnalyses analyses;
  private final Exchange exchange;

  StoredUncertaintyResource(RevisionAnalyses analyses, Exchange exchange) {
    this.analyses = analyses;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/uncertainty")
  @Operation(
      summary = "Assess the uncertainty of a revision",
      description = "While its calculation is pending or failed the answer is 409.")
  public Uni<Uncertainty> getUncertainty(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = Trials.COUNT) @QueryParam("trials") @Nullable Long count,
      @Parameter(description = Trials.SEED) @QueryParam("seed") @Nullable Long seed) {
    return analyses.uncertainty(
        exchange.caller(), id, revision, Trials.of(count, seed), exchange.language());
  }
}

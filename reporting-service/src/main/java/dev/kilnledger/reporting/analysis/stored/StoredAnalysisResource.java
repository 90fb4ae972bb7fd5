package dev.kilnledger.reporting.analysis.stored;

import dev.kilnledger.binding.Json;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The analysis of a revision, by the engine, with the revision's own context and editions. */
@Path("/api/v1/submissions")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Uncertainty and analysis")
public class StoredAnalysisResource {
  private static final String ANALYSIS = "The analysis, with the entity's other years of record";

  private final RevisionAnalyses analyses;
  private final Exchange exchange;

  StoredAnalysisResource(RevisionAnalyses analyses, Exchange exchange) {
    this.analyses = analyses;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/analysis")
  @Operation(
      summary = "Analyse a revision",
      description = "While its calculation is pending or failed the answer is 409.")
  @Success(value = ANALYSIS, schema = "Analysis")
  public Uni<byte[]> getAnalysis(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @QueryParam("trace") boolean trace) {
    return analyse(id, revision, trace, () -> new Json.Obj(List.of()));
  }

  @POST
  @Path("{id}/analysis")
  @Operation(
      summary = "Analyse a revision, with products and measures",
      description = "Nothing is stored, so whoever may read the revision may ask.")
  @JsonBody(schema = "AnalysisOptions")
  @Success(value = ANALYSIS, schema = "Analysis")
  public Uni<byte[]> analyseWithOptions(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @QueryParam("trace") boolean trace,
      byte[] body) {
    return analyse(id, revision, trace, () -> Json.parse(body));
  }

  private Uni<byte[]> analyse(
      String id, @Nullable Integer revision, boolean trace, Supplier<Json> options) {
    return analyses.analysis(exchange.caller(), id, revision, options, trace, exchange.language());
  }
}

package dev.kilnledger.reporting.submission.graph;

import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A revision's graph, a part at a time. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class GraphResource {
  private final GraphParts parts;
  private final Exchange exchange;

  GraphResource(GraphParts parts, Exchange exchange) {
    this.parts = parts;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/graph")
  @Operation(
      summary = "Get a part of a revision's calculation graph",
      description =
          "Without figure, monthsOf and named it is the overview: the entries, the variables, and the named figures but those of an entry's months. A graph of up to 2,000 figures then comes whole. While the calculation is pending or failed the answer is 409.")
  @APIResponse(
      responseCode = "200",
      description = "Those figures, in the order of their ids",
      content = @Content(schema = @Schema(implementation = GraphPart.class)))
  public Uni<Response> getGraphPart(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(
              description =
                  "A figure's id: gives it with what it is made of, and its nearest users")
          @QueryParam("figure")
          @Nullable Integer figure,
      @Parameter(description = "An entry's stable name: gives the named figures of its months")
          @QueryParam("monthsOf")
          @Nullable String monthsOf,
      @Parameter(description = "Gives every named figure, with those of all months")
          @QueryParam("named")
          boolean named) {
    return parts
        .cut(exchange.caller(), id, revision, part(figure, monthsOf, named))
        .map(json -> Response.ok(json).header("Cache-Control", "no-store").build());
  }

  private static Function<Trace, GraphPart> part(
      @Nullable Integer figure, @Nullable String monthsOf, boolean named) {
    if (named ? figure != null || monthsOf != null : figure != null && monthsOf != null) {
      throw new Problem(400, GraphPartError.GRAPH_PARTS_ASKED_TOGETHER);
    }
    if (named) {
      return GraphPartRules::allNamed;
    }
    if (figure != null) {
      return trace -> GraphPartRules.around(trace, figure);
    }
    return monthsOf == null
        ? GraphPartRules::overview
        : trace -> GraphPartRules.monthsOf(trace, monthsOf);
  }
}

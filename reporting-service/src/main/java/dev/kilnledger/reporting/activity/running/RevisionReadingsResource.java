package dev.kilnledger.reporting.activity.running;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The readings behind a revision. */
@Path("/api/v1/submissions")
@Tag(name = "Readings")
public class RevisionReadingsResource {
  private final AssemblyService assemblies;
  private final Exchange exchange;

  RevisionReadingsResource(AssemblyService assemblies, Exchange exchange) {
    this.assemblies = assemblies;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/readings")
  @Operation(summary = "List the readings that a revision was assembled from, as they then were")
  public Uni<Page<PlantReading>> listRevisionReadings(
      @PathParam("id") String id,
      @Parameter(description = "The newest, unless it is given") @QueryParam("revision")
          @Nullable Integer revision,
      @Parameter(
              description =
                  "Only those behind this part of the activity data, such as an input's pointer in the trace")
          @QueryParam("pointer")
          @Nullable String pointer,
      @BeanParam Paging paging) {
    var part = Parameters.textOrEmpty("pointer", pointer);
    if (!part.isEmpty() && !part.startsWith("/")) {
      throw new Problem(400, FilingError.PARAMETER_NOT_A_POINTER, "pointer", part);
    }
    return assemblies.behind(exchange.caller(), id, revision, part, paging);
  }
}

package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.registry.entity.PlantSearch;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import dev.kilnledger.reporting.registry.entity.ReportYear;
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

/** Lists of submissions and of their revisions. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
public class ListResource {
  private final SubmissionReader submissions;
  private final Exchange exchange;

  ListResource(SubmissionReader submissions, Exchange exchange) {
    this.submissions = submissions;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the submissions within reach, the last begun first")
  public Uni<Page<SubmissionSummary>> listSubmissions(
      @QueryParam("creditCode") @Nullable String creditCode,
      @QueryParam("region") @Nullable String region,
      @QueryParam("year") @Nullable Integer year,
      @QueryParam("method") @Nullable String method,
      @QueryParam("status") @Nullable String status,
      @QueryParam("calculation") @Nullable String calculation,
      @Parameter(description = PlantSearch.DESCRIPTION) @QueryParam("search")
          @Nullable String search,
      @Parameter(
              description =
                  "The id of the last submission of the page before: as fast anywhere in the list, and steady while it grows")
          @QueryParam("after")
          @Nullable String after,
      @BeanParam Paging paging) {
    var filter =
        new SubmissionFilter(
            Entities.asked(creditCode),
            RegionCode.asked(region),
            ReportYear.asked(year),
            MethodId.asked(method),
            Parameters.choice("status", status, Status.class),
            Parameters.choice("calculation", calculation, Calculation.class),
            PlantSearch.asked(search));
    return submissions.list(exchange.caller(), filter, Parameters.text("after", after), paging);
  }

  @GET
  @Path("{id}/revisions")
  @Operation(summary = "List a submission's revisions, oldest first")
  public Uni<Page<SubmissionSummary>> listRevisions(
      @PathParam("id") String id, @BeanParam Paging paging) {
    return submissions.revisions(exchange.caller(), id, paging);
  }
}

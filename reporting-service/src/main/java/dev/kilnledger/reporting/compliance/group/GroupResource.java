package dev.kilnledger.reporting.compliance.group;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.compliance.account.ComplianceLoader;
import dev.kilnledger.reporting.compliance.export.ListAnswers;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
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

/** A group's plants, for its own people. */
@Path("/api/v1/groups")
@Tag(
    name = "Groups",
    description = "A group's plants side by side, and the statement for a customer.")
public class GroupResource {
  private final Groups groups;
  private final ListAnswers answers;
  private final Exchange exchange;

  GroupResource(Groups groups, ListAnswers answers, Exchange exchange) {
    this.groups = groups;
    this.answers = answers;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the groups whose overview the caller may open")
  public Uni<Page<GroupOverview.GroupName>> listGroups(@BeanParam Paging paging) {
    return groups.of(reader()).map(paging::of);
  }

  @GET
  @Path("{group}/overview")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Get a group's totals, progress, intensities, forecasts and balances",
      description = "Figures of different methods are totalled apart, and balances by their plan.")
  @APIResponse(
      responseCode = "200",
      description = "The overview, or a file of it",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = GroupOverview.class)),
        @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)
      })
  public Uni<Response> getGroupOverview(
      @PathParam("group") String id,
      @Parameter(description = "This year, unless it is given") @QueryParam("year")
          @Nullable Integer year,
      @Parameter(description = "json, xlsx, or csv for the plants alone") @QueryParam("format")
          @Nullable String format) {
    var caller = reader();
    var language = exchange.language();
    var shape = ListAnswers.shape(format);
    return groups
        .overview(
            caller,
            id,
            requireNonNullElse(ReportYear.asked(year), Times.today().getYear()),
            language)
        .chain(
            overview ->
                answers.of(shape, overview, new GroupSheets(overview, language).listings()));
  }

  private Caller reader() {
    var caller = exchange.caller();
    caller.require(ComplianceLoader.readers());
    return caller;
  }
}

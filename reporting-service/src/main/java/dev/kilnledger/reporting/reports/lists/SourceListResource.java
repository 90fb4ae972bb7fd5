package dev.kilnledger.reporting.reports.lists;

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

/** A revision's sources, as a document. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
public class SourceListResource {
  private final ListService lists;
  private final Exchange exchange;

  SourceListResource(ListService lists, Exchange exchange) {
    this.lists = lists;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/source-list")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Download a revision's graded list of sources",
      description = "While its calculation is pending or failed the answer is 409.")
  @FileAnswer("The list, in the format that was asked for")
  public Uni<Response> getSourceList(
      @PathParam("id") String id,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format,
      @QueryParam("revision") @Nullable Integer revision) {
    return lists.sources(exchange.caller(), id, revision, format).map(Downloads::of);
  }
}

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

/** An entity's meters, as a document. */
@Path("/api/v1/entities")
@Tag(name = "Meters")
public class MeterListDownloadResource {
  private final ListService lists;
  private final Exchange exchange;

  MeterListDownloadResource(ListService lists, Exchange exchange) {
    this.lists = lists;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/meter-list")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Download an entity's list of meters, with their state today")
  @FileAnswer("The list, in the format that was asked for")
  public Uni<Response> getMeterList(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = "xlsx, pdf, docx or json")
          @QueryParam("format")
          @DefaultValue("xlsx")
          String format) {
    return lists.meters(exchange.caller(), creditCode, format).map(Downloads::of);
  }
}

package dev.kilnledger.reporting.compliance.statement;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.documents.Format;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The statement for a customer. */
@Path("/api/v1/submissions")
@Tag(name = "Groups")
public class ProductStatementResource {
  private final ProductStatements statements;
  private final Exchange exchange;

  ProductStatementResource(ProductStatements statements, Exchange exchange) {
    this.statements = statements;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/product-statement")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Get a line's CO2 for each unit, as one page for a customer",
      description = "In Chinese and English. It is no life-cycle footprint, and says so.")
  @FileAnswer("The file")
  @APIResponse(
      responseCode = "409",
      description = "The revision has no result, or the line no output")
  public Uni<Response> getProductStatement(
      @PathParam("id") String id,
      @Parameter(description = "The line's id, where the report has several") @QueryParam("line")
          @Nullable String line,
      @Parameter(description = "That of record, or else the newest, unless it is given")
          @QueryParam("revision")
          @Nullable Integer revision,
      @Parameter(description = "pdf, docx, xlsx or json") @QueryParam("format")
          @Nullable String format) {
    var kind = requireNonNullElse(Parameters.choice("format", format, Format.class), Format.PDF);
    return statements
        .render(exchange.caller(), id, revision, Parameters.text("line", line), kind)
        .map(Downloads::of);
  }
}

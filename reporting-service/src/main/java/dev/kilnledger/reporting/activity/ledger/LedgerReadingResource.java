package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A ledger's dated rows, read by the plant's saved mapping. */
@Path("/api/v1/entities")
@Tag(name = "Readings")
public class LedgerReadingResource {
  private final LedgerReadings readings;
  private final Exchange exchange;

  LedgerReadingResource(LedgerReadings readings, Exchange exchange) {
    this.readings = readings;
    this.exchange = exchange;
  }

  @POST
  @Path("{creditCode}/readings/proposals")
  @Operation(
      summary = "Read a ledger's dated rows as readings, and store nothing",
      description = "It follows the plant's saved mapping, and refuses while a question is open.")
  @FileBody("The file itself")
  public Uni<ReadingProposal> proposeReadings(
      @PathParam("creditCode") String creditCode,
      @Parameter(required = true) @QueryParam("method") @DefaultValue("") String method,
      @Parameter(description = "This year, unless it is given") @QueryParam("year")
          @Nullable Integer askedYear,
      byte[] body) {
    int year = requireNonNullElse(ReportYear.asked(askedYear), Times.today().getYear());
    return readings.propose(exchange.caller(), creditCode, method, year, body, exchange.language());
  }
}

package dev.kilnledger.reporting.activity.ledger;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The ledgers that a plant accepts, and the mapping that they leave. */
@Path("/api/v1/entities")
@Tag(name = "Imports")
public class PlantLedgerResource {
  /** A file that is kept, and the version of the plant's mapping that holds its decisions. */
  public record KeptLedger(UUID id, String name, String sha256, int mappingVersion) {}

  private final PlantLedgers plants;
  private final Proposals proposals;
  private final Exchange exchange;

  PlantLedgerResource(PlantLedgers plants, Proposals proposals, Exchange exchange) {
    this.plants = plants;
    this.proposals = proposals;
    this.exchange = exchange;
  }

  @POST
  @Path("{creditCode}/ledgers")
  @Operation(
      summary = "Accept a ledger: keep the file, and save its mapping for the plant",
      description = "The mapping must answer every question. The plant need not be registered yet.")
  @JsonBody(LedgerRequest.class)
  @BodyExample(name = "A made-up ledger", value = LedgerRequest.EXAMPLE)
  @Success(status = 201, value = "It is kept")
  @ResponseStatus(201)
  public Uni<KeptLedger> acceptLedger(@PathParam("creditCode") String creditCode, byte[] body) {
    return proposals
        .accept(exchange.caller(), creditCode, body, exchange.language())
        .map(
            ledger ->
                new KeptLedger(ledger.id(), ledger.name(), ledger.file(), ledger.mappingVersion()));
  }

  @GET
  @Path("{creditCode}/ledger-mappings/{method}")
  @Operation(summary = "Get the mapping that a plant's ledgers are read by")
  public Uni<PlantMapping> getLedgerMapping(
      @PathParam("creditCode") String creditCode,
      @PathParam("method") String method,
      @Parameter(description = "An earlier version") @QueryParam("version")
          @Nullable Integer version) {
    return plants.mapping(exchange.caller(), creditCode, method, version);
  }
}

package dev.kilnledger.reporting.verification.materiality;

import dev.kilnledger.http.Exchange;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A submission's findings, together. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class MaterialityResource {
  private final MaterialityService materiality;
  private final Exchange exchange;

  MaterialityResource(MaterialityService materiality, Exchange exchange) {
    this.materiality = materiality;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/materiality")
  @Operation(
      summary =
          "Get the joint effect and the gross sum of the findings that stand, against the threshold")
  public Uni<Materiality> getMateriality(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return materiality.get(exchange.caller(), id, revision);
  }
}

package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What one entity must report for one year. */
@Path("/api/v1/entities")
@Tag(name = "Register")
@Produces(MediaType.APPLICATION_JSON)
public class ObligationResource {

  private final ObligationService obligations;
  private final Exchange exchange;

  ObligationResource(ObligationService obligations, Exchange exchange) {
    this.obligations = obligations;
    this.exchange = exchange;
  }

  @PUT
  @Path("{creditCode}/obligations/{year}")
  @Operation(summary = "Say how and by when an entity must report a year, and who verifies it")
  @JsonBody(ObligationRequest.class)
  @BodyExample(
      name = "With a verifier",
      value =
          "{\"method\": \"cq-ceramics-2025\", \"due\": \"2026-04-30\", \"verifier\": \"示例核查机构\"}")
  public Uni<Obligation> putObligation(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected,
      byte[] body) {
    return obligations.put(exchange.caller(), creditCode, ObligationKey.main(year), body, expected);
  }

  @DELETE
  @Path("{creditCode}/obligations/{year}")
  @Operation(summary = "Withdraw an obligation and its verifier; what was submitted stays")
  public Uni<Void> withdrawObligation(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected) {
    return obligations.withdraw(exchange.caller(), creditCode, ObligationKey.main(year), expected);
  }

  @PUT
  @Path("{creditCode}/obligations/{year}/{method}")
  @Operation(
      summary = "Ask for a further report of a year, by another method",
      description = "It covers other production than the main report, and has the same verifier.")
  @JsonBody(FurtherObligationRequest.class)
  @BodyExample(name = "A day", value = "{\"due\": \"2026-04-30\"}")
  public Uni<Obligation> putFurtherObligation(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @PathParam("method") String method,
      @BeanParam Preconditions expected,
      byte[] body) {
    return obligations.put(
        exchange.caller(), creditCode, ObligationKey.further(year, method), body, expected);
  }

  @DELETE
  @Path("{creditCode}/obligations/{year}/{method}")
  @Operation(summary = "Withdraw a further obligation; what was submitted stays")
  public Uni<Void> withdrawFurtherObligation(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @PathParam("method") String method,
      @BeanParam Preconditions expected) {
    return obligations.withdraw(
        exchange.caller(), creditCode, ObligationKey.further(year, method), expected);
  }
}

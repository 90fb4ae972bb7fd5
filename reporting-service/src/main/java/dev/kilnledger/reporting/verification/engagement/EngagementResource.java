package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.verification.workpaper.ConflictDeclaration;
import dev.kilnledger.reporting.verification.workpaper.EngagementTerms;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The verification of one plant's year. */
@Path("/api/v1/entities")
@Tag(name = "Verification")
public class EngagementResource {
  private final EngagementService engagements;
  private final Exchange exchange;

  EngagementResource(EngagementService engagements, Exchange exchange) {
    this.engagements = engagements;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/engagements/{year}")
  @Operation(summary = "Get who verifies a plant's year, and the steps with their due dates")
  public Uni<Engagement> getEngagement(
      @PathParam("creditCode") String creditCode, @PathParam("year") int year) {
    return engagements.get(exchange.caller(), creditCode, year);
  }

  @PUT
  @Path("{creditCode}/engagements/{year}")
  @Operation(summary = "Name the team and the technical reviewer, and plan or record the visit")
  @JsonBody(EngagementTerms.class)
  public Uni<Engagement> putEngagement(
      @PathParam("creditCode") String creditCode,
      @PathParam("year") int year,
      @BeanParam Preconditions expected,
      byte[] body) {
    return engagements.put(exchange.caller(), creditCode, year, body, expected);
  }

  @POST
  @Path("{creditCode}/engagements/{year}/declarations")
  @Operation(summary = "Declare that you have no conflict of interest")
  @JsonBody(ConflictDeclaration.class)
  public Uni<Engagement> declareNoConflict(
      @PathParam("creditCode") String creditCode, @PathParam("year") int year, byte[] body) {
    return engagements.declare(exchange.caller(), creditCode, year, body);
  }
}

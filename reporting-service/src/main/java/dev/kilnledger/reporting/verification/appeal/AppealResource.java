package dev.kilnledger.reporting.verification.appeal;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** The appeals of one submission. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class AppealResource {
  private final AppealService appeals;
  private final Requests requests;
  private final Exchange exchange;

  AppealResource(AppealService appeals, Requests requests, Exchange exchange) {
    this.appeals = appeals;
    this.requests = requests;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/appeals")
  @Operation(summary = "List a submission's appeals, and the last day for one")
  public Uni<SubmissionAppeals> listAppealsOfSubmission(@PathParam("id") String id) {
    return appeals.of(exchange.caller(), id);
  }

  @POST
  @Path("{id}/appeals")
  @Operation(summary = "Appeal against the verifier's opinion (申请复核), for the plant")
  @JsonBody(AppealRequest.class)
  @Success(status = 201, value = "The appeal")
  @ResponseStatus(201)
  public Uni<Appeal> lodgeAppeal(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, AppealRequest.class, AppealRules.APPELLANTS)
        .chain(request -> appeals.lodge(caller, id, request));
  }

  @POST
  @Path("{id}/appeals/{appeal}/decision")
  @Operation(
      summary = "Decide an appeal, as the authority",
      description = "Setting the opinion aside returns the report, to be verified again.")
  @JsonBody(AppealDecisionRequest.class)
  public Uni<Appeal> decideAppeal(
      @PathParam("id") String id, @PathParam("appeal") String appeal, byte[] body) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, AppealDecisionRequest.class, Role.AUTHORITY)
        .chain(decision -> appeals.decide(caller, id, appeal, decision));
  }
}

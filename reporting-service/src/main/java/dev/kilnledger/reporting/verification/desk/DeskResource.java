package dev.kilnledger.reporting.verification.desk;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The desk review of a submission. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class DeskResource {
  private final DeskService desk;
  private final Requests requests;
  private final Exchange exchange;

  DeskResource(DeskService desk, Requests requests, Exchange exchange) {
    this.desk = desk;
    this.requests = requests;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/desk-review")
  @Operation(
      summary =
          "Get each point of the desk review, with what the system knows and the verifier's judgement")
  public Uni<DeskReview> getDeskReview(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return desk.get(exchange.caller(), id, revision, exchange.language());
  }

  @PUT
  @Path("{id}/desk-review/{point}")
  @Operation(summary = "Judge one point of the desk review")
  @JsonBody(JudgementRequest.class)
  public Uni<DeskReview.DeskJudgement> judgePoint(
      @PathParam("id") String id,
      @PathParam("point") String point,
      @BeanParam Preconditions expected,
      byte[] body) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, JudgementRequest::read, Role.VERIFIER)
        .chain(request -> desk.judge(caller, id, point, request, expected));
  }
}

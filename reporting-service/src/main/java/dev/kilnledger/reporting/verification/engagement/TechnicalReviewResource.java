package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The independent review of a verification. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class TechnicalReviewResource {
  private final TechnicalReviewService reviews;
  private final Requests requests;
  private final Exchange exchange;

  TechnicalReviewResource(TechnicalReviewService reviews, Requests requests, Exchange exchange) {
    this.reviews = reviews;
    this.requests = requests;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/technical-reviews")
  @Operation(summary = "List the technical reviews, and whether the last still holds")
  public Uni<TechnicalReviews> listTechnicalReviews(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return reviews.list(exchange.caller(), id, revision);
  }

  @POST
  @Path("{id}/technical-reviews")
  @Operation(summary = "Approve the verification, or send it back, as its technical reviewer")
  @JsonBody(TechnicalReviewRequest.class)
  public Uni<TechnicalReviews> addTechnicalReview(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, TechnicalReviewRequest::read, Role.VERIFIER)
        .chain(request -> reviews.add(caller, id, request));
  }
}

package dev.kilnledger.reporting.review;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.submission.revision.Requests;
import dev.kilnledger.reporting.submission.revision.Submission;
import dev.kilnledger.reporting.submission.revision.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The steps of a submission's review. */
@Path("/api/v1/submissions")
@Tag(name = "Review")
@Produces(MediaType.APPLICATION_JSON)
public class TransitionResource {
  private final ReviewService review;
  private final Requests requests;
  private final Views views;
  private final Exchange exchange;

  TransitionResource(ReviewService review, Requests requests, Views views, Exchange exchange) {
    this.review = review;
    this.requests = requests;
    this.views = views;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/transitions")
  @Operation(
      summary = "Review, sign, verify, file, return or void a submission",
      description =
          "The wrong role gets 403. A step out of order, or on a stale revision, gets 409.")
  @JsonBody(Transition.class)
  @BodyExample(
      name = "Review",
      value = "{\"action\": \"review\", \"revision\": 1, \"comment\": \"已核对台账\"}")
  @BodyExample(
      name = "Verified outside",
      value =
          """
            {"action": "verify", "revision": 1,
             "external": {"by": "示例核查机构", "date": "2026-05-20", "reference": "核查报告 2026-001"}}""")
  @APIResponse(
      responseCode = "200",
      description = "The submission, after the step",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  public Uni<Response> takeStep(
      @PathParam("id") String id,
      @Parameter(description = "The submission's ETag") @HeaderParam("If-Match")
          @Nullable String ifMatch,
      byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return requests
        .read(caller, id, body, json -> Transition.read(json, Times.today()))
        .chain(wanted -> review.take(caller, id, wanted, ifMatch))
        .chain(gathered -> views.answer(gathered, language))
        .map(Response.ResponseBuilder::build);
  }
}

package dev.kilnledger.reporting.submission.intake;

import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Range;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.submission.revision.Requests;
import dev.kilnledger.reporting.submission.revision.Submission;
import dev.kilnledger.reporting.submission.revision.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Recalculating, which nothing does by itself. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class RecalculationResource {
  /** The body of a post. */
  @Label(zh = "重新计算", en = "A recalculation")
  public record RecalculationRequest(
      @Label(zh = "最新的版本号", en = "The newest revision") @Range(min = 1, max = Integer.MAX_VALUE)
          int revision) {}

  private final Requests requests;
  private final Posts posts;
  private final Views views;
  private final Exchange exchange;

  RecalculationResource(Requests requests, Posts posts, Views views, Exchange exchange) {
    this.requests = requests;
    this.posts = posts;
    this.views = views;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/recalculations")
  @Operation(
      summary = "Make a new revision of the same data, with the editions that apply now",
      description = "A stale revision gets 409, and so does a signed one until it is returned.")
  @JsonBody(RecalculationRequest.class)
  @BodyExample(name = "The first revision", value = "{\"revision\": 1}")
  @APIResponse(
      responseCode = "202",
      description = "The new revision is on disk, and its calculation follows",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  public Uni<Response> recalculate(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return requests
        .read(
            caller,
            id,
            body,
            json -> RecordReader.read(json, RecalculationRequest.class).orRefuse(),
            Role.PREPARER,
            Role.PLATFORM,
            Role.ADMIN)
        .chain(request -> posts.recalculate(caller, id, request.revision()))
        .chain(made -> views.accepted(made, language));
  }
}

package dev.kilnledger.reporting.submission.intake;

import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.revision.Submission;
import dev.kilnledger.reporting.submission.revision.Views;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Takes submissions in. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class IntakeResource {
  private static final String EXAMPLE =
      """
      {"entity": {"creditCode": "91500118MA0000001K", "name": "示例陶瓷有限公司", "region": "500118"},
       "activity": {"method": "cq-ceramics-2025", "year": 2025, "lines": [{"id": "L1", "fuels": [
         {"fuel": "natural-gas", "consumption": {"value": 100, "unit": "1e4Nm3"}}]}]}}""";

  private final Posts posts;
  private final Views views;
  private final Workers workers;
  private final Exchange exchange;

  IntakeResource(Posts posts, Views views, Workers workers, Exchange exchange) {
    this.posts = posts;
    this.views = views;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Operation(
      summary = "Submit an entity's year, or its next revision",
      description =
          "There is one submission for each entity, year and method. A post that changes nothing makes no revision. Activity data that cannot be computed is accepted, and ends as failed.")
  @JsonBody(SubmissionRequest.class)
  @BodyExample(name = "A made-up plant", value = EXAMPLE)
  @APIResponse(
      responseCode = "202",
      description = "It is on disk. Location leads to it, and its calculation follows.",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  // A range, because a generated client takes the lowest exact code for its return type.
  @APIResponse(
      responseCode = "2XX",
      description = "200, for a dry run: the result that it would get",
      content = @Content(schema = @Schema(implementation = CalculationResult.class)))
  public Uni<Response> submit(
      @Parameter(description = "A repeat with the same key and body gets the same revision")
          @HeaderParam("Idempotency-Key")
          @Nullable String key,
      @Parameter(description = "The ETag of the revision that this one replaces")
          @HeaderParam("If-Match")
          @Nullable String ifMatch,
      @Parameter(description = "Answers with the result, and stores nothing")
          @QueryParam("dryRun")
          @DefaultValue("false")
          boolean dryRun,
      @Parameter(description = "Adds the calculation graph to a dry run")
          @QueryParam("trace")
          @DefaultValue("false")
          boolean trace,
      byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    caller.require(PostingRules.POSTERS);
    var read = workers.reading(body.length, () -> Posting.read(body));
    if (dryRun) {
      return read.chain(posting -> posts.tryOut(caller, posting, trace, language))
          .map(json -> Response.ok(json).header("Content-Language", language.tag()).build());
    }
    return read.chain(posting -> posts.store(caller, posting, key, ifMatch))
        .chain(made -> views.accepted(made, language));
  }
}

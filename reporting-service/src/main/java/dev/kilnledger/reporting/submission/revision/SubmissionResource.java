package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** One submission, and what was posted for it. */
@Path("/api/v1/submissions")
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class SubmissionResource {
  private final SubmissionReader submissions;
  private final Views views;
  private final Workers workers;
  private final Exchange exchange;

  SubmissionResource(
      SubmissionReader submissions, Views views, Workers workers, Exchange exchange) {
    this.submissions = submissions;
    this.views = views;
    this.workers = workers;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a submission's newest revision, or another")
  @APIResponse(
      responseCode = "200",
      description = "The revision, with its number as the ETag",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  public Uni<Response> getSubmission(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = "Adds the calculation graph to the result")
          @QueryParam("trace")
          @DefaultValue("false")
          boolean trace) {
    var caller = exchange.caller();
    var language = exchange.language();
    return submissions
        .one(caller, id, revision, trace)
        .chain(gathered -> views.answer(gathered, language))
        .map(Response.ResponseBuilder::build);
  }

  @GET
  @Path("{id}/activity")
  @Operation(summary = "Get a revision's activity data, with its digits as they were posted")
  @Success(value = "The activity data", schema = "ActivityData")
  public Uni<Response> getActivity(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return stored(id, revision, Revision::activity);
  }

  @GET
  @Path("{id}/particulars")
  @Operation(summary = "Get a revision's particulars")
  @Success(value = "The particulars; empty if none were posted", schema = "Particulars")
  public Uni<Response> getParticulars(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return stored(id, revision, Revision::particulars);
  }

  @GET
  @Path("{id}/context")
  @Operation(summary = "Get what the engine was told beside a revision's activity data")
  @APIResponse(
      responseCode = "200",
      description = "The context",
      content = @Content(schema = @Schema(implementation = Context.class)))
  public Uni<Response> getContext(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return stored(id, revision, Revision::context);
  }

  private Uni<Response> stored(
      String id, @Nullable Integer revision, Function<Revision, @Nullable String> key) {
    return submissions.part(exchange.caller(), id, revision, key).chain(this::answer);
  }

  private Uni<Response> answer(SubmissionReader.StoredPart part) {
    return workers
        .unpacking(part.json(), part.json()::bytes)
        .map(
            json ->
                Response.ok(json)
                    .header("ETag", Precondition.tag(part.revision()))
                    .header("Cache-Control", "no-store")
                    .build());
  }
}

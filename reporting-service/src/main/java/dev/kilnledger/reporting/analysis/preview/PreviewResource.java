package dev.kilnledger.reporting.analysis.preview;

import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Typed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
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

/** What a draft edition would do. No submission is changed. */
@Path(PreviewResource.PATH)
@Tag(name = "Region")
@Produces(MediaType.APPLICATION_JSON)
public class PreviewResource {
  static final String PATH = "/api/v1/factor-previews";

  /** The body of a post. */
  @Label(zh = "因子影响预览", en = "A preview of a draft edition")
  public record PreviewRequest(@Label(zh = "因子版本草稿的编号", en = "The draft's id") String factorSet) {}

  private final Previews previews;
  private final Workers workers;
  private final Exchange exchange;

  PreviewResource(Previews previews, Workers workers, Exchange exchange) {
    this.previews = previews;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Operation(summary = "Begin to work out which submissions a draft edition would move")
  @JsonBody(PreviewRequest.class)
  @BodyExample(name = "A draft", value = "{\"factorSet\": \"example-cq-grid-2099\"}")
  @APIResponse(
      responseCode = "202",
      description = "It has begun. Location leads to its progress.",
      content = @Content(schema = @Schema(implementation = FactorPreview.class)))
  public Uni<Response> beginFactorPreview(byte[] body) {
    var caller = publisher();
    return workers
        .read(body, PreviewRequest.class)
        .chain(request -> previews.begin(caller, Typed.narrow(request.factorSet())))
        .map(
            preview ->
                Response.accepted(preview).header("Location", PATH + "/" + preview.id()).build());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a preview's progress, and how many revisions have each outcome")
  public Uni<FactorPreview> getFactorPreview(@PathParam("id") String id) {
    return previews.progress(publisher(), id);
  }

  @GET
  @Path("{id}/effects")
  @Operation(summary = "List what the draft would do to each revision, by credit code")
  public Uni<Page<FactorPreview.RevisionEffect>> listFactorPreviewEffects(
      @PathParam("id") String id,
      @Parameter(description = "pending, moved, flagged, computable, refused, unmoved or unknown")
          @QueryParam("outcome")
          @Nullable String outcome,
      @BeanParam Paging paging) {
    return previews.effects(
        publisher(), id, Parameters.choice("outcome", outcome, Movement.class), paging);
  }

  private Caller publisher() {
    var caller = exchange.caller();
    caller.require(Role.ADMIN, Role.AUTHORITY);
    return caller;
  }
}

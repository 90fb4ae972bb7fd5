package dev.kilnledger.reporting.quality.plan;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.Success;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A first draft of a plan, made from a submission. */
@Path("/api/v1/submissions")
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
public class PlanDraftResource {

  private final PlanDraftService drafts;
  private final Exchange exchange;

  PlanDraftResource(PlanDraftService drafts, Exchange exchange) {
    this.drafts = drafts;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/plan-draft")
  @Operation(
      summary = "Draft next year's plan from a revision",
      description =
          "Nothing is stored: the answer is the body to complete and post to the entity's plans. A method that asks for no plan gets 409.")
  @Success(value = "The draft", schema = "PlanRequest")
  public Uni<byte[]> getPlanDraft(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return drafts.draft(exchange.caller(), id, revision);
  }
}

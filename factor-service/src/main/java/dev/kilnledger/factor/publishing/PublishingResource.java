package dev.kilnledger.factor.publishing;

import static dev.kilnledger.factor.catalogue.CatalogueResource.NO_SUCH_EDITION;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.factor.catalogue.CatalogueResource;
import dev.kilnledger.factor.catalogue.ShippedEditions;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What an administrator, or an authority within its region, does with editions. */
@Path(CatalogueResource.PATH)
@Tag(name = CatalogueResource.TAG)
@Produces(MediaType.APPLICATION_JSON)
public class PublishingResource {
  private static final String NOT_A_DRAFT = "The edition has been published.";
  private static final String STALE = "If-Match is not the draft's present ETag.";
  private static final String EXAMPLE =
      """
      {"id": "example-cq-grid-2099",
       "title": {"zh": "示例：2099年度指定电力排放因子", "en": "Example: designated grid factor for 2099"},
       "methods": ["cq-ceramics-2025"], "region": "500000", "fromYear": 2099, "toYear": 2099,
       "rows": [{"key": "grid/designated", "value": 0.5, "unit": "tCO2/MWh",
                 "source": "A made-up value. Name the authority's notice here."}]}""";

  private final Publishing publishing;
  private final ShippedEditions standards;
  private final Exchange exchange;

  PublishingResource(Publishing publishing, ShippedEditions standards, Exchange exchange) {
    this.publishing = publishing;
    this.standards = standards;
    this.exchange = exchange;
  }

  @POST
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Draft an edition", description = "A draft applies to no calculation.")
  @JsonBody(EditionDraft.class)
  @BodyExample(EXAMPLE)
  @APIResponse(
      responseCode = "201",
      description = "The draft, with its Location and ETag.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = FactorSet.class)))
  @APIResponse(responseCode = "409", description = "The id is taken.")
  public Uni<RestResponse<FactorSet>> draftFactorSet(byte[] body) {
    var caller = publisher();
    return publishing
        .draft(caller, DraftCheck.read(Json.parse(body), standards))
        .map(
            draft ->
                RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, draft)
                    .header("Location", CatalogueResource.PATH + "/" + draft.id())
                    .header("ETag", EntityTags.of(draft))
                    .build());
  }

  @PUT
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replace a draft")
  @JsonBody(EditionDraft.class)
  @BodyExample(EXAMPLE)
  @APIResponse(responseCode = "200", description = "The draft, and its new ETag.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  @APIResponse(responseCode = "409", description = NOT_A_DRAFT)
  @APIResponse(responseCode = "412", description = STALE)
  public Uni<RestResponse<FactorSet>> editFactorSet(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch, byte[] body) {
    var caller = publisher();
    return publishing
        .edit(caller, id, DraftCheck.read(Json.parse(body), standards), ifMatch)
        .map(CatalogueResource::tagged);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete a draft")
  @APIResponse(responseCode = "204", description = "The draft is gone.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  @APIResponse(responseCode = "409", description = NOT_A_DRAFT)
  @APIResponse(responseCode = "412", description = STALE)
  public Uni<Void> deleteFactorSet(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
    return publishing.delete(publisher(), id, ifMatch);
  }

  @POST
  @Path("{id}/publication")
  @Operation(
      summary = "Publish a draft",
      description =
          "It applies to new calculations within seconds, and can never be changed. The edition"
              + " that it supersedes stops applying at the same moment.")
  @APIResponse(responseCode = "200", description = "The published edition.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  @APIResponse(
      responseCode = "409",
      description = "It is no draft, or the edition that it supersedes is no longer in force.")
  @APIResponse(responseCode = "412", description = STALE)
  public Uni<RestResponse<FactorSet>> publishFactorSet(
      @RestPath String id, @RestHeader("If-Match") @Nullable String ifMatch) {
    return publishing.publish(publisher(), id, ifMatch).map(CatalogueResource::tagged);
  }

  @POST
  @Path("{id}/withdrawal")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Withdraw a published edition",
      description = "It stops applying by itself. It can still be read and pinned.")
  @JsonBody(Withdrawal.class)
  @BodyExample("{\"reason\": \"Published for the wrong year.\"}")
  @APIResponse(responseCode = "200", description = "The withdrawn edition.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  @APIResponse(responseCode = "409", description = "It is not in force, or is a standard's table.")
  public Uni<RestResponse<FactorSet>> withdrawFactorSet(@RestPath String id, byte[] body) {
    var caller = publisher();
    var withdrawal = RecordReader.read(Json.parse(body), Withdrawal.class).orRefuse();
    return publishing.withdraw(caller, id, withdrawal.reason()).map(CatalogueResource::tagged);
  }

  private Caller publisher() {
    var caller = exchange.caller();
    caller.require(Role.ADMIN, Role.AUTHORITY);
    return caller;
  }
}

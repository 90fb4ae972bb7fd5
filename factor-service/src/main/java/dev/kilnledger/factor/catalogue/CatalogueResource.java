package dev.kilnledger.factor.catalogue;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSetList;
import dev.kilnledger.http.EntityTags;
import dev.kilnledger.http.Exchange;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The editions and their rows, for any holder of a token. */
@Path(CatalogueResource.PATH)
@Tag(name = CatalogueResource.TAG, description = "Default values and factors, with their sources.")
@Produces(MediaType.APPLICATION_JSON)
public class CatalogueResource {
  public static final String PATH = "/api/v1/factor-sets";
  public static final String TAG = "Factor editions";
  public static final String NO_SUCH_EDITION =
      "There is no such edition, or it is another's draft.";

  private static final String EXAMPLE =
      """
      {"id": "gbt-32151.7-2023-defaults", "issuer": "standard", "status": "published",
       "title": {"zh": "GB/T 32151.7—2023（平板玻璃生产企业）缺省值",
                 "en": "Default values of GB/T 32151.7—2023 (flat glass)"},
       "methods": ["gbt-32151.7-2023"], "publishedAt": "2026-01-05T08:00:00Z",
       "rows": [{"key": "heat/factor", "label": {"zh": "热力排放因子", "en": "Emission factor of heat"},
                 "value": 0.11, "unit": "tCO2/GJ", "source": "GB/T 32151.7—2023 表 C.3"}]}""";

  /** Oldest first. */
  public record EditionHistory(List<EditionChange> changes) {}

  private final EditionService editions;
  private final ShippedEditions standards;
  private final Exchange exchange;

  CatalogueResource(EditionService editions, ShippedEditions standards, Exchange exchange) {
    this.editions = editions;
    this.standards = standards;
    this.exchange = exchange;
  }

  @GET
  @Operation(
      summary = "List the factor editions",
      description =
          "Without their rows, the newest first. Drafts show to those who may publish them.")
  @APIResponse(responseCode = "200", description = "The editions.")
  @APIResponse(responseCode = "400", description = "A filter has a value that it cannot take.")
  public Uni<FactorSetList> listFactorSets(
      @Parameter(description = "Those that serve this method", example = "cq-ceramics-2025")
          @RestQuery
          @Nullable String method,
      @Parameter(description = "Those that apply in this GB/T 2260 region") @RestQuery
          @Nullable String region,
      @Parameter(description = "Those for this report year") @RestQuery @Nullable Integer year,
      @Parameter(description = "draft, published, superseded or withdrawn") @RestQuery
          @Nullable String status,
      @Parameter(description = "standard or authority") @RestQuery @Nullable String issuer) {
    var caller = exchange.caller();
    var filter = Filter.of(method, region, year, status, issuer, standards);
    return editions
        .headings(set -> EditionPermissions.maySee(caller, set) && filter.lets(set))
        .map(FactorSetList::new);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an edition, each row with its source")
  @APIResponse(
      responseCode = "200",
      description = "The edition, and its ETag.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = FactorSet.class),
              example = EXAMPLE))
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  public Uni<RestResponse<FactorSet>> getFactorSet(
      @Parameter(example = "cq-ceramics-2025-defaults") @RestPath String id) {
    return editions.get(exchange.caller(), id).map(CatalogueResource::tagged);
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "See who drafted, published or withdrew an edition, and when")
  @APIResponse(responseCode = "200", description = "The steps, oldest first.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EDITION)
  public Uni<EditionHistory> getFactorSetHistory(@RestPath String id) {
    return editions.history(exchange.caller(), id).map(EditionHistory::new);
  }

  public static RestResponse<FactorSet> tagged(FactorSet set) {
    return RestResponse.ResponseBuilder.ok(set).header("ETag", EntityTags.of(set)).build();
  }
}

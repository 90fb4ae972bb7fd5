package dev.kilnledger.factor.differences;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.factor.catalogue.CatalogueResource;
import dev.kilnledger.factor.catalogue.EditionService;
import dev.kilnledger.factor.catalogue.ShippedEditions;
import dev.kilnledger.http.Exchange;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** Shows a publisher what an edition would change. */
@Path(CatalogueResource.PATH)
@Tag(name = CatalogueResource.TAG)
public class DifferencesResource {
  private final EditionService editions;
  private final ShippedEditions standards;
  private final Exchange exchange;

  DifferencesResource(EditionService editions, ShippedEditions standards, Exchange exchange) {
    this.editions = editions;
    this.standards = standards;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/differences")
  @Operation(
      summary = "See what an edition changes",
      description =
          "A draft is compared with what applies now; a published edition with the one that it"
              + " superseded and the older ones that are still in force.")
  @APIResponse(responseCode = "200", description = "The changes, by method and years.")
  @APIResponse(responseCode = "404", description = CatalogueResource.NO_SUCH_EDITION)
  public Uni<EditionDifferences> getFactorSetDifferences(@RestPath String id) {
    return editions.get(exchange.caller(), id).chain(this::compare);
  }

  private Uni<EditionDifferences> compare(FactorSet edition) {
    return editions
        .headings(other -> EditionComparer.isBeneath(other, edition))
        .chain(editions::withRows)
        .map(beneath -> EditionComparer.compare(edition, beneath, standards.methods()));
  }
}

package dev.kilnledger.factor.catalogue;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.contracts.factors.FactorSetList;
import dev.kilnledger.http.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** What the engine reads. Only a service's token opens these routes. */
@Path("/internal/factor-sets")
public class InternalResource {
  private final EditionService editions;

  InternalResource(EditionService editions) {
    this.editions = editions;
  }

  /** Every edition but the drafts, without rows, the newest first. */
  @GET
  @Operation(hidden = true)
  public Uni<FactorSetList> catalogue() {
    return editions.headings(set -> set.status() != FactorSet.Status.DRAFT).map(FactorSetList::new);
  }

  /** A draft too, so that its effect can be calculated before it is published. */
  @GET
  @Path("{id}")
  @Operation(hidden = true)
  public Uni<FactorSet> edition(@RestPath String id) {
    return editions.find(id).map(Problem.ifAbsent(404, EditionError.EDITION_NOT_FOUND, id));
  }
}

package dev.kilnledger.factor.differences;

import dev.kilnledger.contracts.factors.FactorSet;
import dev.kilnledger.factor.catalogue.CatalogueResource;
import dev.kilnledger.factor.catalogue.EditionError;
import dev.kilnledger.factor.catalogue.EditionService;
import dev.kilnledger.factor.catalogue.Filter;
import dev.kilnledger.factor.catalogue.Scope;
import dev.kilnledger.factor.catalogue.ShippedEditions;
import dev.kilnledger.http.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Shows which values a calculation would take. */
@Path("/api/v1/factors")
@Tag(name = CatalogueResource.TAG)
public class FactorsResource {
  private final EditionService editions;
  private final ShippedEditions standards;

  FactorsResource(EditionService editions, ShippedEditions standards) {
    this.editions = editions;
    this.standards = standards;
  }

  @GET
  @Operation(
      summary = "See which value of each factor applies in a place and year, and what it overrides")
  @APIResponse(responseCode = "200", description = "The editions that apply, and their values.")
  @APIResponse(
      responseCode = "400",
      description = "A parameter is missing, or has a value that it cannot take.")
  public Uni<FactorsInForce> getFactorsInForce(
      @Parameter(required = true, example = "cq-ceramics-2025") @RestQuery @Nullable String method,
      @Parameter(required = true, description = "The report year") @RestQuery
          @Nullable Integer year,
      @Parameter(
              description =
                  "The plant's GB/T 2260 region. Without it, only what applies everywhere")
          @RestQuery
          @Nullable String region) {
    var asked = Filter.of(method, region, year, "published", null, standards);
    var served = asked.method();
    if (served == null || year == null) {
      throw new Problem(400, EditionError.METHOD_AND_YEAR_NEEDED);
    }
    boolean takesStandards = standards.hasOwnTable(served) || served.equals(FactorSet.ANALYSIS);
    Predicate<FactorSet> applies =
        set ->
            asked.lets(set)
                && Scope.of(set).reaches(asked.region())
                && (takesStandards || set.issuer() == FactorSet.Issuer.AUTHORITY);
    return editions
        .headings(applies)
        .chain(found -> editions.withRows(found).map(whole -> FactorsInForce.of(whole, found)));
  }
}

package dev.kilnledger.reporting.registry.register;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.PlantSearch;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The entities of the register. */
@Path("/api/v1/entities")
@Tag(name = "Register")
public class EntityResource {
  private final RegisterService register;
  private final Exchange exchange;

  EntityResource(RegisterService register, Exchange exchange) {
    this.register = register;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the entities within reach, by credit code")
  public Uni<Page<RegisteredEntity>> listEntities(
      @QueryParam("region") @Nullable String region,
      @Parameter(description = "A part of the name") @QueryParam("name") @Nullable String name,
      @Parameter(description = PlantSearch.DESCRIPTION) @QueryParam("search")
          @Nullable String search,
      @Parameter(
              description =
                  "The credit code that ended the page before: as fast anywhere in the list, and steady while it grows")
          @QueryParam("after")
          @Nullable String after,
      @BeanParam Paging paging) {
    var language = exchange.language();
    var filter =
        new RegisterStore.EntityFilter(
            Entities.asked(after),
            RegionCode.pattern(region),
            Parameters.text("name", name),
            PlantSearch.asked(search));
    return register
        .list(exchange.caller(), filter, paging)
        .map(page -> page.map(entity -> RegisteredEntity.of(entity, language)));
  }

  @GET
  @Path("{creditCode}")
  @Operation(summary = "Get an entity")
  public Uni<RegisteredEntity> getEntity(@PathParam("creditCode") String creditCode) {
    var language = exchange.language();
    return register
        .get(exchange.caller(), creditCode)
        .map(entity -> RegisteredEntity.of(entity, language));
  }

  @PUT
  @Path("{creditCode}")
  @Operation(summary = "Register an entity, or change its name or region")
  @JsonBody(EntityRequest.class)
  @BodyExample(name = "A made-up plant", value = "{\"name\": \"示例陶瓷有限公司\", \"region\": \"500118\"}")
  public Uni<RegisteredEntity> putEntity(
      @PathParam("creditCode") String creditCode, @BeanParam Preconditions expected, byte[] body) {
    var language = exchange.language();
    return register
        .put(exchange.caller(), creditCode, body, expected)
        .map(entity -> RegisteredEntity.of(entity, language));
  }
}

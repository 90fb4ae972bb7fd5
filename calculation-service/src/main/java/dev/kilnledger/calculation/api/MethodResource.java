package dev.kilnledger.calculation.api;

import dev.kilnledger.calculation.engine.Applicability;
import dev.kilnledger.calculation.engine.EditionSource;
import dev.kilnledger.calculation.engine.Engine;
import dev.kilnledger.calculation.engine.Methods;
import dev.kilnledger.calculation.methods.Method;
import dev.kilnledger.http.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The methods, each with its schema, its fuels and its units. */
@Path("/api/v1/methods")
@Tag(name = "Methods")
public class MethodResource {
  /** Every method. */
  public record MethodList(List<MethodDescription> methods) {}

  private final Engine engine;
  private final EditionSource editions;

  MethodResource(Engine engine, EditionSource editions) {
    this.engine = engine;
    this.editions = editions;
  }

  @GET
  @Operation(summary = "List the methods, each with the JSON Schema of its activity data")
  public Uni<MethodList> listMethods() {
    return Uni.join()
        .all(Methods.all().stream().map(this::describe).toList())
        .andFailFast()
        .map(MethodList::new);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Describe one method")
  public Uni<MethodDescription> getMethod(@PathParam("id") String id) {
    return describe(Methods.find(id).orElseThrow(() -> Problem.ofStatus(404)));
  }

  private Uni<MethodDescription> describe(Method<?> method) {
    return editions
        .catalogue()
        .map(catalogue -> Applicability.inAnyYear(catalogue, method))
        .chain(engine::factors)
        .map(factors -> MethodDescription.of(method, factors));
  }
}

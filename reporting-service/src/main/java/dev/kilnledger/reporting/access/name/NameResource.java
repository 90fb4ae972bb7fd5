package dev.kilnledger.reporting.access.name;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** For a client that shows who did something. */
@Path("/api/v1/names")
@Tag(name = "People")
public class NameResource {

  private final NameLookup lookup;
  private final Exchange exchange;

  NameResource(NameLookup lookup, Exchange exchange) {
    this.lookup = lookup;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "Get the names of people, firms and groups; an id without one is left out")
  public Uni<Names> getNames(
      @Parameter(description = "An id that an answer gave, such as preparedBy. It may be repeated.")
          @QueryParam("subject")
          List<String> subjects) {
    Visibility.reader(exchange.caller());
    return lookup.of(
        subjects.stream()
            .map(id -> Parameters.text("subject", id))
            .filter(Objects::nonNull)
            .toList());
  }
}

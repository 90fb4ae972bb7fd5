package dev.kilnledger.reporting.audit.chain;

import dev.kilnledger.contracts.events.CloudEvent;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The feed of public events. */
@Path("/api/v1/events")
@Tag(name = "Audit")
public class EventResource {
  private static final int LARGEST = 1000;

  /**
   * Events, oldest first.
   *
   * @param next the {@code after} to go on from
   */
  public record EventPage(List<CloudEvent<EventData>> events, long next) {}

  private final AuditReader audit;
  private final Exchange exchange;

  EventResource(AuditReader audit, Exchange exchange) {
    this.audit = audit;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "Read what happened to the submissions within reach, skipping nothing")
  public Uni<EventPage> listEvents(
      @QueryParam("after") @DefaultValue("0") long after,
      @QueryParam("limit") @DefaultValue("100") int limit,
      @Parameter(description = "Adds changes to the register, whose subject is a credit code")
          @QueryParam("register")
          @DefaultValue("false")
          boolean register) {
    int most = Math.min(Parameters.within("limit", limit, 1, Integer.MAX_VALUE), LARGEST);
    return audit
        .events(exchange.caller(), after, register, most)
        .map(
            events ->
                new EventPage(
                    events.stream()
                        .map(event -> Codec.read(event.body(), EventData.EVENT))
                        .toList(),
                    events.isEmpty() ? after : events.get(events.size() - 1).position()));
  }
}

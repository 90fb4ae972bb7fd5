package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A verifier's engagements, across clients. */
@Path("/api/v1/engagements")
@Tag(name = "Verification")
@Produces(MediaType.APPLICATION_JSON)
public class EngagementListResource {
  private final EngagementService engagements;
  private final ClientService clients;
  private final Exchange exchange;

  EngagementListResource(EngagementService engagements, ClientService clients, Exchange exchange) {
    this.engagements = engagements;
    this.clients = clients;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List where each of a verifier's clients stands, the latest year first")
  public Uni<Page<Engagement>> listEngagements(
      @QueryParam("year") @Nullable Integer year, @BeanParam Paging paging) {
    return engagements.list(exchange.caller(), ReportYear.asked(year), paging);
  }

  @POST
  @Operation(
      summary = "Add a client that is not on the platform, for one year",
      description = "A plant that is on the platform gets 409, and gives no access.")
  @JsonBody(ClientRequest.class)
  @Success(status = 201, value = "Its engagement")
  public Uni<RestResponse<Engagement>> addClient(byte[] body) {
    var caller = exchange.caller();
    return clients
        .add(caller, body)
        .chain(client -> engagements.get(caller, client.creditCode(), client.year()))
        .map(
            added ->
                Created.at(
                    "/api/v1/entities/"
                        + added.entity().creditCode()
                        + "/engagements/"
                        + added.year(),
                    added));
  }
}

package dev.kilnledger.reporting.quality.crosscheck;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.registry.entity.Party;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The cross-checks of a submission. */
@Path("/api/v1/submissions")
@Tag(name = "Cross-checks")
@Produces(MediaType.APPLICATION_JSON)
public class CrossCheckResource {
  private static final String EXAMPLE =
      """
      {"subject": "fuel[natural-gas]", "source": "invoice", "months": [
        {"month": 1, "amount": {"value": 101.2, "unit": "万Nm³"}, "explanation": "结算日为每月 25 日"}]}""";

  private final Requests requests;
  private final CrossCheckService crossChecks;
  private final Exchange exchange;

  CrossCheckResource(Requests requests, CrossCheckService crossChecks, Exchange exchange) {
    this.requests = requests;
    this.crossChecks = crossChecks;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/cross-checks")
  @Operation(
      summary = "Get each fuel, bought power and output of a revision, against its second sources")
  public Uni<CrossCheckTable> getCrossChecks(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return crossChecks.table(exchange.caller(), id, revision, exchange.language());
  }

  @POST
  @Path("{id}/cross-checks")
  @Operation(
      summary = "Enter a second source",
      description =
          "It replaces what the same side has entered for that subject from that kind of record. A signed revision keeps the earlier figures beside the new.")
  @JsonBody(SecondSource.class)
  @BodyExample(name = "Gas invoices", value = EXAMPLE)
  public Uni<CrossCheckTable.CrossCheck> enterSecondSource(
      @PathParam("id") String id, @BeanParam Preconditions expected, byte[] body) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, json -> json, Party.roles())
        .chain(json -> crossChecks.enter(caller, id, json, expected));
  }

  @DELETE
  @Path("{id}/cross-checks/{crossCheck}")
  @Operation(
      summary =
          "Withdraw a second source; earlier revisions, a signed one and the audit chain keep it")
  public Uni<Void> withdrawSecondSource(
      @PathParam("id") String id,
      @PathParam("crossCheck") String crossCheck,
      @BeanParam Preconditions expected) {
    return crossChecks.withdraw(exchange.caller(), id, crossCheck, expected);
  }
}

package dev.kilnledger.reporting.verification.sample;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The sample of a submission, and its checks. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class SampleResource {
  private final SampleService samples;
  private final Requests requests;
  private final Exchange exchange;

  SampleResource(SampleService samples, Requests requests, Exchange exchange) {
    this.samples = samples;
    this.requests = requests;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/sample")
  @Operation(summary = "Get the sample, as the checklist for the site visit")
  public Uni<Checklist> getSample(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return samples.get(exchange.caller(), id, revision, exchange.language());
  }

  @POST
  @Path("{id}/sample")
  @Operation(
      summary = "Draw a sample that covers a share of the total, or widen the one that there is")
  @JsonBody(SampleRequest.class)
  public Uni<Checklist> drawSample(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return requests
        .read(caller, id, body, SampleRequest.class, Role.VERIFIER)
        .chain(request -> samples.draw(caller, id, request, language));
  }

  @PUT
  @Path("{id}/sample/items/{item}")
  @Operation(
      summary = "Say what the original of a sampled value shows",
      description = "A difference becomes a finding with its tonnes, and widens the sample.")
  @JsonBody(ItemCheckRequest.class)
  public Uni<Checklist> checkSampleItem(
      @PathParam("id") String id,
      @PathParam("item") String item,
      @BeanParam Preconditions expected,
      byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return requests
        .read(caller, id, body, ItemCheckRequest::read, Role.VERIFIER)
        .chain(request -> samples.check(caller, id, item, request, expected, language));
  }
}

package dev.kilnledger.reporting.verification;

import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.submission.revision.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The findings of one submission. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
@Produces(MediaType.APPLICATION_JSON)
public class FindingResource {
  private static final String EXAMPLE =
      """
      {"figure": "line[L1]/fuel[natural-gas]/consumption", "description": "与结算单不符",
       "proposedValue": {"value": 110, "unit": "1e4Nm3"}}""";

  private final FindingReader reader;
  private final FindingService findings;
  private final Requests requests;
  private final Exchange exchange;

  FindingResource(
      FindingReader reader, FindingService findings, Requests requests, Exchange exchange) {
    this.reader = reader;
    this.findings = findings;
    this.requests = requests;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/findings")
  @Operation(
      summary = "Raise a finding, on a figure or on anything else, and learn the tonnes at stake")
  @JsonBody(FindingRequest.class)
  @BodyExample(name = "With a proposed value", value = EXAMPLE)
  @Success(status = 201, value = "The finding")
  public Uni<RestResponse<VerifierFinding>> raiseFinding(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return requests
        .read(caller, id, body, json -> FindingRequest.read(json, Times.today()), Role.VERIFIER)
        .chain(request -> findings.raise(caller, id, request, language))
        .map(
            finding ->
                Created.at(
                    "/api/v1/submissions/" + finding.submission() + "/findings/" + finding.id(),
                    finding));
  }

  @POST
  @Path("{id}/findings/{finding}/answers")
  @Operation(summary = "Answer a finding, for the plant")
  @JsonBody(NoteRequest.class)
  public Uni<VerifierFinding> answerFinding(
      @PathParam("id") String id, @PathParam("finding") String finding, byte[] body) {
    return note(id, finding, body, FindingStatus.ANSWERED, FindingRules.ANSWERERS);
  }

  @POST
  @Path("{id}/findings/{finding}/closure")
  @Operation(summary = "Close a finding, as the verifier")
  @JsonBody(NoteRequest.class)
  public Uni<VerifierFinding> closeFinding(
      @PathParam("id") String id, @PathParam("finding") String finding, byte[] body) {
    return note(id, finding, body, FindingStatus.CLOSED, Role.VERIFIER);
  }

  private Uni<VerifierFinding> note(
      String id, String finding, byte[] body, FindingStatus next, Role... anyOf) {
    var caller = exchange.caller();
    return requests
        .read(caller, id, body, json -> NoteRequest.read(json, next), anyOf)
        .chain(request -> findings.note(caller, id, finding, next, request));
  }

  @GET
  @Path("{id}/findings")
  @Operation(summary = "List a submission's findings, each with its figure in the newest revision")
  public Uni<Page<VerifierFinding>> listFindingsOfSubmission(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = FindingFilter.DESCRIPTION) @QueryParam("status")
          @Nullable String status,
      @BeanParam Paging paging) {
    return reader.ofSubmission(
        exchange.caller(), id, revision, FindingFilter.statuses(status), paging);
  }

  @GET
  @Path("{id}/findings/{finding}")
  @Operation(summary = "Get a finding, with the tonnes still at stake in the newest revision")
  public Uni<VerifierFinding> getFinding(
      @PathParam("id") String id,
      @PathParam("finding") String finding,
      @QueryParam("revision") @Nullable Integer revision) {
    return reader.one(exchange.caller(), id, finding, revision, exchange.language());
  }
}

package dev.kilnledger.reporting.verification;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The findings of one submission, followed into its later revisions. */
@Path("/api/v1/submissions")
@Tag(name = "Verification")
public class FollowUpResource {
  private final FindingReader findings;
  private final Exchange exchange;

  FollowUpResource(FindingReader findings, Exchange exchange) {
    this.findings = findings;
    this.exchange = exchange;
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
    return findings.ofSubmission(
        exchange.caller(), id, revision, FindingFilter.statuses(status), paging);
  }

  @GET
  @Path("{id}/findings/{finding}")
  @Operation(summary = "Get a finding, with the tonnes still at stake in the newest revision")
  public Uni<VerifierFinding> getFinding(
      @PathParam("id") String id,
      @PathParam("finding") String finding,
      @QueryParam("revision") @Nullable Integer revision) {
    return findings.one(exchange.caller(), id, finding, revision, exchange.language());
  }
}

package dev.kilnledger.reporting.verification;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Findings across submissions. */
@Path("/api/v1/findings")
@Tag(name = "Verification")
public class FindingListResource {
  private final FindingReader findings;
  private final Exchange exchange;

  FindingListResource(FindingReader findings, Exchange exchange) {
    this.findings = findings;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the findings within reach, across clients, oldest first")
  public Uni<Page<VerifierFinding>> listFindings(
      @Parameter(description = FindingFilter.DESCRIPTION) @QueryParam("status")
          @Nullable String status,
      @QueryParam("creditCode") @Nullable String creditCode,
      @QueryParam("year") @Nullable Integer year,
      @BeanParam Paging paging) {
    return findings.withinReach(
        Visibility.reader(exchange.caller()),
        FindingFilter.statuses(status),
        Entities.asked(creditCode),
        ReportYear.asked(year),
        paging);
  }
}

package dev.kilnledger.reporting.analysis.risk;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Where an authority should look first. */
@Path("/api/v1/risks")
@Tag(name = "Region")
public class RiskResource {
  private static final int LARGEST_PAGE = 200;
  private static final int LONGEST_WAIT = 20;

  private final Risks risks;
  private final Exchange exchange;

  RiskResource(Risks risks, Exchange exchange) {
    this.risks = risks;
    this.exchange = exchange;
  }

  @GET
  @Operation(
      summary = "Rank a year's reports, drafts too, by how much they are worth a look",
      description =
          "Each comes with its reasons, in words and tonnes. A reason is never a finding.")
  public Uni<RiskList> listRisks(
      @Parameter(description = "The last year that has a report, unless given") @QueryParam("year")
          @Nullable Integer year,
      @Parameter(description = "It narrows the list, and changes no score") @QueryParam("region")
          @Nullable String region,
      @Parameter(description = "How many items to pass over")
          @QueryParam("offset")
          @DefaultValue("0")
          int offset,
      @Parameter(description = "How many items to give, at most " + LARGEST_PAGE)
          @QueryParam("limit")
          @DefaultValue("50")
          int limit,
      @Parameter(
              description =
                  "For how many seconds to screen the plants that have just changed, at most "
                      + LONGEST_WAIT)
          @QueryParam("wait")
          @DefaultValue("" + LONGEST_WAIT)
          int seconds) {
    return risks.list(
        new Risks.Request(
            RiskReach.of(exchange.caller()),
            ReportYear.asked(year),
            RegionCode.asked(region),
            Parameters.within("offset", offset, 0, Integer.MAX_VALUE),
            Parameters.within("limit", limit, 1, LARGEST_PAGE),
            Duration.ofSeconds(Parameters.within("wait", seconds, 0, LONGEST_WAIT)),
            exchange.language()));
  }
}

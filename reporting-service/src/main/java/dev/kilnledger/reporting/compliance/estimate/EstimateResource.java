package dev.kilnledger.reporting.compliance.estimate;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Reading;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The estimate for posted figures. */
@Path("/api/v1/allowances/estimates")
@Tag(name = "Allowances")
public class EstimateResource {
  private static final String EXAMPLE =
      """
      {"plan": "fujian-2020", "sector": "flat-glass", "output": {"value": 812.5, "unit": "万重量箱"},
       "emissions": {"value": 250000, "unit": "tCO2"}, "gasEmissions": {"value": 125000, "unit": "tCO2"}}""";

  private final AllocationPlanClient plans;
  private final Workers workers;
  private final Exchange exchange;

  EstimateResource(AllocationPlanClient plans, Workers workers, Exchange exchange) {
    this.plans = plans;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Operation(
      summary = "Estimate the allowance that a plan grants for these figures",
      description = "It stores nothing.")
  @JsonBody(EstimateRequest.class)
  @BodyExample(EXAMPLE)
  public Uni<AllowanceEstimate> estimateAllowance(
      @Parameter(description = "Adds the graph") @QueryParam("trace") boolean trace, byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return workers
        .reading(body.length, () -> RecordReader.read(Json.parse(body), EstimateRequest.class))
        .chain(reading -> estimate(caller, reading, body.length, trace, language));
  }

  private Uni<AllowanceEstimate> estimate(
      Caller caller,
      Reading<EstimateRequest> reading,
      int bytes,
      boolean trace,
      Language language) {
    return plans
        .visibleTo(caller, reading.value().plan())
        .chain(
            plan ->
                workers.reading(bytes, () -> AllowanceEstimate.of(reading, plan, trace, language)));
  }
}

package dev.kilnledger.reporting.analysis.uncertainty;

import dev.kilnledger.binding.Json;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The uncertainty of posted activity data, and of samples. Nothing is stored. */
@Path("/api/v1/uncertainty")
@Tag(name = "Uncertainty and analysis")
public class UncertaintyResource {
  private static final String EXAMPLE =
      """
      {"method": "cq-ceramics-2025", "year": 2025,
       "lines": [{"id": "L1",
         "fuels": [{"fuel": "天然气", "consumption": {"value": 900, "unit": "万Nm³"},
           "uncertaintyPercent": {"consumption": 2, "ncv": 1, "carbonContent": 3}}]}]}
      """;

  private final EngineClient engine;
  private final Workers workers;
  private final Exchange exchange;

  UncertaintyResource(EngineClient engine, Workers workers, Exchange exchange) {
    this.engine = engine;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Operation(
      summary = "Assess the uncertainty of activity data",
      description =
          "By error propagation and by Monte Carlo. What has no stated uncertainty counts as 0, and is listed.")
  @JsonBody(schema = "ActivityData")
  @BodyExample(name = "kiln", summary = "A made-up line", value = EXAMPLE)
  public Uni<Uncertainty> assessUncertainty(
      @Parameter(description = Trials.COUNT) @QueryParam("trials") @Nullable Long count,
      @Parameter(description = Trials.SEED) @QueryParam("seed") @Nullable Long seed,
      byte[] body) {
    var trials = Trials.of(count, seed);
    var language = exchange.language();
    return engine.trace(
        body, language, trials::weigh, result -> Uncertainties.of(result, trials, language));
  }

  @POST
  @Path("samples")
  @Operation(
      summary = "Work out the confidence interval of samples",
      description = "NCSC's formulas 9.1 to 9.3.")
  @JsonBody(SampleInterval.Samples.class)
  @BodyExample(name = "five-tests", value = "{\"values\": [22.1, 21.7, 22.6, 21.9, 22.4]}")
  public Uni<SampleInterval> assessSamples(byte[] body) {
    return workers.heavy(body.length, () -> SampleInterval.read(Json.parse(body)));
  }
}

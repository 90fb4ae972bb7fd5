package dev.kilnledger.calculation.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.binding.JsonText;
import dev.kilnledger.calculation.engine.Engine;
import dev.kilnledger.calculation.work.Purpose;
import dev.kilnledger.calculation.work.Workload;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Activity data in, result out, nothing stored. */
@Path("/api/v1/calculations")
@Tag(name = "Calculations")
public class CalculationResource {
  private static final String EXAMPLE =
      """
      {"method": "cq-ceramics-2025", "year": 2025,
       "gridFactor": {"value": 0.5703, "unit": "tCO2/MWh"},
       "lines": [{"id": "L1",
         "fuels": [{"fuel": "天然气", "consumption": {"value": 500, "unit": "万Nm³"}}],
         "materials": [{"name": "坯料", "consumption": {"value": 50000, "unit": "t"},
                        "caco3Percent": 3, "mgco3Percent": 1}],
         "electricity": {"grid": {"value": 1200, "unit": "万kWh"}}}]}
      """;

  private final Engine engine;
  private final Workload workload;
  private final Exchange exchange;
  private final ObjectMapper mapper;

  CalculationResource(Engine engine, Workload workload, Exchange exchange, ObjectMapper mapper) {
    this.mapper = mapper;
    this.engine = engine;
    this.workload = workload;
    this.exchange = exchange;
  }

  @POST
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Calculate one plant year",
      description =
          "Nothing is stored. Activity data that cannot be computed gets 422 with all its faults.")
  @JsonBody(schema = "ActivityData")
  @BodyExample(
      name = "chongqing",
      summary = "A made-up line. 0.5703 is not Chongqing's designated grid factor.",
      value = EXAMPLE)
  @APIResponseSchema(CalculationResult.class)
  public Uni<Response> calculate(
      @Parameter(description = "Adds the graph of figures") @QueryParam("trace") boolean trace,
      byte[] body) {
    var language = exchange.language();
    return workload.answer(
        body.length,
        Purpose.of(trace, exchange.caller().has(Role.SERVICE)),
        room ->
            engine
                .calculate(JsonText.of(body), Context.NONE, new Engine.Options(trace, false, room))
                .map(result -> room.answer(out -> mapper.writeValue(out, result.in(language)))));
  }
}

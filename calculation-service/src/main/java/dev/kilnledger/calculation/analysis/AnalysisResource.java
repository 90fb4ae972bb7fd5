package dev.kilnledger.calculation.analysis;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.calculation.work.Purpose;
import dev.kilnledger.calculation.work.Workload;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The analysis of posted activity data. Nothing is stored. */
@Path("/api/v1/calculations/analysis")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Uncertainty and analysis")
public class AnalysisResource {
  private static final String EXAMPLE =
      """
      {"activity": {"method": "cq-ceramics-2025", "year": 2025,
         "lines": [{"id": "L1",
           "product": {"name": "瓷质砖", "output": {"value": 200, "unit": "万m2"}},
           "fuels": [{"fuel": "烟煤", "consumption": {"value": 15000, "unit": "t"}}]}]},
       "products": [{"line": "L1", "mass": {"value": 22, "unit": "kg/m2"}}],
       "measures": [{"measure": "kiln-sealing", "sharePercent": 60},
         {"fuel": "烟煤", "switchTo": {"fuel": "天然气"}}]}
      """;

  private final AnalysisService service;
  private final Workload workload;
  private final Exchange exchange;

  AnalysisResource(AnalysisService service, Workload workload, Exchange exchange) {
    this.service = service;
    this.workload = workload;
    this.exchange = exchange;
  }

  @POST
  @Operation(
      summary = "Analyse activity data",
      description =
          "Intensity, energy against the standards, other methods for process emissions, and what measures would bring. None of it is part of a filed total.")
  @JsonBody(AnalysisOptions.AnalysisRequest.class)
  @BodyExample(name = "tiles", summary = "A made-up line", value = EXAMPLE)
  @APIResponseSchema(Analysis.class)
  public Uni<Response> analyse(
      @Parameter(description = "Adds the graph of the analysis's figures") @QueryParam("trace")
          boolean trace,
      byte[] body) {
    var language = exchange.language();
    return workload.answer(
        body.length,
        Purpose.ANALYSIS,
        room -> {
          var reading = RecordReader.read(Json.parse(body), AnalysisOptions.AnalysisRequest.class);
          var request = reading.value();
          return service.analyse(
              request.activity(),
              Context.NONE,
              new Analyses.Order(reading, request.options(), List.of(), language, trace),
              room);
        });
  }

  @GET
  @Path("measures")
  @Operation(summary = "List the measures that save energy, with their printed ranges")
  public Uni<CatalogueMeasure.MeasureCatalogue> listMeasures() {
    var language = exchange.language();
    return service.tables(List.of()).map(tables -> CatalogueMeasure.all(tables, language));
  }
}

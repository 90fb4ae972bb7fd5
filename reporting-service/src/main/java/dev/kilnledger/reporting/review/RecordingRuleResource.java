package dev.kilnledger.reporting.review;

import dev.kilnledger.binding.Label;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Turning the recording of outside steps off and on, region by region. */
@Path("/api/v1/recording-rules")
@Tag(name = "Region")
public class RecordingRuleResource {
  /** What an authority sets for a region. */
  @Label(zh = "区域的补录规则", en = "A region's rule on recording")
  public record RecordingRuleRequest(
      @Label(zh = "允许补录线下的核查与备案", en = "Whether opinions and filings may be recorded")
          boolean allowed) {}

  private final RecordingRuleService service;
  private final Exchange exchange;

  RecordingRuleResource(RecordingRuleService service, Exchange exchange) {
    this.service = service;
    this.exchange = exchange;
  }

  @GET
  @Operation(
      summary =
          "List the rules on recording of the caller's regions, and of those in or around them")
  public Uni<RecordingRules> listRecordingRules() {
    return service.list(exchange.caller());
  }

  @PUT
  @Path("{region}")
  @Operation(summary = "Turn the recording of opinions and filings off or on for a region")
  @JsonBody(RecordingRuleRequest.class)
  @BodyExample(name = "Off", value = "{\"allowed\": false}")
  public Uni<RecordingRule> setRecordingRule(@PathParam("region") String region, byte[] body) {
    return service.set(exchange.caller(), region, body);
  }
}

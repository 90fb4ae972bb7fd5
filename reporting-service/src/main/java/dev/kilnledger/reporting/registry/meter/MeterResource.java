package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** One meter of an entity. */
@Path("/api/v1/entities")
@Tag(name = "Meters")
@Produces(MediaType.APPLICATION_JSON)
public class MeterResource {

  private final MeterService meters;
  private final Exchange exchange;

  MeterResource(MeterService meters, Exchange exchange) {
    this.meters = meters;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/meters/{meter}")
  @Operation(summary = "Get a meter with its calibrations")
  public Uni<RegisteredMeter> getMeter(
      @PathParam("creditCode") String creditCode, @PathParam("meter") String id) {
    return meters.get(exchange.caller(), creditCode, id);
  }

  @PUT
  @Path("{creditCode}/meters/{meter}")
  @Operation(
      summary = "Register a meter under the plant's own number, or change it",
      description = "Its calibrations stay. Activity data names it as meter.registerId.")
  @JsonBody(MeterDetails.class)
  @BodyExample(
      name = "A gas meter",
      value = "{\"name\": \"窑炉天然气流量计\", \"measures\": \"gas\", \"accuracyPercent\": 1.5}")
  public Uni<RegisteredMeter> putMeter(
      @PathParam("creditCode") String creditCode,
      @PathParam("meter") String id,
      @BeanParam Preconditions expected,
      byte[] body) {
    return meters.describe(exchange.caller(), creditCode, id, body, expected);
  }

  @PUT
  @Path("{creditCode}/meters/{meter}/calibrations/{date}")
  @Operation(summary = "Record the calibration of that day, or correct it")
  @JsonBody(Calibration.CalibrationRequest.class)
  @BodyExample(
      name = "For 12 months",
      value = "{\"foundAccuracyPercent\": 1.2, \"certificate\": \"示例证书 001\"}")
  public Uni<RegisteredMeter> putCalibration(
      @PathParam("creditCode") String creditCode,
      @PathParam("meter") String id,
      @PathParam("date") String date,
      @BeanParam Preconditions expected,
      byte[] body) {
    return meters.calibrate(exchange.caller(), creditCode, id, date, body, expected);
  }

  @DELETE
  @Path("{creditCode}/meters/{meter}/calibrations/{date}")
  @Operation(
      summary = "Withdraw a calibration that was recorded by mistake; the audit chain keeps it")
  public Uni<Void> withdrawCalibration(
      @PathParam("creditCode") String creditCode,
      @PathParam("meter") String id,
      @PathParam("date") String date,
      @BeanParam Preconditions expected) {
    return meters
        .withdrawCalibration(exchange.caller(), creditCode, id, date, expected)
        .replaceWithVoid();
  }
}

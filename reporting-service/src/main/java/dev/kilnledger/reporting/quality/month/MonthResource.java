package dev.kilnledger.reporting.quality.month;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.activity.reading.ReadingResource;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The months of a plant's readings. */
@Path("/api/v1/entities")
@Tag(name = "Readings")
public class MonthResource {
  /** The months of one year. */
  public record PlantMonths(List<PlantMonth> items) {}

  private final MonthService months;
  private final Exchange exchange;

  MonthResource(MonthService months, Exchange exchange) {
    this.months = months;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/months")
  @Operation(summary = "List a year's months, with their files and closings")
  public Uni<PlantMonths> listMonths(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = "This year, unless it is given") @QueryParam("year")
          @Nullable Integer year) {
    return months
        .list(
            exchange.caller(),
            creditCode,
            requireNonNullElse(ReportYear.asked(year), Times.today().getYear()))
        .map(PlantMonths::new);
  }

  @POST
  @Path("{creditCode}/months/{month}/closings")
  @Operation(summary = "Close a month: put the hash of its readings and files into the audit chain")
  @JsonBody(MonthClosingRequest.class)
  @BodyExample(
      name = "With a note",
      value =
          """
      {"note": "已与供气方结算单核对"}""")
  public Uni<PlantMonth> closeMonth(
      @PathParam("creditCode") String creditCode,
      @Parameter(example = "2025-02") @PathParam("month") String month,
      byte[] body) {
    return months.close(exchange.caller(), creditCode, ReadingResource.month(month), body);
  }

  @POST
  @Path("{creditCode}/months/{month}/files")
  @Operation(summary = "Add a file of evidence to a month")
  @FileBody("The file itself")
  public Uni<PlantMonth> addMonthFile(
      @PathParam("creditCode") String creditCode,
      @PathParam("month") String month,
      @Parameter(description = "The file's name") @QueryParam("name") @Nullable String name,
      byte[] body) {
    return months.addFile(
        exchange.caller(),
        creditCode,
        ReadingResource.month(month),
        requireNonNullElse(Parameters.text("name", name), ""),
        body);
  }

  @GET
  @Path("{creditCode}/months/{month}/files/{sha256}")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Download a month's file, or the lines that a closing's hash was made of")
  @APIResponse(
      responseCode = "200",
      description = "The file",
      content = @Content(schema = @Schema(type = SchemaType.STRING, format = "binary")))
  public Uni<Response> getMonthFile(
      @PathParam("creditCode") String creditCode,
      @PathParam("month") String month,
      @PathParam("sha256") String sha256) {
    return months
        .content(exchange.caller(), creditCode, ReadingResource.month(month), sha256)
        .map(Downloads::of);
  }

  @DELETE
  @Path("{creditCode}/months/{month}/files/{sha256}")
  @Operation(summary = "Withdraw a month's file; it is kept")
  public Uni<PlantMonth> withdrawMonthFile(
      @PathParam("creditCode") String creditCode,
      @PathParam("month") String month,
      @PathParam("sha256") String sha256) {
    return months.withdrawFile(exchange.caller(), creditCode, ReadingResource.month(month), sha256);
  }
}

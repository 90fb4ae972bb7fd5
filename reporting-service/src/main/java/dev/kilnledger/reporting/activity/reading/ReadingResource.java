package dev.kilnledger.reporting.activity.reading;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.ReportYears;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A plant's readings. */
@Path("/api/v1/entities")
@Tag(name = "Readings")
public class ReadingResource {
  private final ReadingService readings;
  private final Exchange exchange;

  ReadingResource(ReadingService readings, Exchange exchange) {
    this.readings = readings;
    this.exchange = exchange;
  }

  @POST
  @Path("{creditCode}/readings")
  @Operation(
      summary = "Add readings: all of them, or none",
      description =
          "The same reading again changes nothing. Other content under a known id, or a reading in a closed month, needs a reason, else 409. With If-Match, it must list the etag of each stored reading that changes, else 412.")
  @JsonBody(ReadingBatch.class)
  @BodyExample(
      name = "A day of gas",
      value =
          """
      {"readings": [{"id": "gas-2025-02-01", "line": "L1", "kind": "fuel", "name": "天然气",
        "date": "2025-02-01", "amount": {"value": 3.3, "unit": "万Nm³"}}]}""")
  public Uni<ReadingReceipt> addReadings(
      @PathParam("creditCode") String creditCode, @BeanParam Preconditions expected, byte[] body) {
    return readings.add(exchange.caller(), creditCode, expected, body);
  }

  @POST
  @Path("{creditCode}/readings/withdrawals")
  @Operation(summary = "Withdraw readings, with a reason; they are kept")
  @JsonBody(ReadingWithdrawal.class)
  @BodyExample(
      name = "A duplicate",
      value =
          """
      {"ids": ["gas-2025-02-01"], "reason": "重复录入"}""")
  public Uni<ReadingReceipt> withdrawReadings(
      @PathParam("creditCode") String creditCode, @BeanParam Preconditions expected, byte[] body) {
    return readings.withdraw(exchange.caller(), creditCode, expected, body);
  }

  @GET
  @Path("{creditCode}/readings")
  @Operation(summary = "List readings, the latest day first")
  public Uni<Page<StoredReading>> listReadings(
      @PathParam("creditCode") String creditCode,
      @Parameter(description = "Only those of this month, such as 2025-02") @QueryParam("month")
          @Nullable String month,
      @Parameter(description = "Every version of this one reading") @QueryParam("id")
          @Nullable String id,
      @BeanParam Paging paging) {
    var asked = Optional.ofNullable(Parameters.text("month", month)).map(ReadingResource::month);
    return readings.list(
        exchange.caller(),
        creditCode,
        Parameters.text("id", id),
        asked.map(whole -> whole.atDay(1)).orElse(LocalDate.EPOCH),
        asked.map(YearMonth::atEndOfMonth).orElseGet(Times::today),
        paging);
  }

  /** A month of a path or a query. */
  public static YearMonth month(String typed) {
    return Typed.date(typed + "-01")
        .filter(day -> day.getYear() >= ReportYears.FIRST)
        .map(YearMonth::from)
        .orElseThrow(() -> new Problem(400, ReadingError.NOT_A_MONTH, typed));
  }
}

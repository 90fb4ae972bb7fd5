package dev.kilnledger.reporting.analysis.overview;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.documents.listing.Listing;
import dev.kilnledger.documents.listing.Spreadsheets;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.analysis.overview.OverviewSheets.Sheet;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.registry.entity.PlantSearch;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import dev.kilnledger.reporting.registry.entity.ReportYear;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A region at a glance. */
@Path("/api/v1/overview")
@Tag(name = "Region")
public class OverviewResource {
  private static final String LISTS_ALONE =
      ". It narrows plants, lines and sources, and changes no sum";

  private enum Shape {
    JSON,
    XLSX,
    CSV
  }

  private final Overviews overviews;
  private final Exchange exchange;

  OverviewResource(Overviews overviews, Exchange exchange) {
    this.overviews = overviews;
    this.exchange = exchange;
  }

  @GET
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Get who has filed, the totals of record, and the intensities that stand out",
      description = "Each plant counts once a year, whatever its revisions and methods.")
  @APIResponse(
      responseCode = "200",
      description = "The overview, or a file of it",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = Overview.class)),
        @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM)
      })
  public Uni<Response> getOverview(
      @QueryParam("region") @Nullable String region,
      @QueryParam("year") @Nullable Integer year,
      @QueryParam("method") @Nullable String method,
      @Parameter(description = "json, xlsx or csv") @QueryParam("format") @Nullable String format,
      @Parameter(description = PlantSearch.DESCRIPTION + LISTS_ALONE) @QueryParam("search")
          @Nullable String search,
      @Parameter(
              description =
                  "filed, verified, in-progress, not-started, not-filed or overdue" + LISTS_ALONE)
          @QueryParam("progress")
          @Nullable String progress,
      @Parameter(
              description =
                  "The list that a CSV holds: plants, years, totals, intensities, counties, lines or sources."
                      + " The last two are in JSON only if named, and are a workbook of their own")
          @QueryParam("table")
          @Nullable String table) {
    var caller = exchange.caller();
    var language = exchange.language();
    caller.require(Role.ADMIN, Role.AUTHORITY, Role.PLATFORM);
    var shape = requireNonNullElse(Parameters.choice("format", format, Shape.class), Shape.JSON);
    var sheet = requireNonNullElse(Parameters.choice("table", table, Sheet.class), Sheet.PLANTS);
    var scope =
        new Census.Scope(
            caller, RegionCode.pattern(region), ReportYear.asked(year), MethodId.asked(method));
    var selection =
        new Selection(
            PlantSearch.asked(search),
            Parameters.choice("progress", progress, Selection.Progress.class),
            sheet);
    return overviews.write(
        scope, selection, overview -> answer(new OverviewSheets(overview, language), shape, sheet));
  }

  private Response answer(OverviewSheets sheets, Shape shape, Sheet sheet) {
    var name = sheets.language().of(new Text("区域概览", "overview"));
    return switch (shape) {
      case JSON ->
          Response.ok(Codec.bytes(sheets.overview()), MediaType.APPLICATION_JSON)
              .header("Cache-Control", "no-store")
              .build();
      case XLSX ->
          Downloads.of(
              Spreadsheets.workbook(
                  sheet.isApart() ? name + "_" + sheets.listing(sheet).title() : name,
                  sheet.workbook().<Listing<?>>map(sheets::listing).toList()));
      case CSV -> Downloads.of(Spreadsheets.csv(name, sheets.listing(sheet)));
    };
  }
}

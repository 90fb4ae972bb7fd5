package dev.kilnledger.reporting.analysis.overview;

import dev.kilnledger.contracts.Regions;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import dev.kilnledger.reporting.registry.entity.RegionNames;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The names of regions, for any holder of a token. */
@Path("/api/v1/regions")
@Tag(name = "Region")
public class RegionResource {
  /** By their codes. */
  public record NamedRegions(String source, List<NamedRegion> items) {}

  /** A province, a prefecture or a county. */
  public record NamedRegion(String code, String name) {}

  @GET
  @Operation(summary = "List the codes and names of provinces, prefectures and counties")
  public NamedRegions listRegions(
      @Parameter(description = "This region and those within it") @QueryParam("region")
          @Nullable String region) {
    var within = RegionCode.asked(region);
    return new NamedRegions(
        RegionNames.SOURCE,
        RegionNames.all().entrySet().stream()
            .filter(each -> within == null || Regions.contains(within, each.getKey()))
            .map(each -> new NamedRegion(each.getKey(), each.getValue()))
            .toList());
  }
}

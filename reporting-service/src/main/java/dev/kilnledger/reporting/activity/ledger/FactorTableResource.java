package dev.kilnledger.reporting.activity.ledger;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.factors.FactorRow;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.ledger.factors.FactorTable;
import dev.kilnledger.ledger.factors.FactorTableError;
import dev.kilnledger.ledger.sheets.Workbooks;
import dev.kilnledger.reporting.platform.store.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A guide's table in, the rows of an edition out, nothing stored. */
@Path("/api/v1/imports")
@Tag(name = "Imports")
public class FactorTableResource {
  /** As a draft of an edition takes them. */
  public record FactorTableRows(List<FactorRow> rows) {}

  private final Importer importer;
  private final Exchange exchange;

  FactorTableResource(Importer importer, Exchange exchange) {
    this.importer = importer;
    this.exchange = exchange;
  }

  @POST
  @Path("factor-tables")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Read a guide's table of fuels as the rows of a factor edition",
      description =
          "XLSX, XLS or CSV. Nothing is stored: draft the edition with these rows. Each error names its cell.")
  @FileBody
  public Uni<FactorTableRows> importFactorTable(
      @Parameter(
              required = true,
              description = "The document and the place in it, which each row cites",
              example = "示例指南 附表1")
          @QueryParam("source")
          @Nullable String source,
      @Parameter(description = "The rate of every fuel, for a table without that column")
          @QueryParam("oxidationPercent")
          @Nullable Integer oxidationPercent,
      byte[] body) {
    exchange.caller().require(Role.ADMIN, Role.AUTHORITY);
    var citation = Parameters.text("source", source);
    if (citation == null) {
      throw new Refusal(FactorTableError.TABLE_CITATION_NEEDED.at(""));
    }
    if (oxidationPercent != null) {
      Parameters.within("oxidationPercent", oxidationPercent, 10, 100);
    }
    var rate = oxidationPercent == null ? null : new BigDecimal(oxidationPercent);
    return importer.withFuelCodes(
        codes ->
            new FactorTableRows(FactorTable.read(Workbooks.read(body), codes, citation, rate)));
  }
}

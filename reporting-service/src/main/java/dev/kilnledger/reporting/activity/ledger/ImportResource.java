package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.ReportYears;
import dev.kilnledger.contracts.factors.FactorRow;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.ledger.Exporter;
import dev.kilnledger.ledger.factors.FactorTable;
import dev.kilnledger.ledger.factors.FactorTableError;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.sheets.Workbooks;
import dev.kilnledger.ledger.template.Template;
import dev.kilnledger.reporting.platform.store.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A spreadsheet in, activity data or the rows of an edition out, nothing stored. */
@Path("/api/v1/imports")
@Tag(name = "Imports")
public class ImportResource {
  /** As a draft of an edition takes them. */
  public record FactorTableRows(List<FactorRow> rows) {}

  private final Importer importer;
  private final Proposals proposals;
  private final Exchange exchange;

  ImportResource(Importer importer, Proposals proposals, Exchange exchange) {
    this.proposals = proposals;
    this.importer = importer;
    this.exchange = exchange;
  }

  @POST
  @Operation(
      summary = "Read a ledger as activity data",
      description =
          "XLSX, XLS or CSV, told by its content. Nothing is stored. What is ambiguous gets 422, and each error names its cell.")
  @FileBody
  public Uni<Imported> importLedger(
      @Parameter(required = true, example = "cq-ceramics-2025") @QueryParam("method")
          @Nullable String method,
      @Parameter(required = true, example = "2025") @QueryParam("year") @Nullable Integer year,
      byte[] body) {
    var language = exchange.language();
    requireMethodAndYear(method, year);
    return importer
        .apply(requireNonNull(method), requireNonNull(year), body, language)
        .chain(checked -> importer.then(() -> Imported.of(checked, language)));
  }

  @POST
  @Path("proposals")
  @Operation(
      summary = "Propose how a ledger is read, and ask what is in doubt",
      description = "Any spreadsheet that opens gets a proposal. Nothing is stored.")
  @FileBody
  public Uni<LedgerProposal> proposeImport(
      @Parameter(required = true, example = "cq-ceramics-2025") @QueryParam("method")
          @Nullable String method,
      @Parameter(required = true, example = "2025") @QueryParam("year") @Nullable Integer year,
      @Parameter(description = "The plant whose saved mapping is to be used")
          @QueryParam("creditCode")
          @Nullable String creditCode,
      byte[] body) {
    var language = exchange.language();
    requireMethodAndYear(method, year);
    var request =
        new LedgerRequest(
            requireNonNull(method), requireNonNull(year), creditCode, null, "", null, null);
    return proposals
        .of(exchange.caller(), request, () -> body, language)
        .chain(proposed -> proposals.shown(proposed, language));
  }

  @POST
  @Path("previews")
  @Operation(
      summary =
          "Propose again, with a mapping and with the activity data that the ledger goes into",
      description = "Only what the mapping leaves open is asked. Nothing is stored.")
  @JsonBody(LedgerRequest.class)
  @BodyExample(name = "A made-up ledger", value = LedgerRequest.EXAMPLE)
  public Uni<LedgerProposal> previewImport(byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return importer
        .then(() -> LedgerRequest.read(body))
        .chain(request -> proposals.of(caller, request, request::bytes, language))
        .chain(proposed -> proposals.shown(proposed, language));
  }

  @POST
  @Path("sheets")
  @Operation(
      summary = "Give a spreadsheet's cells as they are, for showing",
      description = "Nothing is stored.")
  @FileBody
  public Uni<LedgerSheets> showSheets(byte[] body) {
    return importer.then(() -> LedgerSheets.of(Workbooks.read(body)));
  }

  @POST
  @Path("factor-tables")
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

  private static void requireMethodAndYear(@Nullable String method, @Nullable Integer year) {
    if (method == null || year == null || year < ReportYears.FIRST || year > ReportYears.LAST) {
      throw new Refusal(ImportError.METHOD_AND_YEAR_NEEDED.at(""));
    }
  }

  @GET
  @Path("template")
  @Operation(summary = "Download a method's blank workbook, with drop-down lists and notes")
  @FileAnswer(value = "The workbook", type = Template.MEDIA_TYPE)
  public Uni<Response> getTemplate(
      @Parameter(required = true, example = "cq-ceramics-2025") @QueryParam("method")
          @Nullable String method) {
    return importer.withMethod(
        requireNonNullElse(method, ""),
        shape ->
            Response.ok(Exporter.blank(shape), Template.MEDIA_TYPE)
                .header("Content-Disposition", "attachment; filename=\"" + shape.id() + ".xlsx\"")
                .build());
  }
}

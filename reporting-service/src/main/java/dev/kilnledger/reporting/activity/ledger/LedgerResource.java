package dev.kilnledger.reporting.activity.ledger;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.ledger.template.Template;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import dev.kilnledger.reporting.submission.revision.Submission;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Exports a revision in the template, and shows what a spreadsheet would change in it. */
@Path("/api/v1/submissions")
@Tag(name = "Imports")
public class LedgerResource {
  /** The files that a revision holds values of, the latest first. */
  public record RevisionLedgerList(List<RevisionLedgers.RevisionLedger> items) {}

  private final RevisionImports imports;
  private final RevisionLedgers ledgers;
  private final Exchange exchange;

  LedgerResource(RevisionImports imports, RevisionLedgers ledgers, Exchange exchange) {
    this.imports = imports;
    this.ledgers = ledgers;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/ledger")
  @Operation(
      summary = "Export a revision's activity data in the template",
      description = "The workbook can be edited and imported again, with nothing lost.")
  @FileAnswer(value = "The workbook", type = Template.MEDIA_TYPE)
  public Uni<Response> getLedger(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return imports.export(exchange.caller(), id, revision).map(Downloads::of);
  }

  @POST
  @Path("{id}/imports")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Merge a ledger into a revision, and show the changes",
      description =
          "Only the items and months that the file holds are replaced. Nothing is stored until the same file is sent again with apply=true.")
  @FileBody
  @APIResponse(
      responseCode = "200",
      description =
          "The merged activity data and its changes, with the revision's number as the ETag",
      content = @Content(schema = @Schema(implementation = Imported.class)))
  @APIResponse(
      responseCode = "202",
      description = "With apply: the next revision, which keeps the particulars",
      content = @Content(schema = @Schema(implementation = Submission.class)))
  public Uni<Response> mergeLedger(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(
              description =
                  "Adds the lines that the revision does not have, instead of refusing them")
          @QueryParam("addLines")
          @DefaultValue("false")
          boolean addLines,
      @Parameter(description = "Stores the merged data as the next revision")
          @QueryParam("apply")
          @DefaultValue("false")
          boolean apply,
      @Parameter(description = "The ETag of the answer that showed the changes")
          @HeaderParam("If-Match")
          @Nullable String ifMatch,
      byte[] body) {
    var caller = exchange.caller();
    var language = exchange.language();
    return imports
        .merge(caller, id, revision, ifMatch, body, addLines, language)
        .chain(
            merged ->
                apply ? imports.submit(caller, merged, body, language) : changes(merged, language));
  }

  private Uni<Response> changes(RevisionImports.Merged merged, Language language) {
    var tag = "\"" + merged.dossier().revision().number() + "\"";
    return imports
        .changes(merged, language)
        .map(
            changes ->
                Response.ok(changes)
                    .header("ETag", tag)
                    .header("Cache-Control", "no-store")
                    .build());
  }

  @GET
  @Path("{id}/ledgers")
  @Operation(
      summary = "List the ledgers that a revision came from, with the cells behind its values")
  public Uni<RevisionLedgerList> listLedgers(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return ledgers.list(exchange.caller(), id, revision).map(RevisionLedgerList::new);
  }

  @PUT
  @Path("{id}/ledgers/{ledger}")
  @Operation(
      summary = "Record that the newest revision came from an accepted ledger",
      description =
          "The file becomes evidence, and its warnings become findings. The revision must hold a value of it.")
  public Uni<Void> recordLedger(@PathParam("id") String id, @PathParam("ledger") String ledger) {
    return ledgers.add(exchange.caller(), id, ledger);
  }
}

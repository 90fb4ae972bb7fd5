package dev.kilnledger.reporting.filing.scan;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.messages.Refusal;
import dev.kilnledger.messages.submissions.Packed;
import dev.kilnledger.reporting.documents.Document;
import dev.kilnledger.reporting.filing.FilingError;
import dev.kilnledger.reporting.filing.audit.Journal;
import dev.kilnledger.reporting.filing.report.Downloads;
import dev.kilnledger.reporting.filing.store.Contents;
import dev.kilnledger.reporting.filing.store.Database;
import dev.kilnledger.reporting.filing.store.Page;
import dev.kilnledger.reporting.filing.store.Paging;
import dev.kilnledger.reporting.filing.store.Parameters;
import dev.kilnledger.reporting.filing.store.Query;
import dev.kilnledger.reporting.filing.submission.Dossier;
import dev.kilnledger.reporting.filing.submission.Dossiers;
import dev.kilnledger.reporting.filing.submission.Results;
import dev.kilnledger.reporting.filing.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jspecify.annotations.Nullable;

/** Stamped scans. Only a revision that verifiers may see can have one. */
@Path("/api/v1/submissions")
@Tag(name = "Review")
public class AttachmentResource {
  private static final int MOST = 20;
  private static final Role[] ATTACHERS = {
    Role.PREPARER, Role.SIGNER, Role.PLATFORM, Role.VERIFIER, Role.ADMIN
  };

  /** A scan, without its bytes. */
  public record Attachment(
      UUID id,
      int revision,
      String name,
      String mediaType,
      int size,
      String sha256,
      String addedBy,
      Instant addedAt) {
    static Attachment of(AttachmentRow row) {
      return new Attachment(
          row.id,
          row.revision,
          row.name,
          row.mediaType,
          row.size,
          row.content,
          row.addedBy,
          row.addedAt);
    }
  }

  private record Scan(Document file, Packed packed) {}

  private final Database database;
  private final Results results;
  private final Journal journal;
  private final Workers workers;
  private final Exchange exchange;

  AttachmentResource(
      Database database, Results results, Journal journal, Workers workers, Exchange exchange) {
    this.database = database;
    this.results = results;
    this.journal = journal;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/attachments")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Attach the stamped scan of a signed report",
      description = "The same file twice is kept once.")
  @RequestBody(
      required = true,
      description = "The file itself: PDF, OFD, PNG, JPEG or TIFF",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_OCTET_STREAM,
              schema = @Schema(type = SchemaType.STRING, format = "binary")))
  @APIResponse(
      responseCode = "201",
      description = "It is kept",
      content = @Content(schema = @Schema(implementation = Attachment.class)))
  public Uni<Response> attachScan(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = "The file's name") @QueryParam("name") @Nullable String name,
      byte[] body) {
    var caller = exchange.caller();
    return database
        .read(session -> Dossiers.standing(session, caller, id))
        .invoke(standing -> standing.require(ATTACHERS))
        .chain(() -> workers.reading(body.length, () -> read(body, Parameters.text("name", name))))
        .chain(
            scan ->
                database.change(
                    session ->
                        Dossiers.lock(session, caller, id)
                            .chain(() -> Dossiers.read(session, caller, id, revision))
                            .chain(dossier -> add(session, dossier, scan))))
        .map(
            row ->
                Response.status(201)
                    .entity(Attachment.of(row))
                    .header(
                        "Location",
                        "/api/v1/submissions/" + row.submissionId + "/attachments/" + row.id)
                    .build());
  }

  @GET
  @Path("{id}/attachments")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "List a submission's scans, oldest first")
  public Uni<Page<Attachment>> listAttachments(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @BeanParam Paging paging) {
    var caller = exchange.caller();
    return database
        .read(
            session ->
                Dossiers.read(session, caller, id, null)
                    .chain(
                        dossier ->
                            of(dossier)
                                .where("t.revision = ?", revision)
                                .page(
                                    session, "t", AttachmentRow.class, "t.addedAt, t.id", paging)))
        .map(page -> page.map(Attachment::of));
  }

  @GET
  @Path("{id}/attachments/{attachment}")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Download a scan")
  @APIResponse(
      responseCode = "200",
      description = "The file",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_OCTET_STREAM,
              schema = @Schema(type = SchemaType.STRING, format = "binary")))
  public Uni<Response> getAttachment(
      @PathParam("id") String id, @PathParam("attachment") String attachment) {
    var caller = exchange.caller();
    return database
        .read(
            session ->
                Dossiers.read(session, caller, id, null)
                    .chain(
                        dossier ->
                            of(dossier)
                                .where(
                                    "t.id = ?",
                                    Parameters.id(attachment, FilingError.ATTACHMENT_NOT_FOUND))
                                .list(session, "t", AttachmentRow.class, "t.id", 0, 1))
                    .map(
                        rows ->
                            rows.stream()
                                .findFirst()
                                .orElseThrow(
                                    () ->
                                        new Problem(
                                            404, FilingError.ATTACHMENT_NOT_FOUND, attachment)))
                    .chain(
                        row ->
                            Contents.get(session, row.content)
                                .map(packed -> Map.entry(row, packed))))
        .chain(
            found ->
                workers.unpacking(
                    found.getValue(),
                    () ->
                        new Document(
                            found.getValue().bytes(),
                            found.getKey().mediaType,
                            found.getKey().name)))
        .map(Downloads::of);
  }

  private static Query of(Dossier dossier) {
    return new Query("AttachmentRow t").where("t.submissionId = ?", dossier.submission().id);
  }

  /** The file's ending follows its content, whatever its name says. */
  private static Scan read(byte[] body, @Nullable String name) {
    var type = ScanType.of(body).orElseThrow(() -> new Refusal(FilingError.NOT_A_SCAN.at("")));
    var stem =
        Document.safeName(requireNonNullElse(name, "").replaceFirst("\\.[A-Za-z]{3,4}$", ""));
    return new Scan(
        new Document(
            body, type.mediaType, (stem.isEmpty() ? "盖章扫描件" : stem) + "." + type.extension),
        Packed.ofBytes(body));
  }

  private Uni<AttachmentRow> add(Session session, Dossier dossier, Scan scan) {
    if (!dossier.revision().disclosed) {
      throw new Problem(409, FilingError.NOT_SIGNED, dossier.revision().number);
    }
    return of(dossier)
        .where("t.revision = ?", dossier.revision().number)
        .list(session, "t", AttachmentRow.class, "t.id", 0, MOST)
        .chain(
            rows -> {
              var same =
                  rows.stream()
                      .filter(row -> row.content.equals(scan.packed().sha256()))
                      .findFirst();
              if (same.isPresent()) {
                return Uni.createFrom().item(same.get());
              }
              if (rows.size() == MOST) {
                throw new Problem(409, FilingError.TOO_MANY_ATTACHMENTS, MOST);
              }
              var row = new AttachmentRow(dossier, scan.file(), scan.packed().sha256());
              return Contents.put(session, List.of(scan.packed()))
                  .call(() -> session.persist(row))
                  .call(
                      () ->
                          journal.record(
                              session,
                              dossier.entity(),
                              results
                                  .change("attachment.added", dossier)
                                  .with("name", row.name)
                                  .with("sha256", row.content)))
                  .replaceWith(row);
            });
  }
}

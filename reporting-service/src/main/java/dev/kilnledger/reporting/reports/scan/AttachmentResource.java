package dev.kilnledger.reporting.reports.scan;

import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.reports.freezing.Downloads;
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
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Stamped scans. Only a revision that verifiers may see can have one. */
@Path("/api/v1/submissions")
@Tag(name = "Review")
public class AttachmentResource {
  private final Scans scans;
  private final Exchange exchange;

  AttachmentResource(Scans scans, Exchange exchange) {
    this.scans = scans;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/attachments")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Attach the stamped scan of a signed report",
      description = "The same file twice is kept once.")
  @FileBody("The file itself: PDF, OFD, PNG, JPEG or TIFF")
  @Success(status = 201, value = "It is kept")
  public Uni<RestResponse<Attachment>> attachScan(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @Parameter(description = "The file's name") @QueryParam("name") @Nullable String name,
      byte[] body) {
    return scans
        .attach(exchange.caller(), id, revision, name, body)
        .map(
            scan ->
                Created.at(
                    "/api/v1/submissions/" + UUID.fromString(id) + "/attachments/" + scan.id(),
                    scan));
  }

  @GET
  @Path("{id}/attachments")
  @Operation(summary = "List a submission's scans, oldest first")
  public Uni<Page<Attachment>> listAttachments(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @BeanParam Paging paging) {
    return scans.list(exchange.caller(), id, revision, paging);
  }

  @GET
  @Path("{id}/attachments/{attachment}")
  @Produces(MediaType.WILDCARD)
  @Operation(summary = "Download a scan")
  @FileAnswer("The file")
  public Uni<Response> getAttachment(
      @PathParam("id") String id, @PathParam("attachment") String attachment) {
    return scans.file(exchange.caller(), id, attachment).map(Downloads::of);
  }
}

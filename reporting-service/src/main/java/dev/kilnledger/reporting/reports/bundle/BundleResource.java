package dev.kilnledger.reporting.reports.bundle;

import dev.kilnledger.documents.Document;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.FileAnswer;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A revision's whole filing, signed. */
@Path("/api/v1/submissions")
@Tag(name = "Bundles")
public class BundleResource {
  private static final String ZIP = "application/zip";

  /** The answer opens the file at once, and needs no name for it afterwards. */
  private static final long KEPT_MILLIS = 10_000;

  private final BundleWriter bundleWriter;
  private final Vertx vertx;
  private final Exchange exchange;

  BundleResource(BundleWriter bundleWriter, Vertx vertx, Exchange exchange) {

    this.bundleWriter = bundleWriter;
    this.vertx = vertx;
    this.exchange = exchange;
  }

  @GET
  @Path("{id}/bundle")
  @Produces(MediaType.WILDCARD)
  @Operation(
      summary = "Download a revision's whole filing as a signed ZIP",
      description = "While its calculation is pending or failed the answer is 409.")
  @FileAnswer(value = "The bundle", type = ZIP)
  public Uni<Response> getBundle(
      @PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
    return bundleWriter.collect(exchange.caller(), id, revision).chain(this::download);
  }

  private Uni<Response> download(BundleWriter.Collected collected) {
    var dossier = collected.inputs().dossier();
    var name =
        Document.safeName(
            "%s_%s年度报送包_第%s版"
                .formatted(
                    dossier.revision().entityName(),
                    dossier.submission().year(),
                    dossier.revision().number()));
    var zip = new BundleZip();
    return bundleWriter
        .write(collected, zip)
        .onTermination()
        .invoke(() -> discardSoon(zip))
        .map(
            file ->
                Response.ok(file, ZIP)
                    .header("Content-Disposition", Document.contentDisposition(name + ".zip"))
                    .header("Cache-Control", "no-store")
                    .build());
  }

  private void discardSoon(BundleZip zip) {
    vertx.setTimer(
        KEPT_MILLIS,
        timer ->
            vertx.executeBlocking(
                () -> {
                  zip.discard();
                  return zip;
                },
                false));
  }
}

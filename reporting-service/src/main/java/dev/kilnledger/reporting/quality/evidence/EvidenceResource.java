package dev.kilnledger.reporting.quality.evidence;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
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
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The files that support a submission. */
@Path("/api/v1/submissions")
@Tag(name = "Evidence")
public class EvidenceResource {

  private final EvidenceService files;
  private final Exchange exchange;

  EvidenceResource(EvidenceService files, Exchange exchange) {
    this.files = files;
    this.exchange = exchange;
  }

  @POST
  @Path("{id}/evidence")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "Attach a file to the newest revision, and to those that follow it")
  @FileBody("The file itself")
  @Success(status = 201, value = "It is kept")
  public Uni<RestResponse<Evidence>> addEvidence(
      @PathParam("id") String id,
      @Parameter(
              required = true,
              description =
                  "test-report, supplier-document, meter-record, settlement, invoice, stock-ledger, calibration-certificate, licence, process-flow or other")
          @QueryParam("kind")
          @Nullable String kind,
      @Parameter(description = "The stable name of a figure or an entry; may be repeated")
          @QueryParam("figure")
          List<String> figures,
      @Parameter(description = "Of a test report: cma, cnas or both") @QueryParam("mark")
          @Nullable String mark,
      @Parameter(description = "The file's name") @QueryParam("name") @Nullable String name,
      @Parameter(description = "Printed under a picture") @QueryParam("description")
          @Nullable String description,
      byte[] body) {
    Supplier<Upload> read =
        () ->
            Upload.read(
                body,
                Parameters.choice("kind", kind, EvidenceKind.class),
                Parameters.choice("mark", mark, Mark.class),
                Parameters.text("description", description),
                requireNonNullElse(Parameters.text("name", name), ""));
    var names = figures.stream().map(String::strip).filter(figure -> !figure.isEmpty()).toList();
    return files
        .add(exchange.caller(), id, body.length, read, names)
        .map(file -> Created.at("/api/v1/submissions/" + id + "/evidence/" + file.id(), file));
  }

  @GET
  @Path("{id}/evidence")
  @Operation(summary = "List a revision's files, oldest first, marked where a value has changed")
  public Uni<Page<Evidence>> listEvidence(
      @PathParam("id") String id,
      @QueryParam("revision") @Nullable Integer revision,
      @QueryParam("kind") @Nullable String kind,
      @BeanParam Paging paging) {
    return files.list(
        exchange.caller(),
        id,
        revision,
        Parameters.choice("kind", kind, EvidenceKind.class),
        paging);
  }

  @GET
  @Path("{id}/evidence/{evidence}")
  @Operation(
      summary = "Download a file",
      description = "A verifier gets those of the revision that it may see.")
  @FileAnswer("The file")
  public Uni<Response> getEvidence(
      @PathParam("id") String id,
      @PathParam("evidence") String evidence,
      @QueryParam("revision") @Nullable Integer revision) {
    return files.download(exchange.caller(), id, revision, evidence).map(Downloads::of);
  }

  @POST
  @Path("{id}/evidence/{evidence}/figures")
  @Operation(summary = "Attach a file to further names, or confirm it for values that have changed")
  @JsonBody(LinkRequest.class)
  @BodyExample(
      name = "One month's test",
      value = "{\"figures\": [\"line[L1]/fuel[bituminous-coal]/month[3]/ncv\"]}")
  public Uni<Evidence> linkEvidence(
      @PathParam("id") String id, @PathParam("evidence") String evidence, byte[] body) {
    return files.link(exchange.caller(), id, evidence, body);
  }

  @DELETE
  @Path("{id}/evidence/{evidence}")
  @Operation(summary = "Withdraw a file; it is kept, and so is its place in a signed revision")
  public Uni<Void> withdrawEvidence(
      @PathParam("id") String id, @PathParam("evidence") String evidence) {
    return files.withdraw(exchange.caller(), id, evidence);
  }
}

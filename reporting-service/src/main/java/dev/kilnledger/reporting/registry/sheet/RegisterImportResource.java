package dev.kilnledger.reporting.registry.sheet;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.FileAnswer;
import dev.kilnledger.http.openapi.FileBody;
import dev.kilnledger.ledger.template.Template;
import dev.kilnledger.reporting.registry.register.RegisterRules;
import dev.kilnledger.reporting.reports.freezing.Downloads;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;

/** The register from one spreadsheet, which is the body: XLSX, XLS or CSV. */
@Path("/api/v1/register")
@Tag(name = "Register")
public class RegisterImportResource {

  private final RegisterImports imports;
  private final Exchange exchange;

  RegisterImportResource(RegisterImports imports, Exchange exchange) {
    this.imports = imports;
    this.exchange = exchange;
  }

  @GET
  @Path("template")
  @Operation(summary = "Download a blank register, with lists of the methods and the verifiers")
  @FileAnswer(value = "The workbook", type = Template.MEDIA_TYPE)
  public Uni<Response> getRegisterTemplate() {
    keeper();
    return imports.template().map(Downloads::of);
  }

  @POST
  @Path("previews")
  @Operation(
      summary = "Say what a spreadsheet would change in the register",
      description = "Nothing is stored.")
  @FileBody
  public Uni<RegisterImport> previewRegister(byte[] body) {
    var language = exchange.language();
    return imports.preview(keeper(), body).map(shown -> shown.in(language));
  }

  @POST
  @Path("imports")
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(
      summary = "Load plants, contacts, obligations and managers from a spreadsheet",
      description = "All or nothing. The same file again changes nothing.")
  @FileBody
  public Uni<RegisterImport> importRegister(@BeanParam Preconditions expected, byte[] body) {
    var language = exchange.language();
    return imports.load(keeper(), body, expected).map(shown -> shown.in(language));
  }

  private Caller keeper() {
    var caller = exchange.caller();
    RegisterRules.requireKeeper(caller);
    return caller;
  }
}

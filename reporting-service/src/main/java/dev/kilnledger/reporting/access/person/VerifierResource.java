package dev.kilnledger.reporting.access.person;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Those whom the register can assign to a plant. */
@Path("/api/v1/verifiers")
@Tag(name = "People")
public class VerifierResource {

  /** A verification firm, or somebody with the role of a verifier. */
  public record AssignableVerifier(
      @Schema(description = "What an obligation's verifier takes") String id,
      String name,
      @Schema(description = "Whether all of a firm's verifiers are meant") boolean firm) {}

  private final People people;
  private final Exchange exchange;

  VerifierResource(People people, Exchange exchange) {
    this.people = people;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the firms, and then the verifiers, that can be assigned")
  public Uni<Page<AssignableVerifier>> listVerifiers(@BeanParam Paging paging) {
    exchange.caller().require(Role.ADMIN, Role.AUTHORITY, Role.PLATFORM);
    return people.verifiers().map(paging::of);
  }
}

package dev.kilnledger.reporting.reports.bundle;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The public keys against which bundles are checked. */
@Path("/api/v1/signing-keys")
@Tag(name = "Bundles")
public class SigningKeyResource {
  /** The current key first. */
  public record SigningKeyList(List<SigningKeys.SigningKey> keys) {}

  private final SigningKeys keys;

  SigningKeyResource(SigningKeys keys) {
    this.keys = keys;
  }

  @GET
  @Operation(summary = "List the public keys that sign bundles, or once did")
  public SigningKeyList listSigningKeys() {
    return new SigningKeyList(keys.published());
  }
}

package dev.kilnledger.reporting.registry.profile;

import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.openapi.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A plant's industry, registry account and contact. */
@Path("/api/v1/entities")
@Tag(name = "Register")
public class ProfileResource {

  private final Profiles profiles;
  private final Exchange exchange;

  ProfileResource(Profiles profiles, Exchange exchange) {
    this.profiles = profiles;
    this.exchange = exchange;
  }

  @GET
  @Path("{creditCode}/profile")
  @Operation(summary = "Get a plant's industry, registry account and contact")
  public Uni<Profiles.StoredProfile> getProfile(@PathParam("creditCode") String creditCode) {
    return profiles.get(exchange.caller(), creditCode);
  }

  @PUT
  @Path("{creditCode}/profile")
  @Operation(summary = "Replace a plant's industry, registry account and contact")
  @JsonBody(PlantProfile.class)
  public Uni<Profiles.StoredProfile> putProfile(
      @PathParam("creditCode") String creditCode, @BeanParam Preconditions expected, byte[] body) {
    return profiles.put(exchange.caller(), creditCode, body, expected);
  }
}

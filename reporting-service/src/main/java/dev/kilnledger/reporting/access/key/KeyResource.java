package dev.kilnledger.reporting.access.key;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.http.openapi.Success;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;

/** API keys. No key can make, see or revoke one. */
@Path("/api/v1/keys")
@Tag(name = "People")
@Produces(MediaType.APPLICATION_JSON)
public class KeyResource {

  private final ApiKeys keys;
  private final Workers workers;
  private final Exchange exchange;

  KeyResource(ApiKeys keys, Workers workers, Exchange exchange) {
    this.keys = keys;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @ResponseStatus(201)
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Make a key with some of the caller's grants")
  @JsonBody(KeyRequest.class)
  @BodyExample(
      name = "For a plant's ERP",
      value =
          "{\"name\": \"ERP\", \"grants\": [{\"role\": \"preparer\", \"entity\": \"91500118MA0000001K\"}]}")
  @Success(status = 201, value = "The key, which is never shown again")
  public Uni<ApiKey> createKey(byte[] body) {
    var caller = person();
    return workers
        .read(body, KeyRequest.class, request -> request.faults(Times.today()))
        .chain(request -> keys.create(caller, request));
  }

  @GET
  @Operation(summary = "List the caller's keys, newest first; for an administrator, all")
  public Uni<Page<ApiKey>> listKeys(@BeanParam Paging paging) {
    return keys.list(person(), paging);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Revoke a key, and stop the webhooks that it made")
  public Uni<Void> revokeKey(@PathParam("id") String id) {
    return keys.revoke(person(), Parameters.id(id, AccessError.KEY_NOT_FOUND));
  }

  private Caller person() {
    var caller = Visibility.reader(exchange.caller());
    if (Credential.Kind.KEY.isHeldBy(caller)) {
      throw new Problem(403, AccessError.ACCOUNT_REQUIRED);
    }
    return caller;
  }
}

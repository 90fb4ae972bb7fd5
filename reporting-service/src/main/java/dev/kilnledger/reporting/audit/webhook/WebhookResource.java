package dev.kilnledger.reporting.audit.webhook;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Created;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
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
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A caller's subscriptions, their logs, and sending again. */
@Path("/api/v1/webhooks")
@Tag(name = "Webhooks")
@Produces(MediaType.APPLICATION_JSON)
public class WebhookResource {
  /** How many deliveries are pending again. */
  @Schema(name = "WebhookReplay")
  public record Replay(int deliveries) {}

  private final WebhookSubscriptions subscriptions;
  private final Workers workers;
  private final Exchange exchange;

  WebhookResource(WebhookSubscriptions subscriptions, Workers workers, Exchange exchange) {
    this.subscriptions = subscriptions;
    this.workers = workers;
    this.exchange = exchange;
  }

  @POST
  @Operation(summary = "Have the events within this token's reach sent to a URL")
  @JsonBody(WebhookRequest.class)
  @BodyExample(
      name = "Filings alone",
      value =
          "{\"url\": \"https://platform.example/kilnledger\", \"types\": [\"dev.kilnledger.submission.filed\"]}")
  @APIResponse(
      responseCode = "201",
      description = "The webhook, with its secret, which is never shown again",
      content = @Content(schema = @Schema(implementation = Webhook.class)))
  @APIResponse(responseCode = "409", description = "The caller has too many webhooks.")
  public Uni<RestResponse<Webhook>> createWebhook(byte[] body) {
    var caller = reader();
    return workers
        .reading(body.length, () -> RecordReader.read(Json.parse(body), WebhookRequest.class))
        .chain(reading -> subscriptions.create(caller, reading))
        .map(webhook -> Created.at("/api/v1/webhooks/" + webhook.id(), webhook))
        .invoke(answer -> answer.getHeaders().add("Cache-Control", "no-store"));
  }

  @GET
  @Operation(summary = "List the caller's webhooks; for an administrator, all")
  public Uni<Page<Webhook>> listWebhooks(@BeanParam Paging paging) {
    return subscriptions.list(reader(), paging);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a webhook")
  public Uni<Webhook> getWebhook(@PathParam("id") String id) {
    return subscriptions.get(reader(), idOf(id));
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "End a webhook, and drop its log")
  public Uni<Void> deleteWebhook(@PathParam("id") String id) {
    return subscriptions.delete(reader(), idOf(id));
  }

  @GET
  @Path("{id}/deliveries")
  @Operation(summary = "List a webhook's deliveries with their attempts, newest first")
  public Uni<Page<Delivery>> listDeliveries(
      @PathParam("id") String id,
      @Parameter(description = "pending, delivered or failed") @QueryParam("status")
          @Nullable String status,
      @BeanParam Paging paging) {
    var state = Parameters.choice("status", status, DeliveryState.class);
    return subscriptions.log(reader(), idOf(id), state, paging);
  }

  @POST
  @Path("{id}/deliveries/{event}/replay")
  @Operation(summary = "Send one event again, and resume the webhook if it was stopped")
  public Uni<Delivery> replayDelivery(
      @PathParam("id") String id, @PathParam("event") String event) {
    return subscriptions.replay(reader(), idOf(id), event);
  }

  @POST
  @Path("{id}/replay")
  @Operation(summary = "Send every failed delivery again, and resume the webhook if it was stopped")
  public Uni<Replay> replayFailedDeliveries(@PathParam("id") String id) {
    return subscriptions.replayFailed(reader(), idOf(id)).map(Replay::new);
  }

  private static UUID idOf(String typed) {
    return Parameters.id(typed, WebhookError.WEBHOOK_NOT_FOUND);
  }

  private Caller reader() {
    return Visibility.reader(exchange.caller());
  }
}

package dev.kilnledger.reporting.access.person;

import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Size;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.openapi.BodyExample;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.access.grant.GrantRequest;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** People and their grants. */
@Path("/api/v1/users")
@Tag(name = "People")
@Produces(MediaType.APPLICATION_JSON)
public class UserResource {

  /** A corrected name. */
  @Label(zh = "更正姓名", en = "A corrected name")
  public record NameRequest(@Label(zh = "姓名", en = "Name") @Size(max = 100) String name) {}

  private final People people;
  private final Workers workers;
  private final Exchange exchange;

  UserResource(People people, Workers workers, Exchange exchange) {
    this.people = people;
    this.workers = workers;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the people within reach, by name")
  public Uni<Page<User>> listUsers(
      @Parameter(description = "A part of the name or the login") @QueryParam("search")
          @Nullable String search,
      @QueryParam("creditCode") @Nullable String creditCode,
      @BeanParam Paging paging) {
    return people.list(
        giver(), Parameters.text("search", search), Entities.asked(creditCode), paging);
  }

  @POST
  @ResponseStatus(201)
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Invite a person, or give grants to a provider's user")
  @JsonBody(UserRequest.class)
  @BodyExample(
      name = "A plant's preparer",
      value =
          "{\"login\": \"tile.preparer\", \"name\": \"示例统计员\", \"grants\": [{\"role\": \"preparer\", \"entity\": \"91500118MA0000001K\"}]}")
  @APIResponse(
      responseCode = "201",
      description = "The person, with an invitation that is never shown again",
      content = @Content(schema = @Schema(implementation = User.class)))
  @APIResponse(responseCode = "409", description = "The login is taken.")
  public Uni<User> createUser(byte[] body) {
    var caller = giver();
    return workers
        .read(body, UserRequest.class, UserRequest::faults)
        .chain(request -> people.add(caller, request));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a person")
  public Uni<User> getUser(@PathParam("id") String id) {
    return people.get(giver(), known(id));
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "List the changes of a person's access, newest first")
  public Uni<Page<AccessChange>> listAccessChanges(
      @PathParam("id") String id, @BeanParam Paging paging) {
    return people.history(giver(), known(id)).map(paging::of);
  }

  @PUT
  @Path("{id}/name")
  @Operation(summary = "Correct a person's name")
  @JsonBody(NameRequest.class)
  public Uni<User> renameUser(@PathParam("id") String id, byte[] body) {
    var caller = giver();
    return workers
        .read(body, NameRequest.class, request -> Person.nameFaults(request.name(), "/name"))
        .chain(request -> people.rename(caller, known(id), request.name()));
  }

  @POST
  @Path("{id}/grants")
  @Operation(summary = "Give a grant to a person, who may be named by their login too")
  @JsonBody(GrantRequest.class)
  public Uni<User> giveGrant(@PathParam("id") String id, byte[] body) {
    var caller = giver();
    return grant(body).chain(grant -> people.give(caller, known(id), grant));
  }

  @POST
  @Path("{id}/grants/withdrawal")
  @Operation(summary = "Withdraw a grant; the person's keys and webhooks lose it too")
  @JsonBody(GrantRequest.class)
  public Uni<User> withdrawGrant(@PathParam("id") String id, byte[] body) {
    var caller = giver();
    return grant(body).chain(grant -> people.withdraw(caller, known(id), grant));
  }

  @POST
  @Path("{id}/reset")
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "End a person's password and sessions, and make a new invitation")
  public Uni<User> resetUser(@PathParam("id") String id) {
    return people.reset(giver(), known(id));
  }

  @POST
  @Path("{id}/deactivation")
  @Operation(summary = "Stop a person's sessions, keys and webhooks")
  public Uni<User> deactivateUser(@PathParam("id") String id) {
    return people.setActive(giver(), known(id), false);
  }

  @POST
  @Path("{id}/reactivation")
  @Operation(summary = "Let a person sign in again; their keys and webhooks stay stopped")
  public Uni<User> reactivateUser(@PathParam("id") String id) {
    return people.setActive(giver(), known(id), true);
  }

  private Caller giver() {
    return GrantRules.giver(exchange.caller());
  }

  private Uni<Grant> grant(byte[] body) {
    return workers
        .read(body, GrantRequest.class, request -> request.faults(""))
        .map(GrantRequest::grant);
  }

  private static String known(String id) {
    return Parameters.textOrEmpty("id", id);
  }
}

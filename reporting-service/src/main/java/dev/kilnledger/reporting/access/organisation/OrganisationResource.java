package dev.kilnledger.reporting.access.organisation;

import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Size;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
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

/** Verification firms, and groups of plants. People join one by a grant. */
@Path("/api/v1/organisations")
@Tag(name = "People")
@Produces(MediaType.APPLICATION_JSON)
public class OrganisationResource {

  /** A corrected name. */
  @Label(zh = "更正名称", en = "An organisation's new name")
  public record OrganisationName(@Label(zh = "名称", en = "Name") @Size(max = 200) String name) {}

  private final Organisations organisations;
  private final Workers workers;
  private final Exchange exchange;

  OrganisationResource(Organisations organisations, Workers workers, Exchange exchange) {
    this.organisations = organisations;
    this.workers = workers;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "List the firms and groups that the caller may know of, by name")
  public Uni<Page<OrganisationDetails>> listOrganisations(
      @Parameter(description = "Keeps this plant's groups") @QueryParam("creditCode")
          @Nullable String creditCode,
      @BeanParam Paging paging) {
    return organisations.list(
        Visibility.reader(exchange.caller()), Entities.asked(creditCode), paging);
  }

  @POST
  @ResponseStatus(201)
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Add a verification firm or a group of plants, with its first manager")
  @JsonBody(OrganisationRequest.class)
  @APIResponse(
      responseCode = "201",
      description = "The organisation",
      content = @Content(schema = @Schema(implementation = OrganisationDetails.class)))
  @APIResponse(responseCode = "409", description = "The name or the login is taken.")
  public Uni<OrganisationDetails> createOrganisation(byte[] body) {
    var caller = exchange.caller();
    caller.require(Role.ADMIN, Role.AUTHORITY);
    return workers
        .read(body, OrganisationRequest.class, OrganisationRequest::faults)
        .chain(request -> organisations.add(caller, request));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Get a firm or a group")
  public Uni<OrganisationDetails> getOrganisation(@PathParam("id") String id) {
    return organisations.get(Visibility.reader(exchange.caller()), known(id));
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "List the changes of a firm or a group, newest first")
  public Uni<Page<OrganisationChange>> listOrganisationChanges(
      @PathParam("id") String id, @BeanParam Paging paging) {
    var caller = exchange.caller();
    caller.require(Role.ADMIN, Role.MANAGER);
    return organisations.history(caller, known(id)).map(paging::of);
  }

  @PUT
  @Path("{id}/name")
  @Operation(summary = "Correct the name of a firm or a group")
  @JsonBody(OrganisationName.class)
  public Uni<OrganisationDetails> renameOrganisation(@PathParam("id") String id, byte[] body) {
    var caller = exchange.caller();
    caller.require(Role.ADMIN, Role.MANAGER);
    return workers
        .read(body, OrganisationName.class, request -> Person.nameFaults(request.name(), "/name"))
        .chain(request -> organisations.rename(caller, known(id), request.name().strip()));
  }

  @PUT
  @Path("{id}/plants/{creditCode}")
  @Operation(summary = "Put a plant into a group, whose people then have their roles there")
  public Uni<OrganisationDetails> joinGroup(
      @PathParam("id") String id, @PathParam("creditCode") String creditCode) {
    return organisations.setPlant(GrantRules.giver(exchange.caller()), known(id), creditCode, true);
  }

  @DELETE
  @Path("{id}/plants/{creditCode}")
  @Operation(summary = "Take a plant out of a group")
  public Uni<OrganisationDetails> leaveGroup(
      @PathParam("id") String id, @PathParam("creditCode") String creditCode) {
    return organisations.setPlant(
        GrantRules.giver(exchange.caller()), known(id), creditCode, false);
  }

  private static String known(String id) {
    return Parameters.textOrEmpty("id", id);
  }
}

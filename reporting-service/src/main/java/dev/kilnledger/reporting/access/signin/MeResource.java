package dev.kilnledger.reporting.access.signin;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Label;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.HeldGrant;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The caller's own account. */
@Path("/api/v1/me")
@Tag(name = "Signing in")
@Produces(MediaType.APPLICATION_JSON)
public class MeResource {

  /** The holder of a token. */
  public record Me(
      @Schema(description = "The token's subject") String id,
      String name,
      @Schema(description = "Only in a session that a password opened") @Nullable String login,
      List<HeldGrant> grants,
      @Schema(description = "The roles that the caller may give to others") List<String> gives,
      @Schema(description = "Whether the caller can make API keys") boolean makesKeys) {

    static Me of(Caller caller, @Nullable Person person, List<PlacedGrant> grants) {
      return new Me(
          caller.subject(),
          requireNonNullElse(caller.name(), caller.subject()),
          person != null && Credential.Kind.SESSION.isHeldBy(caller) ? person.login() : null,
          HeldGrant.of(grants),
          GrantRules.givenBy(grants).stream().map(Role::id).toList(),
          person != null && !person.grants().isEmpty() && !Credential.Kind.KEY.isHeldBy(caller));
    }
  }

  /** Where the caller is signed in. */
  public record OwnSession(
      UUID id,
      @Schema(description = "Its User-Agent") String browser,
      Instant createdAt,
      Instant usedAt,
      @Schema(description = "Whether this request was made in it") boolean current) {

    static OwnSession of(Credential session, Caller caller) {
      return new OwnSession(
          session.id(),
          session.label(),
          session.createdAt(),
          requireNonNullElse(session.usedAt(), session.createdAt()),
          session.claim().equals(caller.credential()));
    }
  }

  /** A new password. */
  @Label(zh = "修改密码", en = "A change of password")
  public record PasswordRequest(
      @Label(zh = "当前密码", en = "Current password") String current,
      @Label(zh = "新密码", en = "New password") String password) {}

  private final OwnAccount account;
  private final Workers workers;
  private final Exchange exchange;

  MeResource(OwnAccount account, Workers workers, Exchange exchange) {
    this.account = account;
    this.workers = workers;
    this.exchange = exchange;
  }

  @GET
  @Operation(summary = "Get the caller's name and grants")
  public Uni<Me> getMe() {
    return account.describe(exchange.caller());
  }

  @POST
  @Path("password")
  @Operation(summary = "Change the caller's password, and end their other sessions")
  @JsonBody(PasswordRequest.class)
  public Uni<Void> changePassword(byte[] body) {
    var caller = inSession();
    return workers
        .read(body, PasswordRequest.class)
        .chain(request -> account.changePassword(caller, request.current(), request.password()));
  }

  @GET
  @Path("sessions")
  @Operation(summary = "List the caller's sessions, newest first")
  public Uni<Page<OwnSession>> listSessions(@BeanParam Paging paging) {
    var caller = inSession();
    return account
        .sessions(caller)
        .map(all -> paging.of(all).map(session -> OwnSession.of(session, caller)));
  }

  @DELETE
  @Path("sessions/{id}")
  @Operation(summary = "End one of the caller's sessions")
  public Uni<Void> endSession(@PathParam("id") String id) {
    return account.endSession(inSession(), Parameters.id(id, AccessError.SESSION_NOT_FOUND));
  }

  private Caller inSession() {
    var caller = exchange.caller();
    if (!Credential.Kind.SESSION.isHeldBy(caller)) {
      throw new Problem(403, AccessError.ACCOUNT_REQUIRED);
    }
    return caller;
  }
}

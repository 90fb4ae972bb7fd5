package dev.kilnledger.reporting.access.signin;

import dev.kilnledger.binding.Label;
import dev.kilnledger.binding.Size;
import dev.kilnledger.http.Exchange;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jspecify.annotations.Nullable;

/** Invitations. Their secrets travel in bodies, which no log keeps. */
@Path("/api/v1/invitations")
@Tag(name = "Signing in")
public class InvitationResource {

  /** An invitation to look at. */
  @Label(zh = "邀请", en = "An invitation")
  public record InspectionRequest(@Label(zh = "邀请码", en = "Invitation") String invitation) {}

  /** An invitation, and the password that its person chooses. */
  @Label(zh = "接受邀请", en = "Accepting an invitation")
  public record AcceptanceRequest(
      @Label(zh = "邀请码", en = "Invitation") String invitation,
      @Label(zh = "密码", en = "Password") String password,
      @Label(zh = "登录名（仅首位管理员）", en = "Login, for the first administrator alone")
          @Nullable String login,
      @Label(zh = "姓名（仅首位管理员）", en = "Name, for the first administrator alone") @Size(max = 100)
          @Nullable String name) {}

  /** Whom an invitation is for. The first administrator's names nobody. */
  public record Invitee(@Nullable String login, @Nullable String name) {}

  /** The secret that makes the first administrator. */
  public record FirstInvitation(String invitation) {}

  private final Invitations invitations;
  private final Workers workers;
  private final Browser browser;
  private final Exchange exchange;

  InvitationResource(Invitations invitations, Workers workers, Browser browser, Exchange exchange) {
    this.invitations = invitations;
    this.workers = workers;
    this.browser = browser;
    this.exchange = exchange;
  }

  @POST
  @Path("inspection")
  @Operation(summary = "See whom an invitation is for, without using it")
  @JsonBody(InspectionRequest.class)
  public Uni<Invitee> inspectInvitation(byte[] body) {
    return workers
        .read(body, InspectionRequest.class)
        .chain(request -> invitations.invited(request.invitation()))
        .map(found -> found.map(person -> new Invitee(person.login(), person.name())))
        .map(invitee -> invitee.orElse(new Invitee(null, null)));
  }

  @POST
  @Path("acceptance")
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Choose a password with an invitation, which works once, and sign in")
  @JsonBody(AcceptanceRequest.class)
  public Uni<SignedIn> acceptInvitation(byte[] body) {
    browser.requireOwnSite();
    var label = browser.label();
    return workers
        .read(body, AcceptanceRequest.class)
        .chain(request -> invitations.accept(request, label))
        .invoke(browser::keep)
        .map(SignIns.Opened::answer);
  }

  @POST
  @Path("first")
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Make the invitation of the first administrator; 409 once there is one")
  public Uni<FirstInvitation> inviteFirstAdministrator() {
    var caller = exchange.caller();
    caller.require(Role.ADMIN);
    return invitations
        .first(caller.subject())
        .map(Problem.ifAbsent(409, AccessError.ADMINISTRATOR_EXISTS))
        .map(FirstInvitation::new);
  }
}

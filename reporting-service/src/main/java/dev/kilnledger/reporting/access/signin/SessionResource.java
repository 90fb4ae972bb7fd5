package dev.kilnledger.reporting.access.signin;

import dev.kilnledger.binding.Label;
import dev.kilnledger.http.openapi.JsonBody;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseHeader;

/** Signing in and out. These routes take no token. */
@Path("/api/v1/sessions")
@Tag(name = "Signing in")
@Produces(MediaType.APPLICATION_JSON)
public class SessionResource {

  /** What a person signs in with. */
  @Label(zh = "登录", en = "Signing in")
  public record SignInRequest(
      @Label(zh = "登录名", en = "Login") String login,
      @Label(zh = "密码", en = "Password") String password) {}

  private final SignIns signIns;
  private final Workers workers;
  private final Browser browser;

  SessionResource(SignIns signIns, Workers workers, Browser browser) {
    this.signIns = signIns;
    this.workers = workers;
    this.browser = browser;
  }

  @POST
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(summary = "Sign in: gives an access token, and the cookie that renews it")
  @JsonBody(SignInRequest.class)
  public Uni<SignedIn> signIn(byte[] body) {
    browser.requireOwnSite();
    return workers
        .read(body, SignInRequest.class)
        .chain(
            request -> {
              var login = Person.login(request.login());
              return signIns.signIn(
                  login, request.password(), browser.mark(login), browser.label());
            })
        .invoke(browser::keep)
        .map(SignIns.Opened::answer);
  }

  @POST
  @Path("renewal")
  @ResponseHeader(name = "Cache-Control", value = "no-store")
  @Operation(
      summary = "Get a new access token, with the session's cookie and any X-Requested-With header")
  public Uni<SignedIn> renewSession() {
    return signIns.renew(browser.session());
  }

  @POST
  @Path("end")
  @Operation(summary = "Sign out, with the session's cookie and any X-Requested-With header")
  public Uni<Void> signOut() {
    return signIns.signOut(browser.session()).invoke(browser::forgetSession);
  }
}

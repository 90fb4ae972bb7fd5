package dev.kilnledger.reporting.access.credential;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.SuiteTokens;
import dev.kilnledger.reporting.access.AccessError;
import io.quarkus.runtime.Startup;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.util.KeyUtils;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Signs the tokens of sessions and keys with the suite's own key. */
@Startup
@Singleton
public final class AccessTokens {

  private final @Nullable PrivateKey key;

  AccessTokens(@ConfigProperty(name = "kilnledger.accounts.key-file") Optional<Path> file) {
    this.key = file.map(AccessTokens::read).orElse(null);
  }

  private static PrivateKey read(Path file) {
    try {
      var text = Files.readString(file).strip();
      return requireNonNull(
          text.startsWith("{")
              ? PublicJsonWebKey.Factory.newPublicJwk(text).getPrivateKey()
              : KeyUtils.decodePrivateKey(text),
          "kilnledger.accounts.key-file holds only a public key");
    } catch (IOException | JoseException | GeneralSecurityException e) {
      throw new IllegalStateException(
          "kilnledger.accounts.key-file must be an RSA private key, as JWK or PKCS#8: " + file, e);
    }
  }

  public boolean areOn() {
    return key != null;
  }

  /** Ends the request with 409 where there is no key to sign with. */
  public void requireOn() {
    if (!areOn()) {
      throw new Problem(409, AccessError.ACCOUNTS_OFF);
    }
  }

  /** It names the roles alone. Where they apply is looked up, so that a change counts at once. */
  public String sign(Credential credential, String name, List<Grant> grants, Instant expires) {
    requireOn();
    return Jwt.issuer(SuiteTokens.ISSUER)
        .audience(SuiteTokens.AUDIENCE)
        .subject(requireNonNull(credential.person()))
        .groups(grants.stream().map(grant -> grant.role().id()).collect(Collectors.toSet()))
        .claim("name", name)
        .claim(Caller.CREDENTIAL_CLAIM, credential.claim())
        .expiresAt(expires)
        .sign(requireNonNull(key));
  }
}

package dev.kilnledger.http.server;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.HttpCode;
import dev.kilnledger.http.Problem;
import io.quarkus.runtime.Startup;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.lang.JoseException;

/** Verifies bearer tokens: signature, issuer, audience and time. */
@Startup
@Singleton
final class Tokens {
  private static final Logger LOG = Logger.getLogger(Tokens.class);

  /** A signature costs more than most requests do. A withdrawn key is honoured this much longer. */
  private static final Duration REMEMBERED = Duration.ofSeconds(30);

  private record Verified(Caller caller, Instant expires) {}

  private final Cache<String, Verified> verified =
      Caffeine.newBuilder().maximumSize(2_000).expireAfterWrite(REMEMBERED).build();
  private final JWTParser parser;
  private final Vertx vertx;
  private final ClaimNames names;

  Tokens(JWTParser parser, Vertx vertx, Config config) {
    this.parser = parser;
    this.vertx = vertx;
    this.names =
        new ClaimNames(
            config.getValue("kilnledger.token.roles-claim", String.class),
            config.getValue("kilnledger.token.entities-claim", String.class),
            config.getValue("kilnledger.token.region-claim", String.class));
    // SmallRye leaves out the check of whatever is not set.
    for (var name : List.of("publickey.location", "issuer", "audiences")) {
      var setting = "mp.jwt.verify." + name;
      if (config.getOptionalValue(setting, String.class).orElse("NONE").equals("NONE")) {
        throw new IllegalStateException(setting + " must be set");
      }
    }
  }

  Future<Caller> verify(String token) {
    var known = verified.getIfPresent(token);
    if (known != null && known.expires().isAfter(Instant.now())) {
      return Future.succeededFuture(known.caller());
    }
    // Off the event loop, since an unknown key id makes SmallRye fetch the provider's keys.
    return vertx.executeBlocking(() -> parse(token), false);
  }

  private Caller parse(String token) {
    try {
      var jwt = parser.parse(token);
      if (jwt.getSubject() == null || jwt.getSubject().isBlank()) {
        throw new ParseException("no subject");
      }
      var payload = token.substring(token.indexOf('.') + 1, token.lastIndexOf('.'));
      var claims = new String(Base64.getUrlDecoder().decode(payload), StandardCharsets.UTF_8);
      var caller = names.caller(jwt.getSubject(), JsonUtil.parseJson(claims));
      verified.put(token, new Verified(caller, Instant.ofEpochSecond(jwt.getExpirationTime())));
      return caller;
    } catch (ParseException | JoseException | IllegalArgumentException e) {
      // Not the exception itself: its message repeats the token.
      LOG.debugf("A token was refused: %s", e.getClass().getSimpleName());
      var expired = e.getCause() instanceof InvalidJwtException cause && cause.hasExpired();
      throw new Problem(401, expired ? HttpCode.TOKEN_EXPIRED : HttpCode.TOKEN_INVALID)
          .header("WWW-Authenticate", "Bearer error=\"invalid_token\"");
    }
  }
}

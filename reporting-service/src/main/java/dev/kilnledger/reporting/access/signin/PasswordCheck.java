package dev.kilnledger.reporting.access.signin;

import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.Passwords;
import dev.kilnledger.reporting.access.credential.Secrets;
import dev.kilnledger.reporting.platform.store.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Tries a password, at the pace that its login allows. */
@Singleton
final class PasswordCheck {

  private final Database database;
  private final Passwords passwords;
  private final Vertx vertx;

  PasswordCheck(Database database, Passwords passwords, Vertx vertx) {
    this.database = database;
    this.passwords = passwords;
    this.vertx = vertx;
  }

  /**
   * Those who have signed in before take turns apart from strangers, who so cannot crowd them out.
   * A login that does not exist takes the same steps as one that does.
   */
  Uni<Boolean> passes(String login, boolean familiar, String password, @Nullable String hash) {
    var key = Secrets.fingerprint(familiar + ":" + login);
    return database
        .upkeep(() -> takeTurn(key))
        .call(this::pause)
        .chain(() -> passwords.matches(password, hash, familiar))
        .call(right -> Unis.when(right, () -> database.upkeep(() -> GuessStore.clear(key))));
  }

  private static Uni<Duration> takeTurn(String key) {
    return GuessStore.lock(key)
        .map(before -> before.untilLast().plus(GuessPace.gapAfter(before.count())))
        .map(wait -> wait.isNegative() ? Duration.ZERO : wait)
        .invoke(
            wait -> {
              if (wait.compareTo(GuessPace.LONGEST_WAIT) > 0) {
                throw new Problem(429, AccessError.SIGN_IN_SLOWED).retryAfter(wait.toSeconds());
              }
            })
        .call(wait -> GuessStore.count(key, wait));
  }

  private Uni<Void> pause(Duration wait) {
    return wait.toMillis() == 0
        ? Uni.createFrom().voidItem()
        : Uni.createFrom()
            .emitter(over -> vertx.setTimer(wait.toMillis(), id -> over.complete(null)));
  }
}

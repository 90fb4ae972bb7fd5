package dev.kilnledger.reporting.access.signin;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.AccessTokens;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.credential.Secrets;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Opens, renews and ends sessions. */
@Singleton
final class SignIns {

  /** A new session, with the values and the life of its cookies. */
  record Opened(SignedIn answer, String secret, Duration life, String mark) {}

  private final Database database;
  private final PersonChanges changes;
  private final PasswordCheck check;
  private final AccessTokens tokens;
  private final Duration tokenLife;
  private final Duration idle;
  private final Duration life;

  SignIns(
      Database database,
      PersonChanges changes,
      PasswordCheck check,
      AccessTokens tokens,
      @ConfigProperty(name = "kilnledger.accounts.token-life") Duration tokenLife,
      @ConfigProperty(name = "kilnledger.accounts.session-idle") Duration idle,
      @ConfigProperty(name = "kilnledger.accounts.session-life") Duration life) {
    this.database = database;
    this.changes = changes;
    this.check = check;
    this.tokens = tokens;
    this.tokenLife = tokenLife;
    this.idle = idle;
    this.life = life;
  }

  Uni<Opened> signIn(String login, String password, String mark, String browser) {
    return database
        .read(() -> PersonStore.withLogin(login))
        .map(found -> found.filter(Person::active).map(Person::passwordHash))
        .chain(hash -> proven(login, password, mark, hash.orElse(null)))
        .chain(hash -> database.change(() -> openIfUnchanged(login, hash, browser)));
  }

  /** Within a change, for a person who has a password. */
  Uni<Opened> open(Person person, String browser) {
    var secret = Secrets.create();
    var session =
        Credential.begin(
            Credential.Kind.SESSION, person.id(), browser, List.of(), endOf(Times.now()));
    var mark = markOf(requireNonNull(person.passwordHash()));
    return CredentialStore.add(session, secret, person.id())
        .map(added -> new Opened(answer(session, person), secret, life, mark));
  }

  Uni<SignedIn> renew(String secret) {
    return database.upkeep(
        () ->
            CredentialStore.opened(Credential.Kind.SESSION, secret)
                .map(found -> found.orElseThrow(SignIns::ended))
                .call(session -> CredentialStore.prolong(session.id(), endOf(session.createdAt())))
                .chain(session -> holder(session).map(person -> answer(session, person))));
  }

  Uni<Void> signOut(String secret) {
    return database
        .read(() -> CredentialStore.opened(Credential.Kind.SESSION, secret))
        .map(found -> found.map(Credential::id))
        .call(found -> Unis.ifPresent(found, id -> changes.change(() -> CredentialStore.end(id))))
        .replaceWithVoid();
  }

  @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> dropSpent() {
    return database
        .upkeep(() -> CredentialStore.dropSpent().call(GuessStore::dropOld))
        .replaceWithVoid();
  }

  private Uni<String> proven(String login, String password, String mark, @Nullable String hash) {
    boolean familiar =
        hash != null && Secrets.fingerprint(mark).equals(Secrets.fingerprint(markOf(hash)));
    return check
        .passes(login, familiar, password, hash)
        .map(right -> Optional.ofNullable(right ? hash : null).orElseThrow(SignIns::failed));
  }

  /** A reset or a deactivation may have come while the password was being tried. */
  private Uni<Opened> openIfUnchanged(String login, String hash, String browser) {
    return PersonStore.holdLogin(login)
        .map(found -> found.filter(person -> person.active() && hash.equals(person.passwordHash())))
        .chain(found -> open(found.orElseThrow(SignIns::failed), browser));
  }

  private static Uni<Person> holder(Credential session) {
    return PersonStore.find(requireNonNull(session.person()))
        .map(found -> found.filter(Person::active).orElseThrow(SignIns::ended));
  }

  private SignedIn answer(Credential session, Person person) {
    var token = tokens.sign(session, person.name(), person.held(), Times.now().plus(tokenLife));
    return new SignedIn(token, tokenLife.toSeconds(), requireNonNull(person.login()));
  }

  private Instant endOf(Instant begun) {
    var whenIdle = Times.now().plus(idle);
    return whenIdle.isBefore(begun.plus(life)) ? whenIdle : begun.plus(life);
  }

  /** The hash's salt is random and never leaves here, so this tells nothing of the password. */
  private static String markOf(String passwordHash) {
    return Secrets.fingerprint("familiar:" + passwordHash);
  }

  private static Problem failed() {
    return new Problem(401, AccessError.SIGN_IN_FAILED);
  }

  private static Problem ended() {
    return new Problem(401, AccessError.SESSION_ENDED);
  }
}

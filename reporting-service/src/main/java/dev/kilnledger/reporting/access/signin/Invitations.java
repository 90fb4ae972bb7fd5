package dev.kilnledger.reporting.access.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.AccessTokens;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.credential.Passwords;
import dev.kilnledger.reporting.access.person.AccessChange;
import dev.kilnledger.reporting.access.person.AccessLogStore;
import dev.kilnledger.reporting.access.person.Person;
import dev.kilnledger.reporting.access.person.PersonChanges;
import dev.kilnledger.reporting.access.person.PersonStore;
import dev.kilnledger.reporting.access.signin.InvitationResource.AcceptanceRequest;
import dev.kilnledger.reporting.platform.store.Database;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns an invitation into an account with a password. */
@Singleton
final class Invitations {

  private static final Logger LOG = Logger.getLogger(Invitations.class);

  private final Database database;
  private final PersonChanges changes;
  private final Passwords passwords;
  private final SignIns signIns;
  private volatile boolean linkIsDue;

  Invitations(
      Database database,
      PersonChanges changes,
      Passwords passwords,
      SignIns signIns,
      AccessTokens tokens,
      @ConfigProperty(name = "kilnledger.accounts.log-first-link") boolean logFirstLink) {
    this.database = database;
    this.changes = changes;
    this.passwords = passwords;
    this.signIns = signIns;
    this.linkIsDue = logFirstLink && tokens.areOn();
  }

  /** Empty once somebody can sign in as an administrator. */
  Uni<Optional<String>> first(String actor) {
    return changes.change(
        () ->
            PersonStore.hasAdministrator()
                .chain(exists -> exists ? Uni.createFrom().nullItem() : changes.invite(actor, null))
                .map(Optional::ofNullable));
  }

  /** Once in a process's life, as soon as the database answers. */
  @Scheduled(every = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> logFirstLink() {
    if (!linkIsDue) {
      return Uni.createFrom().voidItem();
    }
    return first("")
        .invoke(() -> linkIsDue = false)
        .invoke(secret -> secret.ifPresent(Invitations::log))
        .replaceWithVoid();
  }

  private static void log(String secret) {
    LOG.warnf(
        "There is no administrator yet. To become one, open the console at /#/invitation/%s",
        secret);
  }

  /** Whom it is for; empty for the first administrator, who has no account yet. */
  Uni<Optional<Person>> invited(String secret) {
    return database.read(() -> open(secret).chain(Invitations::personOf));
  }

  Uni<SignIns.Opened> accept(AcceptanceRequest request, String browser) {
    return invited(request.invitation())
        .invoke(person -> refuseFaults(request, person.orElse(null)))
        .chain(() -> passwords.hash(request.password()))
        .chain(hash -> changes.change(() -> redeem(request, hash, browser)));
  }

  private Uni<SignIns.Opened> redeem(AcceptanceRequest request, String hash, String browser) {
    return open(request.invitation())
        .call(invitation -> CredentialStore.end(invitation.id()))
        .chain(Invitations::personOf)
        .chain(
            found ->
                found.isPresent() ? Uni.createFrom().item(found.get()) : addAdministrator(request))
        .map(Person::id)
        .call(id -> PersonStore.setPassword(id, hash))
        .call(id -> AccessLogStore.add(id, id, AccessChange.Kind.ACCEPTED, null))
        .chain(PersonStore::find)
        .chain(person -> signIns.open(person.orElseThrow(), browser));
  }

  private Uni<Person> addAdministrator(AcceptanceRequest request) {
    var id = UUID.randomUUID().toString();
    var login = Person.login(requireNonNull(request.login()));
    var name = requireNonNull(request.name());
    return CredentialStore.endFirstInvitations()
        .chain(() -> changes.add(id, id, login, name, List.of(Grant.of(Role.ADMIN))));
  }

  private Uni<Credential> open(String secret) {
    return CredentialStore.opened(Credential.Kind.INVITATION, secret)
        .map(Problem.ifAbsent(404, AccessError.INVITATION_INVALID));
  }

  private static Uni<Optional<Person>> personOf(Credential invitation) {
    var id = invitation.person();
    if (id != null) {
      return PersonStore.find(id);
    }
    return PersonStore.hasAdministrator()
        .invoke(exists -> Problem.unless(!exists, 404, AccessError.INVITATION_INVALID))
        .replaceWith(Optional.empty());
  }

  private static void refuseFaults(AcceptanceRequest request, @Nullable Person person) {
    var faults = new ArrayList<Fault>();
    var login = person == null ? request.login() : person.login();
    if (person == null) {
      faults.addAll(Person.loginFaults(login, "/login"));
      faults.addAll(Person.nameFaults(request.name(), "/name"));
    }
    faults.addAll(
        Passwords.faults(
            request.password(), Person.login(requireNonNullElse(login, "")), "/password"));
    Refusal.ifAny(faults);
  }
}

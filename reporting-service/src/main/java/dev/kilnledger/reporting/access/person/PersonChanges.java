package dev.kilnledger.reporting.access.person;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.server.CallerLookup;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.AccessError;
import dev.kilnledger.reporting.access.credential.AccessTokens;
import dev.kilnledger.reporting.access.credential.Credential;
import dev.kilnledger.reporting.access.credential.CredentialStore;
import dev.kilnledger.reporting.access.credential.Secrets;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** The steps that change people, each with its record. The caller's right is checked before. */
@Singleton
public final class PersonChanges {

  private final Database database;
  private final CallerLookup callers;
  private final AccessTokens tokens;
  private final Instance<AccessFollower> followers;
  private final Duration invitationLife;

  PersonChanges(
      Database database,
      CallerLookup callers,
      AccessTokens tokens,
      Instance<AccessFollower> followers,
      @ConfigProperty(name = "kilnledger.accounts.invitation-life") Duration invitationLife) {
    this.database = database;
    this.callers = callers;
    this.tokens = tokens;
    this.followers = followers;
    this.invitationLife = invitationLife;
  }

  /** The transaction for the steps below. There is one at a time. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return database.change(() -> PersonStore.lock().chain(work::get)).invoke(callers::forgetAll);
  }

  /** With a login, an account. Fails with 409 where that or the id is taken. */
  public Uni<Person> add(
      String actor, String id, @Nullable String login, String name, List<Grant> grants) {
    var taken = requireNonNullElse(login, id);
    return PersonStore.add(id, login, name, actor)
        .invoke(added -> Problem.unless(added, 409, AccessError.LOGIN_TAKEN, taken))
        .call(() -> AccessLogStore.add(id, actor, AccessChange.Kind.INVITED, null))
        .chain(() -> reload(id))
        .call(person -> Database.each(grants, grant -> give(actor, person, grant)))
        .chain(() -> reload(id));
  }

  /** Gives the invitation's secret. Without a person, it makes the first administrator. */
  public Uni<String> invite(String actor, @Nullable String person) {
    tokens.requireOn();
    var secret = Secrets.create();
    var expires = Times.now().plus(invitationLife);
    var invitation = Credential.begin(Credential.Kind.INVITATION, person, "", List.of(), expires);
    return CredentialStore.add(invitation, secret, actor).replaceWith(secret);
  }

  /** Adds an account, and gives the secret of its invitation. */
  public Uni<String> invite(String actor, String login, String name, List<Grant> grants) {
    return add(actor, UUID.randomUUID().toString(), login, name, grants)
        .chain(person -> invite(actor, person.id()));
  }

  /** Says whether it was new. */
  public Uni<Boolean> give(String actor, Person person, Grant grant) {
    return GrantStore.add(person.id(), grant)
        .call(added -> Unis.when(added, () -> record(actor, person, grant, true)));
  }

  Uni<Boolean> withdraw(String actor, Person person, Grant grant) {
    return narrowing(
        List.of(person.id()),
        GrantStore.remove(person.id(), grant)
            .call(removed -> Unis.when(removed, () -> record(actor, person, grant, false))));
  }

  /** Takes a step by which these people may lose grants, and then tells the followers of each. */
  public <T> Uni<T> narrowing(List<String> people, Uni<T> step) {
    return Database.each(
            people, person -> GrantStore.inForce(person).map(held -> Map.entry(person, held)))
        .chain(all -> step.call(() -> Database.each(all, this::tellLost)));
  }

  private Uni<List<Void>> tellLost(Map.Entry<String, List<Grant>> before) {
    var person = before.getKey();
    return GrantStore.inForce(person)
        .chain(
            kept ->
                Database.each(
                    before.getValue().stream().filter(grant -> !kept.contains(grant)).toList(),
                    lost -> tellLost(person, lost, kept)));
  }

  /** Their invitations end too: they have seen those secrets, and could come back in by one. */
  private Uni<Void> tellLost(String person, Grant lost, List<Grant> kept) {
    boolean invited = GrantRules.givesAny(lost.role());
    return Unis.when(invited, () -> CredentialStore.endInvitationsBy(person, lost))
        .chain(() -> tell(follower -> follower.withdrawn(person, lost, kept)));
  }

  /** Stops what goes on working for a person, or for one of their keys. */
  public Uni<Void> stopFollowers(String person, @Nullable String keyClaim) {
    return tell(follower -> follower.stopped(person, keyClaim));
  }

  static Uni<Person> reload(String id) {
    return PersonStore.find(id).map(Optional::orElseThrow);
  }

  /** A grant at one entity goes into that entity's audit chain too, once it is in the register. */
  private Uni<?> record(String actor, Person person, Grant grant, boolean given) {
    var kind = given ? AccessChange.Kind.GRANTED : AccessChange.Kind.WITHDRAWN;
    var change =
        Change.undisclosed(given ? "access.granted" : "access.withdrawn", actor, null)
            .with("person", person.id())
            .with("name", person.name())
            .with("role", grant.role().id());
    return AccessLogStore.addGrant(person.id(), actor, kind, grant)
        .chain(() -> Unis.ifPresent(Optional.ofNullable(grant.entity()), EntityStore::lock))
        .map(locked -> locked.flatMap(registered -> registered))
        .call(found -> Unis.ifPresent(found, entity -> Journal.record(entity, change)));
  }

  private Uni<Void> tell(Function<AccessFollower, Uni<Void>> news) {
    return Database.each(followers.stream().toList(), news).replaceWithVoid();
  }
}

package dev.kilnledger.reporting.access.credential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.StoreTest;
import dev.kilnledger.reporting.platform.store.TestDatabase;
import dev.kilnledger.reporting.platform.store.Times;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@StoreTest
class CredentialStoreTest {
  private final TestDatabase database;
  private final String plant;

  CredentialStoreTest(TestDatabase database) {
    this.database = database;
    plant = database.plant(null);
  }

  @Test
  void aSecretOpensOnlyItsOwnKindUntilItEndsOrExpires() {
    var person = database.person("王芳");
    var session = add(Credential.Kind.SESSION, person, person, Duration.ofHours(1));
    var expired = add(Credential.Kind.SESSION, person, person, Duration.ofSeconds(-1));
    assertThat(opened(Credential.Kind.SESSION, session)).contains(session);
    assertThat(opened(Credential.Kind.INVITATION, session)).isEmpty();
    assertThat(opened(Credential.Kind.SESSION, expired)).isEmpty();

    assertThat(database.run(() -> CredentialStore.end(session.id()))).isTrue();
    assertThat(database.run(() -> CredentialStore.end(session.id()))).isFalse();
    assertThat(opened(Credential.Kind.SESSION, session)).isEmpty();
  }

  @Test
  void aNewPasswordEndsEverySignInButItsOwnAndLeavesTheKeys() {
    var person = database.person("王芳");
    var own = add(Credential.Kind.SESSION, person, person, Duration.ofHours(1));
    var others =
        Stream.of(Credential.Kind.SESSION, Credential.Kind.INVITATION, Credential.Kind.KEY)
            .map(kind -> add(kind, person, person, Duration.ofHours(1)))
            .toList();
    database.run(() -> CredentialStore.endSignIns(person, own.claim()));

    assertThat(isLive(own)).isTrue();
    assertThat(others).map(this::isLive).containsExactly(false, false, true);
  }

  @Test
  void aLostGrantEndsTheInvitationsThatItsHolderMadeAtItsPlace() {
    var manager = database.person("李强");
    var invitations =
        Stream.of(plant, database.plant(null))
            .map(place -> database.person("新人", Grant.at(Role.PREPARER, place)))
            .map(invited -> add(Credential.Kind.INVITATION, invited, manager, Duration.ofHours(1)))
            .toList();

    database.run(() -> CredentialStore.endInvitationsBy(manager, Grant.at(Role.MANAGER, plant)));
    assertThat(invitations).map(this::isLive).containsExactly(false, true);
    database.run(
        () -> CredentialStore.endInvitationsBy(manager, Grant.in(Role.AUTHORITY, "500000")));
    assertThat(invitations).map(this::isLive).containsExactly(false, false);
  }

  private Credential add(Credential.Kind kind, String person, String issuer, Duration life) {
    var credential = Credential.begin(kind, person, "", List.of(), Times.now().plus(life));
    database.run(() -> CredentialStore.add(credential, "secret " + credential.id(), issuer));
    return credential;
  }

  private Optional<Credential> opened(Credential.Kind kind, Credential credential) {
    return database.run(() -> CredentialStore.opened(kind, "secret " + credential.id()));
  }

  private boolean isLive(Credential credential) {
    return database.run(() -> CredentialStore.claimed(credential.claim())).isPresent();
  }
}

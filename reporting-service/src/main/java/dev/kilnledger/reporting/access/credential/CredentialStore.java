package dev.kilnledger.reporting.access.credential;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.kilnledger.http.Grant;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Codec;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Invitations, sessions and keys. */
public final class CredentialStore {

  private static final TypeReference<List<Grant>> GRANTS = new TypeReference<>() {};
  private static final Pattern CLAIM =
      Pattern.compile("\\w+:(\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})");
  private static final String SELECT =
      """
      select id, kind, person_id, label, grants, created_at, used_at, expires_at, ended_at
      from credential\s""";
  private static final String END =
      "update credential set ended_at = now() where ended_at is null ";

  private CredentialStore() {}

  /** A key has no secret here: it is a signed token. */
  public static Uni<Integer> add(Credential credential, @Nullable String secret, String issuedBy) {
    return Sql.update(
        """
        insert into credential
          (id, kind, person_id, label, grants, created_at, expires_at, secret_hash, issued_by)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9)""",
        credential.id(),
        credential.kind().name(),
        credential.person(),
        credential.label(),
        Codec.write(credential.grants()),
        credential.createdAt(),
        credential.expiresAt(),
        secret == null ? null : Secrets.fingerprint(secret),
        issuedBy);
  }

  public static Uni<Optional<Credential>> find(UUID id) {
    return list("where id = $1", id).map(found -> found.stream().findFirst());
  }

  /** The one that a token names, unless it has ended. */
  public static Uni<Optional<Credential>> claimed(String claim) {
    var match = CLAIM.matcher(claim);
    return match.matches()
        ? find(UUID.fromString(match.group(1))).map(found -> found.filter(Credential::isLive))
        : Uni.createFrom().item(Optional.empty());
  }

  /** The one that a secret opens, unless it has ended. */
  public static Uni<Optional<Credential>> opened(Credential.Kind kind, String secret) {
    return list("where kind = $1 and secret_hash = $2", kind.name(), Secrets.fingerprint(secret))
        .map(found -> found.stream().filter(Credential::isLive).findFirst());
  }

  /** Newest first, and everybody's where the person is null. */
  public static Uni<List<Credential>> of(@Nullable String person, Credential.Kind kind) {
    return person == null
        ? list("where kind = $1 order by created_at desc", kind.name())
        : list("where kind = $1 and person_id = $2 order by created_at desc", kind.name(), person);
  }

  public static Uni<Integer> noteUse(UUID id) {
    return Sql.update("update credential set used_at = now() where id = $1", id);
  }

  public static Uni<Integer> prolong(UUID id, Instant expiresAt) {
    return Sql.update(
        "update credential set used_at = now(), expires_at = $2 where id = $1", id, expiresAt);
  }

  /** Says whether it had not ended before. */
  public static Uni<Boolean> end(UUID id) {
    return Sql.updateOne(END + "and id = $1", id);
  }

  /** Whatever a password or an invitation has opened or may open, except the one so claimed. */
  public static Uni<Integer> endSignIns(String person, String keptClaim) {
    return Sql.update(
        END + "and person_id = $1 and kind <> 'KEY' and lower(kind) || ':' || id <> $2",
        person,
        keptClaim);
  }

  /** With the unused invitations that the person made, since they have seen those secrets. */
  public static Uni<Integer> endAll(String person) {
    return Sql.update(END + "and (person_id = $1 or issued_by = $1)", person);
  }

  /** The unused ones that somebody made for others at a grant's place; anywhere if that is wide. */
  public static Uni<Integer> endInvitationsBy(String person, Grant grant) {
    return Sql.update(
        END
            + """
            and kind = 'INVITATION' and issued_by = $1 and ($2 or exists (select 1 from person_grant g
              where g.person_id = credential.person_id and $3 in (g.entity, g.organisation)))""",
        person,
        grant.entity() == null && grant.organisation() == null,
        grant.place());
  }

  public static Uni<Integer> endFirstInvitations() {
    return Sql.update(END + "and person_id is null");
  }

  /** Keys stay, as a record of what there was. */
  public static Uni<Integer> dropSpent() {
    return Sql.update("delete from credential where kind <> 'KEY' and expires_at < now()");
  }

  private static Uni<List<Credential>> list(String condition, Object... values) {
    return Sql.select(SELECT + condition, values).list(CredentialStore::read);
  }

  private static Credential read(Object[] row) {
    return new Credential(
        (UUID) row[0],
        Credential.Kind.valueOf((String) row[1]),
        (String) row[2],
        (String) row[3],
        Codec.read((String) row[4], GRANTS),
        (Instant) row[5],
        (Instant) row[6],
        (Instant) row[7],
        (Instant) row[8]);
  }
}

package dev.kilnledger.reporting.access.person;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Regions;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The people. */
public final class PersonStore {

  private static final String SELECT =
      """
      select id, login, name, password_hash, active, claimed_roles, invited_by, created_at,
             count(*) over ()
      from person p\s""";

  /** What {@link PersonRules#sees} says, for a list. */
  private static final String SEEN =
      """
      where ($1 or p.invited_by = $2 or exists (
              select 1 from person_grant g left join entity e on e.credit_code = g.entity
              where g.person_id = p.id
                and (g.entity = any($3) or coalesce(g.region, e.region) like any($4)
            or g.organisation = any($8)
                     or ($5 and g.role = 'VERIFIER' and g.entity is null and g.region is null))))
        and (strpos(lower(p.name), $6) > 0 or strpos(p.login, $6) > 0 or lower(p.id) = $6)
        and ($7 = '' or exists (select 1 from person_grant g where g.person_id = p.id and g.entity = $7))
      order by p.active desc, p.name, p.id offset $9 limit $10""";

  private PersonStore() {}

  /** The first step of every change of people, and before any entity's lock. */
  public static Uni<Void> lock() {
    return Sql.lock("people");
  }

  public static Uni<Optional<Person>> find(String id) {
    return first("where id = $1", id);
  }

  public static Uni<Optional<Person>> withLogin(String login) {
    return first("where login = $1", login);
  }

  /** Keeps a reset or a deactivation of this login waiting until the transaction ends. */
  public static Uni<Optional<Person>> holdLogin(String login) {
    return Sql.rows("select 1 from person where login = $1 for share", login)
        .chain(() -> withLogin(login));
  }

  public static Uni<List<Person>> withLogins(Collection<String> logins) {
    return Sql.rows(SELECT + "where login = any($1)", logins).chain(PersonStore::withGrants);
  }

  static Uni<Page<Person>> seenBy(
      Caller caller, @Nullable String search, @Nullable String entity, Paging paging) {
    var overseeing =
        caller.grants().stream()
            .filter(grant -> grant.role() == Role.MANAGER || grant.role() == Role.AUTHORITY)
            .toList();
    var regions = overseeing.stream().map(Grant::region).filter(Objects::nonNull);
    return page(
        paging,
        SEEN,
        caller.has(Role.ADMIN),
        caller.subject(),
        overseeing.stream().map(Grant::entity).filter(Objects::nonNull).toArray(String[]::new),
        regions.map(region -> Regions.prefix(region) + "%").toArray(String[]::new),
        GrantRules.mayGive(caller, new PlacedGrant(Grant.of(Role.VERIFIER), null, null)),
        requireNonNullElse(search, "").toLowerCase(Locale.ROOT),
        requireNonNullElse(entity, ""),
        caller.organisations(Role.MANAGER).toArray(String[]::new));
  }

  public static Uni<List<VerifierResource.AssignableVerifier>> verifiers() {
    return Sql.select(
            """
        select id, name, true as firm from organisation where kind = 'FIRM'
        union all select id, name, false from person p where active and (claimed_roles like '%verifier%'
          or exists (select 1 from person_grant g where g.person_id = p.id and g.role = 'VERIFIER'))
        order by firm desc, name, id""")
        .list(Columns.as(VerifierResource.AssignableVerifier.class));
  }

  /** Whether somebody can sign in here as an administrator. */
  public static Uni<Boolean> hasAdministrator() {
    return Sql.value(
        Boolean.class,
        """
        select exists (select 1 from person p join person_grant g on g.person_id = p.id
                       where g.role = 'ADMIN' and p.active and p.password_hash is not null)""");
  }

  /** False where the id or the login is taken. */
  static Uni<Boolean> add(String id, @Nullable String login, String name, String invitedBy) {
    return Sql.updateOne(
        """
            insert into person (id, login, name, invited_by) values ($1, $2, $3, $4)
            on conflict do nothing""",
        id,
        login,
        name,
        invitedBy);
  }

  /** Keeps what a provider says of its user. An account's name is not a token's to change. */
  public static Uni<Integer> noteProviderUser(String id, String name, String claimedRoles) {
    return Sql.update(
        """
        insert into person (id, name, claimed_roles, invited_by) values ($1, $2, $3, '')
        on conflict (id) do update set name = $2, claimed_roles = $3 where person.login is null""",
        id,
        name,
        claimedRoles);
  }

  public static Uni<Integer> setPassword(String id, @Nullable String hash) {
    return Sql.update("update person set password_hash = $2 where id = $1", id, hash);
  }

  static Uni<Integer> setActive(String id, boolean active) {
    return Sql.update("update person set active = $2 where id = $1", id, active);
  }

  static Uni<Integer> rename(String id, String name) {
    return Sql.update("update person set name = $2 where id = $1", id, name);
  }

  private static Uni<Optional<Person>> first(String condition, String value) {
    return Sql.rows(SELECT + condition, value)
        .chain(PersonStore::withGrants)
        .map(found -> found.stream().findFirst());
  }

  /** The offset and the limit are the last two parameters. */
  private static Uni<Page<Person>> page(Paging paging, String condition, Object... values) {
    int offset = paging.offset();
    int limit = paging.limit();
    var all = Stream.concat(Stream.of(values), Stream.of((long) offset, (long) limit)).toArray();
    return Sql.rows(SELECT + condition, all)
        .chain(
            rows -> {
              long total = rows.isEmpty() ? 0 : (Long) rows.get(0)[8];
              boolean exact = offset == 0 || !rows.isEmpty();
              return withGrants(rows).map(items -> new Page<>(items, total, exact, offset, limit));
            });
  }

  private static Uni<List<Person>> withGrants(List<Object[]> rows) {
    if (rows.isEmpty()) {
      return Uni.createFrom().item(List.of());
    }
    return GrantStore.of(rows.stream().map(row -> (String) row[0]).toList())
        .map(grants -> rows.stream().map(row -> read(row, grants)).toList());
  }

  private static Person read(Object[] row, Map<String, List<PlacedGrant>> grants) {
    return new Person(
        (String) row[0],
        (String) row[1],
        (String) row[2],
        (String) row[3],
        (Boolean) row[4],
        (String) row[5],
        (String) row[6],
        (Instant) row[7],
        grants.getOrDefault((String) row[0], List.of()));
  }
}

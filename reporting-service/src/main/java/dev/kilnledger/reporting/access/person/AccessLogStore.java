package dev.kilnledger.reporting.access.person;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Grant;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.access.grant.GrantRules;
import dev.kilnledger.reporting.access.grant.GrantStore;
import dev.kilnledger.reporting.access.grant.HeldGrant;
import dev.kilnledger.reporting.access.grant.PlacedGrant;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every change of a person, in the transaction that makes it. Nothing is changed or removed. */
public final class AccessLogStore {

  /** A change, with the grant that decides who may learn of it. */
  record Line(AccessChange change, @Nullable PlacedGrant grant) {
    Stream<AccessChange> shownTo(Caller caller) {
      return grant == null || GrantRules.oversees(caller, grant)
          ? Stream.of(change)
          : Stream.empty();
    }
  }

  private static final String INSERT =
      """
      insert into access_log (person_id, actor, action, detail, role, entity, region, organisation)
      values ($1, $2, $3, $4, $5, $6, $7, $8)""";

  private AccessLogStore() {}

  public static Uni<Integer> add(
      String person, String actor, AccessChange.Kind kind, @Nullable String detail) {
    return Sql.update(INSERT, person, actor, Spelling.of(kind), detail, null, null, null, null);
  }

  static Uni<Integer> addGrant(String person, String actor, AccessChange.Kind kind, Grant grant) {
    return Sql.update(
        INSERT,
        person,
        actor,
        Spelling.of(kind),
        null,
        grant.role().name(),
        grant.entity(),
        grant.region(),
        grant.organisation());
  }

  /** Newest first. */
  static Uni<List<Line>> of(String person) {
    return Sql.select(
            "select "
                + GrantStore.COLUMNS
                + ", g.at, g.actor, a.name, g.action, g.detail from access_log g"
                + GrantStore.PLACES
                + "left join person a on a.id = g.actor where g.person_id = $1 order by g.id desc",
            person)
        .list(AccessLogStore::read);
  }

  private static Line read(Object[] row) {
    var grant = row[0] == null ? null : GrantStore.placed(row);
    var change =
        new AccessChange(
            (Instant) row[7],
            (String) row[8],
            (String) row[9],
            (String) row[10],
            grant == null ? null : HeldGrant.of(grant),
            (String) row[11]);
    return new Line(change, grant);
  }
}

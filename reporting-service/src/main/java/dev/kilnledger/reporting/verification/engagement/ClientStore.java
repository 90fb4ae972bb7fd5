package dev.kilnledger.reporting.verification.engagement;

import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Rows;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Bindings;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityRow;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which plants' years a verifier has, and which of them a firm has entered itself. */
final class ClientStore {
  private static final int MOST_CLIENT_YEARS = 10_000;

  record ClientYear(EntityRecord entity, int year) {}

  private ClientStore() {}

  /**
   * Those that owe a report, or have one that the caller may see. The latest year first, then by
   * name.
   */
  static Uni<List<ClientYear>> of(Caller caller, @Nullable Integer year) {
    var visible = Visibility.of(caller);
    var values = visible.bindings().and("year", year);
    var rest =
        " join EntityRow e on e.creditCode = y.creditCode where "
            + visible.verifies("y.year")
            + " and (cast(:year as Integer) is null or y.year = :year)";
    return Database.inTurn(
        list("select e, y.year from ObligationRow y" + rest, values),
        list(
            "select e, y.year from SubmissionRow y" + rest + " and y.disclosedRevision is not null",
            values),
        (owed, reported) ->
            Stream.concat(owed.stream(), reported.stream())
                .distinct()
                .sorted(
                    Comparator.comparing(ClientYear::year)
                        .reversed()
                        .thenComparing(client -> client.entity().name())
                        .thenComparing(client -> client.entity().creditCode()))
                .toList());
  }

  /** The report that the engagement is about: by the method that is owed, or else the first. */
  static Uni<Optional<UUID>> submission(String creditCode, int year) {
    return Sql.first(
        UUID.class,
        """
            select s.id from submission s where s.credit_code = $1 and s.year = $2 and s.disclosed_revision is not null
            order by exists (select 1 from obligation b where b.credit_code = $1 and b.year = $2 and b.method = s.method
              and b.verifier is not null) desc, s.created_at limit 1""",
        creditCode,
        year);
  }

  /**
   * Whether anybody but that firm has a hand in the plant. A plant that was just added has nobody,
   * unless a grant awaits it.
   */
  static Uni<Boolean> isOnThePlatform(String creditCode, String firm, boolean justAdded) {
    return Sql.value(
        Boolean.class,
        """
        select exists (select 1 from person_grant where entity = $1)
          or exists (select 1 from organisation_plant where credit_code = $1)
          or not ($3 or exists (select 1 from firm_client where credit_code = $1 and firm = $2))
          or exists (select 1 from obligation b where b.credit_code = $1 and b.verifier is distinct from $2)
          or exists (select 1 from submission s join revision r on r.submission_id = s.id
            where s.credit_code = $1 and r.origin = 'PREPARED')""",
        creditCode,
        firm,
        justAdded);
  }

  /** False where the plant already owes that year. */
  static Uni<Boolean> add(ClientRequest client) {
    return Sql.update(
            """
            insert into obligation (id, credit_code, year, method, due, verifier)
            values (gen_random_uuid(), $1, $2, $3, $4, $5) on conflict do nothing""",
            client.creditCode(),
            client.year(),
            client.method(),
            client.due(),
            client.firm())
        .call(
            () ->
                Sql.update(
                    "insert into firm_client values ($1, $2, $3) on conflict do nothing",
                    client.creditCode(),
                    client.year(),
                    client.firm()))
        .map(count -> count == 1);
  }

  /** The name of the firm that assigned itself to that year, while it is still assigned. */
  static Uni<Optional<String>> selfAssigned(String creditCode, int year) {
    return Sql.first(
        String.class,
        """
            select o.name from firm_client c join organisation o on o.id = c.firm
            join obligation b on b.credit_code = c.credit_code and b.year = c.year and b.verifier = c.firm
            where c.credit_code = $1 and c.year = $2""",
        creditCode,
        year);
  }

  private static Uni<List<ClientYear>> list(String hql, Bindings values) {
    var query = PageStore.select(hql + " order by y.year desc", Object[].class, values);
    return new Rows<>(query.setMaxResults(MOST_CLIENT_YEARS).getResultList())
        .list(row -> new ClientYear(EntityStore.record((EntityRow) row[0]), (Integer) row[1]));
  }
}

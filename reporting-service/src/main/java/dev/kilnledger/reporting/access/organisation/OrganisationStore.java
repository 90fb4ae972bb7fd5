package dev.kilnledger.reporting.access.organisation;

import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Organisations, with their plants and people. It asks nothing about the caller. */
public final class OrganisationStore {

  /** Somebody with a grant within an organisation. */
  public record Member(String id, String name, List<Role> roles) {}

  private OrganisationStore() {}

  public static Uni<Optional<Organisation>> find(String id) {
    return list("where id = $1", id).map(found -> found.stream().findFirst());
  }

  /** By name. With a credit code, only that plant's groups. */
  public static Uni<List<Organisation>> all(@Nullable String plant) {
    return plant == null
        ? list("order by name, id")
        : list(
            "where id in (select organisation_id from organisation_plant where credit_code = $1) order by name, id",
            plant);
  }

  /** A group's plants, by name. */
  public static Uni<List<EntityRecord>> plants(String id) {
    return Sql.select(
            """
            select e.credit_code, e.name, e.region, e.registered_at
            from organisation_plant p join entity e on e.credit_code = p.credit_code
            where p.organisation_id = $1 order by e.name, e.credit_code""",
            id)
        .list(Columns.as(EntityRecord.class));
  }

  /** Those who are not deactivated, by name. */
  public static Uni<List<Member>> members(String id) {
    return Sql.select(
            """
            select p.id, p.name, string_agg(g.role, ' ' order by g.role)
            from person_grant g join person p on p.id = g.person_id
            where g.organisation = $1 and p.active group by p.id order by p.name, p.id""",
            id)
        .list(
            row ->
                new Member(
                    (String) row[0],
                    (String) row[1],
                    Stream.of(((String) row[2]).split(" ")).map(Role::valueOf).toList()));
  }

  /** False where one of its kind has that name. */
  static Uni<Boolean> add(Organisation organisation, String actor) {
    return Sql.updateOne(
        """
            insert into organisation (id, kind, name, credit_code, created_by)
            values ($1, $2, $3, $4, $5) on conflict do nothing""",
        organisation.id(),
        organisation.kind().name(),
        organisation.name(),
        organisation.creditCode(),
        actor);
  }

  /** False where another of its kind has that name. */
  static Uni<Boolean> rename(String id, String name) {
    return Sql.updateOne(
        """
            update organisation o set name = $2 where id = $1 and not exists
              (select 1 from organisation x where x.kind = o.kind and x.name = $2 and x.id <> o.id)""",
        id,
        name);
  }

  /** Says whether that changed anything. */
  static Uni<Boolean> setPlant(String id, String creditCode, boolean belongs) {
    return Sql.updateOne(
        belongs
            ? "insert into organisation_plant values ($1, $2) on conflict do nothing"
            : "delete from organisation_plant where organisation_id = $1 and credit_code = $2",
        id,
        creditCode);
  }

  static Uni<Integer> log(String id, String actor, OrganisationChange.Kind kind, String detail) {
    return Sql.update(
        "insert into organisation_log (organisation_id, actor, action, detail) values ($1, $2, $3, $4)",
        id,
        actor,
        Spelling.of(kind),
        detail);
  }

  /** Newest first. */
  static Uni<List<OrganisationChange>> history(String id) {
    return Sql.select(
            """
            select l.at, l.actor, p.name, l.action, l.detail
            from organisation_log l left join person p on p.id = l.actor
            where l.organisation_id = $1 order by l.id desc""",
            id)
        .list(Columns.as(OrganisationChange.class));
  }

  private static Uni<List<Organisation>> list(String condition, Object... values) {
    return Sql.select("select id, kind, name, credit_code from organisation " + condition, values)
        .list(Columns.as(Organisation.class));
  }
}

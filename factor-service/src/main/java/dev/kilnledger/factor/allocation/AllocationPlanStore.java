package dev.kilnledger.factor.allocation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.contracts.factors.FactorSet.Status;
import dev.kilnledger.factor.catalogue.EditionChange;
import dev.kilnledger.factor.catalogue.EditionChange.Step;
import dev.kilnledger.factor.catalogue.EditionIds;
import dev.kilnledger.persistence.database.Sql;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The plans that were entered, and those of the data file that comes with the release. */
@Singleton
final class AllocationPlanStore {
  private static final String PLANS = "select id, status, terms from allocation_plan where ";

  private final ObjectMapper json;
  private final List<AllocationPlan> shipped;

  AllocationPlanStore(ObjectMapper json) {
    this.json = json;
    try (var file = AllocationPlanStore.class.getResourceAsStream("shipped-plans.json")) {
      shipped = List.of(json.readValue(file, AllocationPlan[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those for regions, and these plants' own. */
  Uni<List<AllocationPlan>> list(Collection<String> entities) {

    return Sql.rows(
            PLANS + "entity = '' or entity = any(cast($1 as text[])) order by created_at desc",
            entities)
        .map(rows -> Stream.concat(rows.stream().map(this::plan), shipped.stream()).toList());
  }

  Uni<Optional<AllocationPlan>> find(String id) {
    var known = shipped.stream().filter(plan -> plan.id().equals(id)).findFirst();
    return known.isPresent() || !EditionIds.isWellFormed(id)
        ? Uni.createFrom().item(known)
        : Sql.select(PLANS + "id = $1", id).first(this::plan);
  }

  Uni<Long> count(String entity) {
    return Sql.value(Long.class, "select count(*) from allocation_plan where entity = $1", entity);
  }

  /** Oldest first. */
  Uni<List<EditionChange>> history(String id) {
    return Sql.select(
            "select action, made_by, made_at, nullif(reason, '') from allocation_plan_change where plan = $1 order by id",
            id)
        .list(EditionChange::of);
  }

  Uni<Integer> saveDraft(String id, AllocationTerms terms) {
    var text = Unchecked.supplier(() -> json.writeValueAsString(terms)).get();
    return Sql.update(
        """
          insert into allocation_plan (id, status, entity, terms) values ($1, 'draft', $2, $3)
          on conflict (id) do update set entity = $2, terms = $3""",
        id,
        requireNonNullElse(terms.entity(), ""),
        text);
  }

  Uni<Integer> delete(String id) {
    return Sql.update("delete from allocation_plan where id = $1", id);
  }

  /** Takes a step that leads to the status of the same name. */
  Uni<Integer> move(String id, Step step, String by, String reason) {
    return Sql.update("update allocation_plan set status = $2 where id = $1", id, Spelling.of(step))
        .chain(() -> record(id, step, by, reason));
  }

  Uni<Integer> record(String id, Step step, String by, String reason) {
    return Sql.update(
        "insert into allocation_plan_change (plan, action, made_by, reason) values ($1, $2, $3, $4)",
        id,
        Spelling.of(step),
        by,
        reason);
  }

  private AllocationPlan plan(Object[] row) {
    var terms = Unchecked.supplier(() -> json.readValue((String) row[2], AllocationTerms.class));
    var status = Spelling.parse(Status.class, (String) row[1]);
    return new AllocationPlan((String) row[0], status, false, terms.get());
  }
}

package dev.kilnledger.reporting.submission.facts;

import dev.kilnledger.figures.Fraction;
import dev.kilnledger.figures.Text;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.result.NamedAmount;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The facts of revisions. Those of one revision are written at once, its total first. */
public final class FactStore {
  private static final String ADD =
      """
      with line as (
        insert into result_line select * from unnest($1::uuid[], $2::text[])
        on conflict (revision_id) do update set lines = excluded.lines)
      insert into result_fact (revision_id, position, part, source, kind, fuel, amount, unit, emissions, title_zh, title_en)
      select * from unnest($3::uuid[], $4::integer[], $5::text[], $6::text[], $7::text[], $8::text[], $9::text[], $10::text[],
        $11::text[], $12::text[], $13::text[])
      on conflict do nothing""";

  private static final String LACKING =
      """
      select r.id, s.method, r.trace from revision r join submission s on s.id = r.submission_id
      where r.trace is not null
        and not exists (select 1 from result_fact f where f.revision_id = r.id and f.position = 1)""";

  private static final String SOURCES =
      """
      select revision_id, part, source, kind, title_zh, title_en, fuel, amount, unit, emissions
      from result_fact where revision_id = any($1) and position > 1 order by revision_id, position limit $2""";

  /** A revision that has a result and no facts, with the key of its graph. */
  record Lacking(UUID revision, String method, String trace) {}

  private FactStore() {}

  /** By their revisions. One that has no rows stays without. */
  public static Uni<Integer> add(Map<UUID, ResultFacts.Facts> found) {
    var all = found.entrySet().stream().filter(one -> !one.getValue().rows().isEmpty()).toList();
    var facts = new ArrayList<ResultFact>();
    var revisions = new ArrayList<UUID>();
    var positions = new ArrayList<Integer>();
    for (var one : all) {
      int position = 0;
      for (var fact : one.getValue().rows()) {
        facts.add(fact);
        revisions.add(one.getKey());
        positions.add(++position);
      }
    }
    return Sql.update(
        ADD,
        Sql.ids(all.stream().map(Map.Entry::getKey).toList()),
        all.stream().map(one -> one.getValue().lines()).toList(),
        Sql.ids(revisions),
        positions.toArray(Integer[]::new),
        column(facts, ResultFact::part),
        column(facts, ResultFact::source),
        column(facts, ResultFact::kind),
        column(facts, ResultFact::fuel),
        column(facts, fact -> fact.amount() == null ? null : fact.amount().year()),
        column(facts, fact -> fact.amount() == null ? null : fact.amount().unit()),
        column(facts, ResultFact::emissions),
        column(facts, fact -> fact.title().zh()),
        column(facts, fact -> fact.title().en()));
  }

  /** To six places, as a result states it. A revision that has no facts has none. */
  public static Uni<Map<UUID, BigDecimal>> totals(List<UUID> revisions) {
    return Sql.select(
            "select revision_id, emissions from result_fact where revision_id = any($1) and position = 1",
            Sql.ids(revisions))
        .byKey(row -> (UUID) row[0], row -> Fraction.parse((String) row[1]).shortened(6));
  }

  /** Each revision's {@link ResultLine}s, as JSON. */
  public static Uni<Map<UUID, String>> lines(List<UUID> revisions) {
    return Sql.select(
            "select revision_id, lines from result_line where revision_id = any($1)",
            Sql.ids(revisions))
        .byKey(row -> (UUID) row[0], row -> (String) row[1]);
  }

  /** Each revision's rows but its total, and at most so many in all. An amount has no months. */
  public static Uni<Map<UUID, List<ResultFact>>> sources(List<UUID> revisions, int most) {
    var facts = Collectors.mapping(FactStore::fact, Collectors.toList());
    return Sql.rows(SOURCES, Sql.ids(revisions), most)
        .map(rows -> rows.stream().collect(Collectors.groupingBy(row -> (UUID) row[0], facts)));
  }

  private static ResultFact fact(Object[] row) {
    return new ResultFact(
        (String) row[1],
        (String) row[2],
        (String) row[3],
        new Text((String) row[4], (String) row[5]),
        (String) row[6],
        row[7] instanceof String amount
            ? new NamedAmount(
                (String) row[2],
                Fraction.parse(amount),
                (String) row[8],
                Collections.emptySortedMap())
            : null,
        Fraction.parse((String) row[9]));
  }

  /** The next few in the order of their ids, past the last that was given. */
  static Uni<List<Lacking>> lacking(UUID after, int most) {
    return lacking(Sql.rows(LACKING + " and r.id > $1 order by r.id limit $2", after, most));
  }

  static Uni<List<Lacking>> lackingAmong(List<UUID> revisions) {
    return lacking(Sql.rows(LACKING + " and r.id = any($1)", Sql.ids(revisions)));
  }

  private static Uni<List<Lacking>> lacking(Uni<List<Object[]>> found) {
    return found.map(
        rows ->
            rows.stream()
                .map(row -> new Lacking((UUID) row[0], (String) row[1], (String) row[2]))
                .toList());
  }

  private static String[] column(
      List<ResultFact> facts, Function<ResultFact, @Nullable Object> value) {
    return facts.stream()
        .map(fact -> Objects.toString(value.apply(fact), null))
        .toArray(String[]::new);
  }
}

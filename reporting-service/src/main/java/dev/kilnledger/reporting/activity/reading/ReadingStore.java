package dev.kilnledger.reporting.activity.reading;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table of readings. Whoever writes holds the entity's lock. */
public final class ReadingStore {
  private static final String SELECT =
      """
      select id, version, day, body, withdrawn, superseded, reason, entered_by, entered_at
      from reading where credit_code = $1 and\s""";
  private static final String IN_DAYS = "not superseded and day between $2 and $3";

  private ReadingStore() {}

  /** The newest version of each of these that exists. */
  static Uni<Map<String, StoredReading>> current(String creditCode, List<String> ids) {
    return Sql.select(SELECT + "not superseded and id = any($2)", creditCode, ids)
        .byKey(row -> (String) row[0], Columns.as(StoredReading.class));
  }

  /** The newest first. */
  static Uni<List<StoredReading>> versions(String creditCode, String id) {
    return select("id = $2 order by version desc", creditCode, id);
  }

  /** The newest versions, withdrawals among them, the latest day first. */
  static Uni<Page<StoredReading>> page(
      String creditCode, LocalDate first, LocalDate last, Paging paging) {
    int offset = paging.offset();
    int limit = paging.limit();
    return Database.inTurn(
        select(
            IN_DAYS + " order by day desc, id limit $4 offset $5",
            creditCode,
            first,
            last,
            (long) limit,
            (long) offset),
        Sql.value(
            Long.class,
            "select count(*) from reading where credit_code = $1 and " + IN_DAYS,
            creditCode,
            first,
            last),
        (items, total) -> new Page<>(items, total, true, offset, limit));
  }

  /** The JSON of those that count, in no order. It counts in the request's share of memory. */
  public static Uni<List<String>> standing(String creditCode, LocalDate first, LocalDate last) {
    var share = MemoryShare.current();
    return Sql.list(
            String.class,
            "select body from reading where credit_code = $1 and not withdrawn and " + IN_DAYS,
            creditCode,
            first,
            last)
        .invoke(bodies -> share.take(bodies.stream().mapToLong(String::length).sum()));
  }

  /** The JSON of the tests of a year as they were before a correction or a withdrawal. */
  public static Uni<List<String>> formerTests(String creditCode, int year) {
    var share = MemoryShare.current();
    return Sql.list(
            String.class,
            "select body from reading where credit_code = $1 and superseded and cast(day as text) like $2 and body like $3",
            creditCode,
            year + "-%",
            "%\"test\":{%")
        .invoke(bodies -> share.take(bodies.stream().mapToLong(String::length).sum()));
  }

  /** Versions of one request, which share their actor and their time. */
  static Uni<Integer> add(String creditCode, List<StoredReading> versions) {
    var corrected =
        column(versions.stream().filter(each -> each.version() > 1).toList(), StoredReading::id);
    var superseded =
        corrected.length == 0
            ? Uni.createFrom().item(0)
            : Sql.update(
                "update reading set superseded = true where credit_code = $1 and not superseded and id = any(cast($2 as text[]))",
                creditCode,
                corrected);
    var first = versions.get(0);
    return superseded.chain(
        () ->
            Sql.update(
                """
        insert into reading (credit_code, id, version, day, body, withdrawn, reason, entered_by, entered_at)
        select $1, id, version, day, body, $2, nullif(reason, ''), $3, $4
        from unnest($5::text[], $6::integer[], $7::date[], $8::text[], $9::text[]) as sent (id, version, day, body, reason)""",
                creditCode,
                first.withdrawn(),
                first.enteredBy(),
                first.enteredAt(),
                column(versions, StoredReading::id),
                versions.stream().map(StoredReading::version).toArray(Integer[]::new),
                versions.stream().map(StoredReading::date).toArray(LocalDate[]::new),
                column(versions, StoredReading::reading),
                column(versions, each -> requireNonNullElse(each.reason(), ""))));
  }

  /** Counts versions into their year, and has it watched. Gives how many that year now has. */
  static Uni<Integer> count(String creditCode, int year, int more) {
    return Sql.value(
        Integer.class,
        """
        insert into running_year as y (credit_code, year, readings, watch_at) values ($1, $2, $3, now())
        on conflict (credit_code, year) do update set readings = y.readings + $3, watch_at = least(y.watch_at, now())
        returning readings""",
        creditCode,
        year,
        more);
  }

  static Uni<Set<YearMonth>> closedMonths(String creditCode) {
    return Sql.list(
            String.class,
            "select distinct month from month_closing where credit_code = $1",
            creditCode)
        .map(months -> months.stream().map(YearMonth::parse).collect(Collectors.toSet()));
  }

  private static String[] column(
      List<StoredReading> versions, Function<StoredReading, String> value) {
    return versions.stream().map(value).toArray(String[]::new);
  }

  private static Uni<List<StoredReading>> select(String condition, Object... values) {
    return Sql.select(SELECT + condition, values).list(Columns.as(StoredReading.class));
  }
}

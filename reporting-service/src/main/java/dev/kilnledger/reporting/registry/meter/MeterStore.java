package dev.kilnledger.reporting.registry.meter;

import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Rows;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.PageStore;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.Visibility;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of meters. */
final class MeterStore {
  /** A meter of a list across entities. */
  record Listed(String creditCode, Instrument meter) {}

  private MeterStore() {}

  /** With a day, only those in service today that need a calibration by then. */
  static Uni<Page<Listed>> list(
      Caller caller, @Nullable String creditCode, @Nullable LocalDate dueBy, Paging paging) {
    var visibility = Visibility.of(caller);
    var rows =
        """
        from MeterRow m join EntityRow e on e.creditCode = m.creditCode
        where %s
          and (cast(:creditCode as String) is null or m.creditCode = :creditCode)
          and (cast(:dueBy as LocalDate) is null or (
            (m.validUntil is null or m.validUntil <= :dueBy)
            and (m.retiredOn is null or (m.retiredOn >= :today and (m.validUntil is null or m.validUntil < m.retiredOn)))))
        order by m.validUntil nulls first, m.creditCode, m.number"""
            .formatted(visibility.reaches(null));
    var values =
        visibility
            .bindings()
            .and("creditCode", creditCode)
            .and("dueBy", dueBy)
            .and("today", Times.today());
    return PageStore.page("m", MeterRow.class, rows, values, paging)
        .map(page -> page.map(row -> new Listed(row.creditCode, meter(row))));
  }

  static Uni<List<Instrument>> all(String creditCode) {
    return Sql.hql(
            MeterRow.class, "from MeterRow where creditCode = ?1 order by number", creditCode)
        .list(MeterStore::meter);
  }

  /** Those with these keys, by key. */
  static Uni<Map<String, Instrument>> find(String creditCode, Set<String> keys) {
    if (keys.isEmpty()) {
      return Uni.createFrom().item(Map.of());
    }
    return Sql.hql(MeterRow.class, "from MeterRow where creditCode = ?1", creditCode)
        .all()
        .map(rows -> rows.stream().filter(row -> keys.contains(row.number)))
        .map(rows -> rows.collect(Collectors.toMap(row -> row.number, MeterStore::meter)));
  }

  static Uni<Optional<Instrument>> find(String creditCode, String key) {
    return rows(creditCode, key).first(MeterStore::meter);
  }

  static Uni<Long> count(String creditCode) {
    return Sql.value(Long.class, "select count(*) from meter where credit_code = $1", creditCode);
  }

  static Uni<Void> save(String creditCode, Instrument meter) {
    return rows(creditCode, meter.id())
        .all()
        .map(found -> found.isEmpty() ? new MeterRow(creditCode, meter.id()) : found.get(0))
        .invoke(row -> write(meter, row))
        .chain(row -> Sql.session().persist(row))
        .chain(() -> Sql.session().flush());
  }

  private static Rows<MeterRow> rows(String creditCode, String key) {
    return Sql.hql(
        MeterRow.class, "from MeterRow where creditCode = ?1 and number = ?2", creditCode, key);
  }

  private static Instrument meter(MeterRow row) {
    return new Instrument(
        row.number,
        Codec.read(row.details, MeterDetails.class),
        List.of(Codec.read(row.calibrations, Calibration[].class)));
  }

  private static void write(Instrument meter, MeterRow row) {
    row.details = Codec.write(meter.details());
    row.calibrations = Codec.write(meter.calibrations());
    row.validUntil = meter.validUntil().orElse(null);
    row.retiredOn = meter.details().retiredOn();
  }
}

package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Caller;
import dev.kilnledger.persistence.database.Columns;
import dev.kilnledger.persistence.database.Sql;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The tables of mappings, of accepted files, and of the revisions that came from them. */
final class LedgerStore {
  /** A version of a plant's mapping for one method. */
  record SavedMapping(int version, Packed content) {}

  /** An accepted file. The file and its origins are keys of {@link Contents}. */
  record Ledger(UUID id, String name, String file, String origins, int mappingVersion) {}

  /** A ledger of a submission, from that revision on. */
  record Use(Ledger ledger, int revision, UUID evidence) {}

  private static final String LEDGER = "l.id, l.name, l.file, l.origins, l.mapping_version";

  private LedgerStore() {}

  /** Waits for any other transaction that may add a version of one of the plant's mappings. */
  static Uni<Void> lockMappings(String creditCode) {
    return Sql.lock("ledger-mapping " + creditCode);
  }

  /** That version, or else the newest. */
  static Uni<Optional<SavedMapping>> mapping(
      String creditCode, String method, @Nullable Integer version) {
    return Sql.select(
            """
            select version, content from ledger_mapping
            where credit_code = $1 and method = $2 and $3 in (0, version) order by version desc limit 1""",
            creditCode,
            method,
            requireNonNullElse(version, 0))
        .first(row -> row)
        .chain(found -> Unis.ifPresent(found, LedgerStore::savedMapping));
  }

  private static Uni<SavedMapping> savedMapping(Object[] row) {
    return ContentStore.get((String) row[1]).map(json -> new SavedMapping((Integer) row[0], json));
  }

  static Uni<Integer> addMapping(
      String creditCode, String method, SavedMapping mapping, String actor) {
    return ContentStore.put(List.of(mapping.content()))
        .chain(
            () ->
                Sql.update(
                    "insert into ledger_mapping values ($1, $2, $3, $4, $5, now())",
                    creditCode,
                    method,
                    mapping.version(),
                    mapping.content().sha256(),
                    actor));
  }

  static Uni<Integer> add(String creditCode, String method, int year, Ledger ledger, String actor) {
    return Sql.update(
        "insert into ledger values ($1, $2, $3, $4, $5, $6, $7, $8, $9, now())",
        ledger.id(),
        creditCode,
        method,
        year,
        ledger.name(),
        ledger.file(),
        ledger.origins(),
        ledger.mappingVersion(),
        actor);
  }

  /** One that is for this submission's plant, method and year. */
  static Uni<Optional<Ledger>> find(Dossier dossier, UUID id) {
    var submission = dossier.submission();
    return Sql.select(
            "select "
                + LEDGER
                + " from ledger l where id = $1 and credit_code = $2 and method = $3 and year = $4",
            id,
            submission.creditCode(),
            submission.method(),
            submission.year())
        .first(Columns.as(Ledger.class));
  }

  static Uni<Integer> addUse(Dossier dossier, Use use) {
    return Sql.update(
        "insert into ledger_use values ($1, $2, $3, $4)",
        dossier.submission().id(),
        use.ledger().id(),
        use.revision(),
        use.evidence());
  }

  /** Up to the dossier's revision, the latest first. */
  static Uni<List<Use>> uses(Dossier dossier) {
    return Sql.select(
            "select "
                + LEDGER
                + ", u.revision, u.evidence_id from ledger_use u join ledger l on l.id = u.ledger_id"
                + " where u.submission_id = $1 and u.revision <= $2 order by u.revision desc, l.added_at desc",
            dossier.submission().id(),
            dossier.revision().number())
        .list(row -> new Use(Columns.as(Ledger.class).apply(row), (Integer) row[5], (UUID) row[6]));
  }

  /** The activity data of a plant's revision of record for a year, or else of its newest. */
  static Uni<Optional<Packed>> activity(String creditCode, String method, int year) {
    return Sql.value(
            String.class,
            """
            select r.activity from submission s join revision r on r.submission_id = s.id
            and r.number = coalesce(s.record_revision, s.newest_revision)
            where s.credit_code = $1 and s.method = $2 and s.year = $3 and r.calculation = 'DONE'""",
            creditCode,
            method,
            year)
        .chain(key -> ContentStore.find(key));
  }

  static Uni<EntityPermissions> standing(Caller caller, String creditCode) {
    return EntityStore.find(creditCode)
        .chain(found -> Unis.ifPresent(found, entity -> Entities.standing(caller, entity, null)))
        .map(found -> found.orElseGet(() -> EntityPermissions.of(caller, creditCode, null, false)));
  }
}

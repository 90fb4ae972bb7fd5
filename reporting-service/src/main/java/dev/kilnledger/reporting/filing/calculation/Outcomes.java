package dev.kilnledger.reporting.filing.calculation;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.reporting.filing.audit.Journal;
import dev.kilnledger.reporting.filing.entity.EntityRow;
import dev.kilnledger.reporting.filing.store.Contents;
import dev.kilnledger.reporting.filing.store.Database;
import dev.kilnledger.reporting.filing.submission.Results;
import dev.kilnledger.reporting.filing.submission.RevisionRow;
import dev.kilnledger.reporting.filing.submission.SubmissionRow;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/** Stores outcomes, many in one transaction. The first for a revision stands. */
@Singleton
final class Outcomes {
  private static final String ENGINE = "calculation-service";

  /** In one order, so that two replicas cannot wait for each other. */
  private static final String LOCK_ENTITIES =
      """
      select * from entity
      where credit_code in (select credit_code from submission where id = any(?1))
      order by credit_code for no key update""";

  private static final String SUBMISSIONS = "select * from submission where id = any(?1)";
  private static final String REVISIONS = "select * from revision where submission_id = any(?1)";

  private final Database database;
  private final Journal journal;
  private final Results results;

  Outcomes(Database database, Journal journal, Results results) {
    this.database = database;
    this.journal = journal;
    this.results = results;
  }

  /** One that no pending revision waits for is late or repeated, and changes nothing. */
  Uni<Void> store(List<Arrived> arrivals) {
    if (arrivals.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    var ids = arrivals.stream().map(one -> one.event().submission()).toArray(UUID[]::new);
    return database.change(
        session ->
            rows(session, LOCK_ENTITIES, EntityRow.class, ids)
                .chain(
                    entities ->
                        rows(session, SUBMISSIONS, SubmissionRow.class, ids)
                            .chain(
                                submissions ->
                                    rows(session, REVISIONS, RevisionRow.class, ids)
                                        .map(revisions -> awaited(arrivals, revisions))
                                        .chain(
                                            awaited ->
                                                settle(session, awaited, entities, submissions)))));
  }

  private static Map<RevisionRow, Arrived> awaited(
      List<Arrived> arrivals, List<RevisionRow> revisions) {
    var awaited = new LinkedHashMap<RevisionRow, Arrived>();
    for (var arrived : arrivals) {
      revisions.stream()
          .filter(revision -> Arrived.answers(arrived.event(), revision))
          .forEach(revision -> awaited.putIfAbsent(revision, arrived));
    }
    return awaited;
  }

  private Uni<Void> settle(
      Session session,
      Map<RevisionRow, Arrived> awaited,
      List<EntityRow> entities,
      List<SubmissionRow> submissions) {
    if (awaited.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    session.setBatchSize(awaited.size());
    return Contents.put(session, awaited.values().stream().flatMap(Arrived::contents).toList())
        .call(() -> Dispatcher.settle(session, awaited.keySet()))
        .map(
            stored ->
                write(awaited, by(entities, row -> row.creditCode), by(submissions, row -> row.id)))
        .chain(entries -> journal.recordAll(session, entries));
  }

  private List<Journal.Entry> write(
      Map<RevisionRow, Arrived> awaited,
      Map<String, EntityRow> entities,
      Map<UUID, SubmissionRow> submissions) {
    var entries = new ArrayList<Journal.Entry>();
    awaited.forEach(
        (revision, arrived) -> {
          var submission = requireNonNull(submissions.get(revision.submissionId));
          var change =
              results
                  .change(arrived.writeTo(revision), ENGINE, submission, revision)
                  .with("outcome", revision.outcome)
                  .with("trace", revision.trace);
          entries.add(
              new Journal.Entry(requireNonNull(entities.get(submission.creditCode)), change));
        });
    return entries;
  }

  private static <T> Uni<List<T>> rows(Session session, String sql, Class<T> type, UUID[] ids) {
    return session.createNativeQuery(sql, type).setParameter(1, ids).getResultList();
  }

  private static <K, T> Map<K, T> by(List<T> rows, Function<T, K> key) {
    return rows.stream().collect(Collectors.toMap(key, Function.identity()));
  }
}

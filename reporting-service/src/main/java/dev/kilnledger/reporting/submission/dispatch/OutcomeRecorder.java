package dev.kilnledger.reporting.submission.dispatch;

import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.submission.facts.FactStore;
import dev.kilnledger.reporting.submission.facts.ResultFacts;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/** Stores outcomes, many in one transaction. The first for a revision stands. */
@Singleton
final class OutcomeRecorder {
  private static final String ENGINE = "calculation-service";

  private record Read(ReceivedOutcome arrived, ResultFacts.Facts facts) {}

  private record Awaited(
      ReceivedOutcome arrived, ResultFacts.Facts facts, DispatchStore.Pending pending) {}

  private final Database database;
  private final Dispatcher dispatcher;
  private final ResultFacts facts;

  OutcomeRecorder(Database database, Dispatcher dispatcher, ResultFacts facts) {
    this.database = database;
    this.dispatcher = dispatcher;
    this.facts = facts;
  }

  /** One that no pending revision waits for is late or repeated, and changes nothing. */
  Uni<Void> store(List<ReceivedOutcome> arrivals) {
    if (arrivals.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    var ids = arrivals.stream().map(one -> one.event().submission()).distinct().toList();
    return Database.each(arrivals, this::withFacts)
        .chain(
            read ->
                database.change(
                    () ->
                        DispatchStore.lockPending(ids)
                            .chain(pending -> settle(awaited(read, pending)))));
  }

  /** Before the transaction, since a large graph takes seconds to read. */
  private Uni<Read> withFacts(ReceivedOutcome arrived) {
    var result = arrived.result();
    return result == null
        ? Uni.createFrom().item(new Read(arrived, ResultFacts.Facts.NONE))
        : facts.of(result.method(), result.trace()).map(found -> new Read(arrived, found));
  }

  private static List<Awaited> awaited(List<Read> arrivals, List<DispatchStore.Pending> pending) {
    var awaited = new LinkedHashMap<UUID, Awaited>();
    for (var read : arrivals) {
      pending.stream()
          .filter(one -> ReceivedOutcome.answers(read.arrived().event(), one.revision()))
          .forEach(
              one ->
                  awaited.putIfAbsent(
                      one.revision().id(), new Awaited(read.arrived(), read.facts(), one)));
    }
    return List.copyOf(awaited.values());
  }

  private Uni<Void> settle(List<Awaited> awaited) {
    if (awaited.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return ContentStore.put(awaited.stream().flatMap(one -> one.arrived().contents()).toList())
        .call(() -> dispatcher.settle(awaited.stream().map(Awaited::pending).toList()))
        .call(
            () ->
                FactStore.add(
                    awaited.stream()
                        .collect(
                            Collectors.toMap(
                                one -> one.pending().revision().id(), Awaited::facts))))
        .chain(() -> Database.each(awaited, this::write))
        .chain(Journal::recordAll);
  }

  private Uni<Journal.Entry> write(Awaited one) {
    var pending = one.pending();
    var outcome = one.arrived().outcome().sha256();
    var result = one.arrived().result();
    var written =
        result == null
            ? SubmissionStore.failed(pending.revision(), outcome)
            : SubmissionStore.calculated(
                pending.revision(),
                outcome,
                result.trace().sha256(),
                result.traceFormat(),
                result.reported());
    var action = result == null ? "submission.calculation-failed" : "submission.calculated";
    return written
        .map(
            revision ->
                Results.change(action, ENGINE, pending.submission(), revision)
                    .with("outcome", outcome)
                    .with("trace", revision.trace()))
        .map(change -> new Journal.Entry(pending.entity().creditCode(), change));
  }
}

package dev.kilnledger.reporting.submission.recheck;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;

/**
 * After an upgrade, calculates each queued revision again without storing the result, and from then
 * on shows what differs among its findings.
 */
@Singleton
public final class Rechecks implements Check {
  private static final Logger LOG = Logger.getLogger(Rechecks.class);
  private static final int AT_A_SWEEP = 200;

  private record Stored(Packed activity, Packed context, Packed outcome) {}

  /** The activity data has the result's editions pinned. */
  private record Case(Packed activity, Packed context, CalculationResult result) {}

  private final Database database;
  private final EngineClient engine;
  private final Workers workers;

  Rechecks(Database database, EngineClient engine, Workers workers) {
    this.database = database;
    this.engine = engine;
    this.workers = workers;
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    if (dossier.revision().trace() == null) {
      return Uni.createFrom().item(List.of());
    }
    return RecheckStore.findings(dossier.revision().id())
        .map(json -> json == null ? List.of() : List.of(Codec.read(json, Finding[].class)));
  }

  @Scheduled(
      every = "${kilnledger.resend.sweep}",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> sweep() {
    return database
        .read(() -> RecheckStore.waiting(AT_A_SWEEP))
        .chain(waiting -> Database.each(waiting, this::recheck))
        .replaceWithVoid()
        .onFailure()
        .invoke(
            failure -> LOG.warnf("Rechecking earlier revisions must wait: %s", failure.toString()))
        .onFailure()
        .recoverWithNull();
  }

  private Uni<Integer> recheck(UUID revision) {
    return database
        .read(() -> SubmissionStore.revision(revision).chain(Rechecks::load))
        .chain(stored -> workers.unpacking(stored.activity, () -> open(stored)))
        .chain(this::changes)
        .chain(changes -> database.upkeep(() -> RecheckStore.save(revision, Codec.write(changes))));
  }

  private static Uni<Stored> load(Revision revision) {
    return Database.inTurn(
        ContentStore.get(revision.activity()),
        ContentStore.get(revision.context()),
        ContentStore.get(requireNonNull(revision.outcome())),
        Stored::new);
  }

  private Case open(Stored stored) {
    var result = requireNonNull(Codec.read(stored.outcome, Outcome.class).result());
    var pinned =
        Json.parse(stored.activity.text()).with("factorSets", Json.texts(result.factorSets()));
    return new Case(Packed.ofText(pinned.write()), stored.context, result);
  }

  private Uni<List<Finding>> changes(Case stored) {
    return engine
        .calculate(stored.activity, stored.context, false, Language.EN)
        .map(today -> RuleChanges.between(stored.result, today))
        .onFailure(Refusal.class)
        .recoverWithUni(
            english ->
                faults(stored, Language.ZH)
                    .map(chinese -> RuleChanges.refused(chinese, english.faults())));
  }

  /** The engine words a refusal in one language at a time. */
  private Uni<List<Fault>> faults(Case stored, Language language) {
    return engine
        .calculate(stored.activity, stored.context, false, language)
        .replaceWith(List.<Fault>of())
        .onFailure(Refusal.class)
        .recoverWithItem(Refusal::faults);
  }
}

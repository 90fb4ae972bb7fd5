package dev.kilnledger.reporting.activity.running;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.activity.reading.ReadingService;
import dev.kilnledger.reporting.activity.running.YearTargets.StoredTargets;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows the year to date, and keeps its targets. */
@Singleton
final class RunningYearService {
  private static final Set<Role> PLANNERS =
      Set.of(Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM, Role.ADMIN);
  private static final Text TARGETS = new Text("年度目标", "the year's targets");

  private final EntityTransactions entities;
  private final YearLoader loader;
  private final YearCalculator calculator;
  private final Workers workers;

  RunningYearService(
      EntityTransactions entities, YearLoader loader, YearCalculator calculator, Workers workers) {
    this.entities = entities;
    this.loader = loader;
    this.calculator = calculator;
    this.workers = workers;
  }

  Uni<YearToDate> toDate(
      Caller caller, String creditCode, int year, @Nullable String method, Language language) {
    return entities
        .read(
            caller,
            creditCode,
            opened -> {
              ReadingService.requireInsight(opened.standing());
              return loader.records(opened.entity(), year, method);
            })
        .chain(loader::assemble)
        .chain(calculator::calculate)
        .chain(calculated -> shown(calculated, language));
  }

  private Uni<YearToDate> shown(YearCalculator.Calculated calculated, Language language) {
    var records = calculated.loaded().records();
    var report = records.newest().map(this::report);
    return workers.streaming(
        records.length(), () -> YearToDate.of(calculated, report.orElse(null), language));
  }

  private YearToDate.ReportToDate report(Revision newest) {
    var figures = Results.reported(newest);
    return new YearToDate.ReportToDate(
        newest.submissionId(),
        newest.number(),
        Spelling.of(newest.status()),
        figures == null ? null : figures.get("total"));
  }

  Uni<StoredTargets> setTargets(
      Caller caller, String creditCode, int year, Preconditions expected, byte[] body) {
    return entities.change(
        caller,
        creditCode,
        PLANNERS,
        body,
        YearTargets::read,
        (opened, targets) ->
            RunningYearStore.targets(opened.creditCode(), year)
                .invoke(old -> expected.require(old.map(StoredTargets::tag), TARGETS))
                .map(old -> !old.equals(Optional.of(targets)))
                .call(changed -> Unis.when(changed, () -> save(opened, year, targets)))
                .replaceWith(targets));
  }

  /** A verifier learns nothing of a budget. */
  private Uni<Void> save(Entities.Opened opened, int year, StoredTargets targets) {
    var change = Change.undisclosed("targets.set", opened.actor(), year).with("targets", targets);
    return RunningYearStore.setTargets(opened.creditCode(), year, targets)
        .chain(() -> Journal.record(opened.entity(), change));
  }
}

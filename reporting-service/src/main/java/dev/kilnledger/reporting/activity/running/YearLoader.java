package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.Problem;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.ReadingStore;
import dev.kilnledger.reporting.activity.running.YearTargets.StoredTargets;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Loads a running year, and assembles its activity data. */
@Singleton
final class YearLoader {
  /** A month's readings are due this many days after its end. */
  private static final int GRACE_DAYS = 5;

  /** A year with its activity data, packed as the engine takes it. */
  record Loaded(
      YearRecords records,
      MethodShape method,
      AssembledYear year,
      String activity,
      Optional<CalculationResult> lastYear) {}

  private final EngineClient engine;
  private final Workers workers;

  YearLoader(EngineClient engine, Workers workers) {
    this.engine = engine;
    this.workers = workers;
  }

  /** Inside a read. Without a method, that of the targets, or else the plant's usual one. */
  Uni<YearRecords> records(EntityRecord entity, int year, @Nullable String method) {
    var code = entity.creditCode();
    return Database.withBoth(
        RunningYearStore.targets(code, year),
        RunningYearStore.usualMethod(code, year),
        (targets, usual) ->
            Optional.ofNullable(method)
                .or(() -> targets.map(StoredTargets::method))
                .or(() -> usual)
                .map(chosen -> records(entity, year, targets, chosen))
                .orElseThrow(() -> new Problem(400, RunningYearError.METHOD_NOT_KNOWN_YET)));
  }

  private static Uni<YearRecords> records(
      EntityRecord entity, int year, Optional<StoredTargets> targets, String method) {
    var code = entity.creditCode();
    var from = LocalDate.of(year - 1, 10, 1);
    return Database.withBoth(
        revision(code, year, method, SubmissionState::newestRevision),
        revision(
            code,
            year - 1,
            method,
            last -> requireNonNullElse(last.recordRevision(), last.newestRevision())),
        (newest, last) ->
            Database.inTurn(
                ReadingStore.standing(code, from, LocalDate.of(year, 12, 31)),
                Unis.ifPresent(newest, report -> ReadingStore.formerTests(code, year)),
                ContentStore.find(newest.or(() -> last).map(Revision::activity).orElse(null)),
                ContentStore.find(last.map(Revision::outcome).orElse(null)),
                companion(code, year, method),
                (readings, formerTests, frame, lastYear, companion) ->
                    new YearRecords(
                        entity,
                        year,
                        method,
                        readings,
                        formerTests.orElse(List.of()),
                        targets,
                        newest,
                        frame,
                        lastYear,
                        companion)));
  }

  /** This year's, or else last year's. */
  private static Uni<Optional<Packed>> companion(String code, int year, String method) {
    var methods = Reports.companionsOf(method);
    return Database.each(
            List.of(year, year - 1),
            when ->
                Database.each(
                    methods, other -> revision(code, when, other, SubmissionState::newestRevision)))
        .map(
            found ->
                found.stream()
                    .flatMap(List::stream)
                    .flatMap(Optional::stream)
                    .filter(newest -> newest.status() != Status.VOID)
                    .findFirst())
        .chain(newest -> ContentStore.find(newest.map(Revision::activity).orElse(null)));
  }

  private static Uni<Optional<Revision>> revision(
      String code, int year, String method, ToIntFunction<SubmissionState> number) {
    Function<SubmissionState, Uni<Revision>> load =
        submission -> SubmissionStore.revision(submission.id(), number.applyAsInt(submission));
    return SubmissionStore.find(code, year, method).chain(found -> Unis.ifPresent(found, load));
  }

  Uni<Loaded> assemble(YearRecords records) {
    return engine
        .description(records.method())
        .map(found -> found.orElseThrow(() -> Problem.ofStatus(503)))
        .chain(
            method ->
                workers.reading(
                    records.length(), () -> assemble(records, new MethodShape(method.get()))));
  }

  private Loaded assemble(YearRecords records, MethodShape method) {
    int year = records.year();
    var readings = read(records.readings());
    int lentYear = records.newest().isPresent() ? year : year - 1;
    var formerTests = read(records.formerTests());
    var lent =
        records
            .frame()
            .map(frame -> new AssembledYear.Lent(lentYear, Json.parse(frame.text()), formerTests));
    var assembled =
        AssembledYear.of(
            method,
            year,
            readings,
            lent,
            records.companion().map(other -> Json.parse(other.text())),
            dueMonth(year, Times.today()));
    var activity = assembled.activity();
    records
        .targets()
        .map(StoredTargets::gridFactor)
        .ifPresent(factor -> assembled.takeGridFactor(factor.value(), factor.unit()));
    var lastYear = records.lastYear().map(outcome -> Codec.read(outcome, Outcome.class).result());
    return new Loaded(records, method, assembled, activity.json().write(), lastYear);
  }

  private List<PlantReading> read(List<String> stored) {
    return stored.stream().map(json -> Codec.read(json, PlantReading.class)).toList();
  }

  /** The last month of that year whose readings should be there by today; 0 for none. */
  static int dueMonth(int year, LocalDate today) {
    var day = today.minusDays(GRACE_DAYS);
    return day.getYear() > year ? 12 : day.getYear() < year ? 0 : day.getMonthValue() - 1;
  }
}

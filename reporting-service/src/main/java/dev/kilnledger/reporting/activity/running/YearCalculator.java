package dev.kilnledger.reporting.activity.running;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.ReadingKind;
import dev.kilnledger.reporting.activity.reading.ReadingType;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.context.Contexts;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Has the engine calculate a running year, with the last grid factor if this year's is not known.
 */
@Singleton
final class YearCalculator {
  private static final String UNIT = "tCO2/MWh";
  private static final int YEARS_BACK = 3;

  /** A result, or else the errors of the activity data. */
  record Calculated(
      YearLoader.Loaded loaded, Optional<CalculationResult> result, List<Fault> errors) {}

  private record LastFactor(int year, BigDecimal value) {
    static Optional<LastFactor> of(int year, Optional<CalculationResult> result) {
      return result
          .map(CalculationResult::gridFactor)
          .map(used -> new LastFactor(year, used.value()));
    }
  }

  private final Database database;
  private final Contexts contexts;
  private final EngineClient engine;
  private final Workers workers;

  YearCalculator(Database database, Contexts contexts, EngineClient engine, Workers workers) {
    this.database = database;
    this.contexts = contexts;
    this.engine = engine;
    this.workers = workers;
  }

  Uni<Calculated> calculate(YearLoader.Loaded loaded) {
    return calculate(loaded, false);
  }

  Uni<Calculated> calculate(YearLoader.Loaded loaded, boolean trace) {
    if (loaded.year().through() == null) {
      return Uni.createFrom().item(new Calculated(loaded, Optional.empty(), List.of()));
    }
    return packed(loaded, loaded::activity)
        .chain(
            activity ->
                context(loaded.records(), activity)
                    .chain(context -> calculate(loaded, activity, context, trace)));
  }

  private Uni<Packed> context(YearRecords records, Packed activity) {
    var code = records.entity().creditCode();
    var region = records.entity().region();
    return database.read(
        () -> contexts.of(code, region, records.method(), records.year(), activity));
  }

  private Uni<Calculated> calculate(
      YearLoader.Loaded loaded, Packed activity, Packed context, boolean trace) {
    return ask(loaded, activity, context, trace)
        .chain(
            first ->
                lacksGridFactor(first)
                    ? lastFactor(loaded, context, 1)
                        .chain(factor -> packed(loaded, () -> withFactor(loaded, factor)))
                        .chain(again -> ask(loaded, again, context, trace))
                    : Uni.createFrom().item(first));
  }

  private static boolean lacksGridFactor(Calculated calculated) {
    return !calculated.loaded().year().activity().fields().containsKey("gridFactor")
        && calculated.errors().stream()
            .anyMatch(fault -> fault.pointer().equals("/activity/gridFactor"));
  }

  /** That of last year's report, or else the one that the engine takes for an earlier year. */
  private Uni<Optional<LastFactor>> lastFactor(YearLoader.Loaded loaded, Packed context, int back) {
    int year = loaded.records().year() - back;
    var reported = LastFactor.of(year, loaded.lastYear());
    if (reported.isPresent() || back > YEARS_BACK) {
      return Uni.createFrom().item(reported);
    }
    var power =
        new PlantReading(
            "",
            "1",
            ReadingKind.ELECTRICITY,
            null,
            ReadingType.AMOUNT,
            LocalDate.of(year, 1, 1),
            null,
            new PlantReading.ReadAmount(BigDecimal.ONE, "MWh"),
            null,
            null,
            null,
            null,
            null);
    var probe =
        AssembledYear.of(loaded.method(), year, List.of(power), Optional.empty(), 0).activity();
    return ask(loaded, Packed.ofText(probe.json().write()), context, false)
        .map(answer -> LastFactor.of(year, answer.result()))
        .chain(
            found ->
                found.isPresent()
                    ? Uni.createFrom().item(found)
                    : lastFactor(loaded, context, back + 1));
  }

  /** The stand-in never enters the activity data that a revision is made of. */
  private static String withFactor(YearLoader.Loaded loaded, Optional<LastFactor> factor) {
    var findings = loaded.year().findings();
    factor.ifPresentOrElse(
        last ->
            findings.add(
                ReadingFinding.LAST_GRID_FACTOR_USED, String.valueOf(last.year()), last.value()),
        () -> findings.add(ReadingFinding.POWER_LEFT_OUT));
    var value = Draft.number(factor.map(LastFactor::value).orElse(BigDecimal.ZERO), List.of());
    return loaded
        .year()
        .activity()
        .copy()
        .put("gridFactor", Draft.quantity(value, UNIT))
        .json()
        .write();
  }

  private Uni<Packed> packed(YearLoader.Loaded loaded, Supplier<String> activity) {
    return workers.reading(loaded.activity().length(), () -> Packed.ofText(activity.get()));
  }

  private Uni<Calculated> ask(
      YearLoader.Loaded loaded, Packed activity, Packed context, boolean trace) {
    return engine
        .calculate(activity, context, trace, Language.EN)
        .map(result -> new Calculated(loaded, Optional.of(result), List.of()))
        .onFailure(Refusal.class)
        .recoverWithItem(refusal -> new Calculated(loaded, Optional.empty(), refusal.faults()));
  }
}

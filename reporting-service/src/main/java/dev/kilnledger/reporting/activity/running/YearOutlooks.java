package dev.kilnledger.reporting.activity.running;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.result.Outlines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the running year for a feature that has already admitted its caller. */
@Singleton
public final class YearOutlooks {
  private final Database database;
  private final YearLoader loader;
  private final YearCalculator calculator;
  private final Outlines outlines;
  private final Workers workers;

  YearOutlooks(
      Database database,
      YearLoader loader,
      YearCalculator calculator,
      Outlines outlines,
      Workers workers) {
    this.database = database;
    this.loader = loader;
    this.calculator = calculator;
    this.outlines = outlines;
    this.workers = workers;
  }

  /** Empty without a method, without readings, or while they cannot be calculated. */
  public Uni<Optional<YearOutlook>> of(
      EntityRecord entity, int year, @Nullable String method, Language language) {
    return database
        .read(() -> loader.records(entity, year, method))
        .map(records -> Optional.of(records).filter(found -> !found.readings().isEmpty()))
        .chain(found -> Unis.ifPresent(found, records -> of(records, language)))
        .map(found -> found.flatMap(outlook -> outlook))
        .onFailure(
            failure ->
                failure instanceof Problem problem
                    && problem.code().equals(RunningYearError.METHOD_NOT_KNOWN_YET.code()))
        .recoverWithItem(Optional.empty());
  }

  private Uni<Optional<YearOutlook>> of(YearRecords records, Language language) {
    return loader
        .assemble(records)
        .chain(loaded -> calculator.calculate(loaded, true))
        .chain(
            calculated ->
                Unis.ifPresent(
                    YearToDate.forecast(calculated, language),
                    forecast -> outlook(calculated, forecast)));
  }

  private Uni<YearOutlook> outlook(YearCalculator.Calculated calculated, Forecast forecast) {
    var result = calculated.result().orElseThrow();
    return workers
        .reading(
            calculated.loaded().records().length(),
            () -> Codec.pack(requireNonNull(result.trace())))
        .chain(outlines::read)
        .map(outline -> ReportingMethods.result(result.method(), outline))
        .map(plant -> YearOutlook.of(calculated, plant, forecast));
  }
}

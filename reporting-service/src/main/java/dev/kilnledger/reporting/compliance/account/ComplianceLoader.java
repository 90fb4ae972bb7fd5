package dev.kilnledger.reporting.compliance.account;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.AllocationPlanAccess;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.activity.running.YearOutlook;
import dev.kilnledger.reporting.activity.running.YearOutlooks;
import dev.kilnledger.reporting.compliance.coverage.StoredReport;
import dev.kilnledger.reporting.compliance.coverage.StoredReportStore;
import dev.kilnledger.reporting.compliance.coverage.YearResult;
import dev.kilnledger.reporting.compliance.coverage.YearResults;
import dev.kilnledger.reporting.compliance.estimate.AllocationPlanClient;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads a plant's compliance year, for a caller who has been admitted. */
@Singleton
public final class ComplianceLoader {
  private record Stored(
      Optional<ComplianceVersion> version,
      List<StoredReport> reports,
      Optional<String> owedMethod) {}

  private final Database database;
  private final YearResults results;
  private final YearOutlooks outlooks;
  private final AllocationPlanClient plans;

  ComplianceLoader(
      Database database, YearResults results, YearOutlooks outlooks, AllocationPlanClient plans) {
    this.database = database;
    this.results = results;
    this.outlooks = outlooks;
    this.plans = plans;
  }

  /** Neither a verifier nor the authority sees a plant's records of allowances. */
  public static boolean admits(Caller caller, EntityRecord plant) {
    return EntityPermissions.of(caller, plant.creditCode(), plant.region(), false).has(readers());
  }

  public static Role[] readers() {
    return Stream.concat(AllocationPlanAccess.KEEPERS.stream(), Stream.of(Role.MANAGER))
        .sorted()
        .toArray(Role[]::new);
  }

  public Uni<ComplianceInputs> load(EntityRecord entity, int year, Language language) {
    return database
        .read(() -> stored(entity.creditCode(), year))
        .chain(stored -> load(entity, year, stored, language));
  }

  private Uni<Stored> stored(String code, int year) {
    return Database.inTurn(
        ComplianceStore.newest(code, year),
        StoredReportStore.until(code, year),
        StoredReportStore.owedMethod(code, year),
        Stored::new);
  }

  private Uni<ComplianceInputs> load(
      EntityRecord entity, int year, Stored stored, Language language) {
    var records =
        stored
            .version()
            .map(saved -> ComplianceRecords.stored(saved.records()))
            .orElse(ComplianceRecords.NONE);
    var method = Optional.ofNullable(records.method()).or(stored::owedMethod);
    var ofYear =
        stored.reports().stream().filter(report -> report.submission().year() == year).toList();
    var report = StoredReport.standing(ofYear, year, method.orElse(null));
    var usable = report.filter(StoredReport::hasFigures);
    var byThatMethod =
        usable.filter(each -> method.map(each.submission().method()::equals).orElse(true));
    var forecast =
        ComplianceInputs.wantsForecast(records, byThatMethod, year, Times.today())
            ? outlooks.of(entity, year, records.method(), language)
            : Uni.createFrom().item(Optional.<YearOutlook>empty());
    return Database.inTurn(
            plans.find(records.plan()),
            forecast.chain(outlook -> result(outlook, usable)),
            (plan, result) ->
                new ComplianceInputs(
                    entity,
                    year,
                    stored.version().orElse(null),
                    records,
                    plan.orElse(null),
                    ofYear,
                    report,
                    result.orElse(null),
                    List.of()))
        .chain(inputs -> withBaseYears(inputs, stored.reports(), method.orElse(null)));
  }

  private Uni<Optional<YearResult>> result(
      Optional<YearOutlook> outlook, Optional<StoredReport> report) {
    return outlook.isPresent() || report.isEmpty()
        ? Uni.createFrom().item(outlook.map(YearResult::of))
        : database.read(() -> results.of(report.get())).map(Optional::of);
  }

  /** By the method of the year's own figures, where there is a choice. */
  private Uni<ComplianceInputs> withBaseYears(
      ComplianceInputs inputs, List<StoredReport> all, @Nullable String preferred) {
    var plan = inputs.plan();
    var method = inputs.result() == null ? preferred : inputs.result().method();
    return plan == null
        ? Uni.createFrom().item(inputs)
        : database.read(() -> results.baseYears(all, plan.terms(), method)).map(inputs::since);
  }
}

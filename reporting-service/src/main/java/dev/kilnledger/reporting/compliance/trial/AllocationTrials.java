package dev.kilnledger.reporting.compliance.trial;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.allowances.AllocationPlan;
import dev.kilnledger.contracts.allowances.AllocationTerms;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.compliance.coverage.StoredReport;
import dev.kilnledger.reporting.compliance.coverage.StoredReportStore;
import dev.kilnledger.reporting.compliance.coverage.YearResult;
import dev.kilnledger.reporting.compliance.coverage.YearResults;
import dev.kilnledger.reporting.compliance.estimate.AllocationPlanClient;
import dev.kilnledger.reporting.compliance.estimate.AllowanceError;
import dev.kilnledger.reporting.compliance.trial.AllocationTrial.TriedPlant;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.CreditCode;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.RegionCode;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries a plan on one plant after another, and keeps only each one's row. */
@Singleton
final class AllocationTrials {
  private static final int MOST_PLANTS = 1000;

  /** A plan is drafted before its year is verified, so an earlier year may have to stand in. */
  private static final int YEARS_BACK = 3;

  /**
   * What a trial is asked for.
   *
   * @param region a pattern for {@code like}
   * @param sectors each a credit code, a colon and that plant's sector
   */
  record Asked(
      String plan, @Nullable String region, @Nullable Integer year, List<String> sectors) {}

  private record Years(YearResult own, List<YearResult> base) {}

  private final Database database;
  private final AllocationPlanClient plans;
  private final YearResults results;
  private final Workers workers;

  AllocationTrials(
      Database database, AllocationPlanClient plans, YearResults results, Workers workers) {
    this.database = database;
    this.plans = plans;
    this.results = results;
    this.workers = workers;
  }

  Uni<AllocationTrial> run(Caller caller, Asked asked, Language language) {

    return plans
        .visibleTo(caller, asked.plan())
        .map(Problem.ifAbsent(404, AllowanceError.ALLOCATION_PLAN_UNKNOWN, asked.plan()))
        .chain(plan -> run(caller, plan, asked, language));
  }

  private Uni<AllocationTrial> run(
      Caller caller, AllocationPlan plan, Asked asked, Language language) {
    var sectors = sectors(asked.sectors(), plan.terms());
    var region =
        asked.region() == null ? RegionCode.pattern(plan.terms().region()) : asked.region();
    int last = requireNonNullElse(asked.year(), plan.terms().year());
    int first = asked.year() == null ? last - YEARS_BACK : last;
    return database
        .read(() -> TrialStore.recorded(caller, region, first, last))
        .map(all -> all.stream().filter(each -> oversees(caller, each.entity())).toList())
        .chain(recorded -> tryOnLatest(recorded, plan, last, sectors, language));
  }

  private Uni<AllocationTrial> tryOnLatest(
      List<TrialStore.Recorded> recorded,
      AllocationPlan plan,
      int last,
      Map<String, String> sectors,
      Language language) {
    int year = recorded.stream().mapToInt(TrialStore.Recorded::year).max().orElse(last);
    var plants =
        recorded.stream()
            .filter(each -> each.year() == year)
            .map(TrialStore.Recorded::entity)
            .sorted(Comparator.comparing(EntityRecord::creditCode))
            .toList();
    Problem.unless(plants.size() <= MOST_PLANTS, 422, AllowanceError.TRIAL_TOO_LARGE, MOST_PLANTS);
    return Database.each(
            plants, plant -> tryOn(plant, plan, year, sectors.get(plant.creditCode()), language))
        .map(tried -> tried.stream().flatMap(Optional::stream).toList())
        .map(tried -> AllocationTrial.of(plan, year, tried));
  }

  /** Empty if its report has been voided meanwhile. */
  private Uni<Optional<TriedPlant>> tryOn(
      EntityRecord plant,
      AllocationPlan plan,
      int year,
      @Nullable String sector,
      Language language) {
    Function<Years, Uni<TriedPlant>> estimate =
        years ->
            workers.reading(
                years.own().weight(),
                () -> TriedPlant.of(plant, plan, years.own(), years.base(), sector, language));
    return database
        .read(() -> years(plant.creditCode(), plan.terms(), year))
        .chain(years -> Unis.ifPresent(years, estimate));
  }

  private Uni<Optional<Years>> years(String code, AllocationTerms terms, int year) {
    return Database.withBoth(
        StoredReportStore.until(code, Math.max(year, terms.year())),
        StoredReportStore.owedMethod(code, year),
        (all, owed) -> years(all, owed.orElse(null), terms, year));
  }

  private Uni<Optional<Years>> years(
      List<StoredReport> all, @Nullable String owedMethod, AllocationTerms terms, int year) {
    var ofRecord = all.stream().filter(StoredReport::isOfRecord).toList();
    return Unis.ifPresent(
        StoredReport.standing(ofRecord, year, owedMethod),
        report ->
            Database.inTurn(
                results.of(report),
                results.baseYears(all, terms, report.submission().method()),
                Years::new));
  }

  private static boolean oversees(Caller caller, EntityRecord plant) {
    return EntityPermissions.of(caller, plant.creditCode(), plant.region(), false)
        .has(Role.AUTHORITY, Role.ADMIN);
  }

  private static Map<String, String> sectors(List<String> typed, AllocationTerms terms) {
    var sectors = new HashMap<String, String>();
    for (var each : typed) {
      var parts = each.split(":", 2);
      var code = CreditCode.normalised(parts[0]);
      if (parts.length < 2 || !CreditCode.hasShape(code) || terms.sector(parts[1]).isEmpty()) {
        throw new Problem(400, AllowanceError.TRIAL_SECTOR_MALFORMED, each, terms.sectorIds());
      }
      sectors.put(code, parts[1]);
    }
    return sectors;
  }
}

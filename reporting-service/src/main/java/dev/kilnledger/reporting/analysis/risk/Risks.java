package dev.kilnledger.reporting.analysis.risk;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.type.TypeReference;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Regions;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.submission.facts.FactStore;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Ranks a year's reports. It reads only the profiles that were saved since it last did. */
@Singleton
final class Risks {
  private static final int AT_A_TIME = 250;
  private static final int MOST_YEARS = 4;
  private static final int MOST_REASONS = 12;

  /** Work that is handed to another thread, whatever its size. */
  private static final int LONG_WORK = 1 << 20;

  private static final TypeReference<Map<String, BigDecimal>> FIGURES = new TypeReference<>() {};

  /** The region narrows the list. Plants are compared within the whole reach. */
  record Request(
      RiskReach reach,
      @Nullable Integer year,
      @Nullable String region,
      int offset,
      int limit,
      Duration patience,
      Language language) {}

  /** A page's reports by their submissions, and their totals by their revisions. */
  private record Loaded(Map<UUID, ScreeningStore.Shown> shown, Map<UUID, BigDecimal> totals) {}

  private final Cache<Integer, YearOfProfiles> years =
      Caffeine.newBuilder()
          .maximumSize(MOST_YEARS)
          .expireAfterAccess(Duration.ofHours(1))
          .softValues()
          .build();

  private final Database database;
  private final Screenings screenings;
  private final Workers workers;

  Risks(Database database, Screenings screenings, Workers workers) {
    this.database = database;
    this.screenings = screenings;
    this.workers = workers;
  }

  Uni<RiskList> list(Request request) {
    var asked =
        request.year != null
            ? Uni.createFrom().item(request.year)
            : database
                .read(() -> ScreeningStore.lastYear(request.reach))
                .map(last -> last.orElse(Times.today().getYear() - 1));
    return asked.chain(year -> list(request, year));
  }

  private Uni<RiskList> list(Request request, int year) {
    return screenings
        .catchUp(request.reach, year, request.patience)
        .chain(
            pending ->
                ranking(request.reach, year)
                    .chain(ranking -> page(request, year, ranking, pending)));
  }

  private Uni<Ranking> ranking(RiskReach reach, int year) {
    var kept = years.get(year, key -> new YearOfProfiles());
    return Multi.createBy()
        .repeating()
        .uni(
            () ->
                database
                    .read(() -> ScreeningStore.since(year, kept.version(), AT_A_TIME))
                    .call(
                        saved ->
                            saved.isEmpty()
                                ? Uni.createFrom().voidItem()
                                : workers.streaming(
                                    LONG_WORK,
                                    () ->
                                        kept.take(
                                            saved, json -> Codec.read(json, RiskProfile.class)))))
        .whilst(saved -> saved.size() == AT_A_TIME)
        .onItem()
        .ignoreAsUni()
        .chain(
            () ->
                kept.ranked(reach)
                    .map(Uni.createFrom()::item)
                    .orElseGet(() -> workers.streaming(LONG_WORK, () -> kept.rank(reach))));
  }

  private Uni<RiskList> page(Request request, int year, Ranking ranking, long pending) {
    var prefix = request.region == null ? null : Regions.prefix(request.region);
    var places =
        prefix == null
            ? ranking.places()
            : ranking.places().stream()
                .filter(
                    place -> requireNonNullElse(place.profile().region(), "").startsWith(prefix))
                .toList();
    var ids =
        places.stream()
            .skip(request.offset)
            .limit(request.limit)
            .map(Ranking.Place::submission)
            .toList();
    return database
        .read(() -> ScreeningStore.shown(ids).chain(Risks::withTotals))
        .chain(loaded -> workers.streaming(LONG_WORK, () -> items(ids, loaded, ranking, request)))
        .map(
            items ->
                new RiskList(year, items, places.size(), request.offset, request.limit, pending));
  }

  private static Uni<Loaded> withTotals(Map<UUID, ScreeningStore.Shown> shown) {
    return FactStore.totals(shown.values().stream().map(ScreeningStore.Shown::revision).toList())
        .map(totals -> new Loaded(shown, totals));
  }

  private List<RiskList.RankedReport> items(
      List<UUID> ids, Loaded loaded, Ranking ranking, Request request) {
    var items = new ArrayList<RiskList.RankedReport>();
    for (var id : ids) {
      var one = loaded.shown.get(id);
      // A plant may have moved since it was screened.
      if (one != null && request.reach.has(one.entity().creditCode(), one.entity().region())) {
        items.add(item(id, one, loaded.totals.get(one.revision()), ranking, request.language));
      }
    }
    return items;
  }

  private RiskList.RankedReport item(
      UUID id,
      ScreeningStore.Shown shown,
      @Nullable BigDecimal total,
      Ranking ranking,
      Language language) {
    var profile = Codec.read(shown.profile(), RiskProfile.class);
    var reasons = ranking.reasons(profile);
    return new RiskList.RankedReport(
        id,
        RiskList.tenths(Reason.score(reasons)),
        reasons.stream()
            .limit(MOST_REASONS)
            .map(reason -> RiskList.RiskReason.of(reason, language))
            .toList(),
        shown.entity(),
        shown.method(),
        profile.revision(),
        Spelling.of(shown.status()),
        Codec.read(shown.reported(), FIGURES),
        total);
  }
}

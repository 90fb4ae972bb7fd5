package dev.kilnledger.reporting.analysis.overview;

import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.analysis.overview.OverviewSheets.Sheet;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.facts.FactStore;
import dev.kilnledger.reporting.submission.facts.Made;
import dev.kilnledger.reporting.submission.facts.ResultFact;
import dev.kilnledger.reporting.submission.facts.ResultFacts;
import dev.kilnledger.reporting.submission.facts.ResultLine;
import dev.kilnledger.reporting.submission.revision.FindingCountStore;
import dev.kilnledger.reporting.submission.revision.FindingCounts;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes overviews, from the register and the table of facts. */
@Singleton
final class Overviews {
  private static final int MOST_SOURCES = 100_000;

  /**
   * The facts of revisions of record and their lines as JSON, by revision; counts by submission.
   */
  private record Loaded(
      Map<UUID, String> lines,
      Map<UUID, List<ResultFact>> sources,
      Map<UUID, FindingCounts> counts) {}

  private final Database database;
  private final ResultFacts facts;
  private final Workers workers;

  Overviews(Database database, ResultFacts facts, Workers workers) {
    this.database = database;
    this.facts = facts;
    this.workers = workers;
  }

  /** The overview is made and written out in one piece of heavy work. */
  <T> Uni<T> write(Census.Scope scope, Selection selection, Function<Overview, T> writer) {
    return database
        .read(() -> census(scope))
        .chain(
            census -> {
              var plants = census.plants(Times.today());
              var records =
                  census.records(plants).stream()
                      .collect(Collectors.toMap(Revision::submissionId, Revision::id));
              return facts
                  .complete(List.copyOf(records.values()))
                  .chain(() -> database.read(() -> load(plants, records, selection)))
                  .chain(
                      loaded ->
                          workers.heavy(
                              () -> writer.apply(overview(plants, records, selection, loaded))));
            });
  }

  /** For one year, an entity with nothing is shown too: nobody may have entered its duty. */
  private static Uni<Census> census(Census.Scope scope) {
    Uni<List<EntityRecord>> entities =
        scope.year() == null ? Uni.createFrom().item(List.of()) : OverviewStore.entities(scope);
    return Database.inTurn(
        OverviewStore.submissions(scope),
        OverviewStore.obligations(scope),
        entities,
        (submitted, obliged, registered) -> new Census(scope, submitted, obliged, registered));
  }

  private static Uni<Loaded> load(
      List<PlantYear> plants, Map<UUID, UUID> records, Selection selection) {
    var listed =
        plants.stream()
            .filter(selection::keeps)
            .flatMap(plant -> Stream.ofNullable(plant.submission()))
            .toList();
    List<UUID> withSources =
        selection.sheet() == Sheet.SOURCES
            ? listed.stream().flatMap(id -> Stream.ofNullable(records.get(id))).toList()
            : List.of();
    return Database.inTurn(
        FactStore.lines(List.copyOf(records.values())),
        FactStore.sources(withSources, MOST_SOURCES + 1),
        FindingCountStore.ofNewest(listed),
        Loaded::new);
  }

  private Overview overview(
      List<PlantYear> plants, Map<UUID, UUID> records, Selection selection, Loaded loaded) {
    if (loaded.sources.values().stream().mapToInt(List::size).sum() > MOST_SOURCES) {
      throw new Problem(422, OverviewError.TOO_MANY_SOURCES, MOST_SOURCES);
    }
    Function<PlantYear, List<ResultLine>> lines =
        plant ->
            List.of(
                Codec.read(
                    loaded.lines.getOrDefault(records.get(plant.submission()), "[]"),
                    ResultLine[].class));
    var listed =
        plants.stream()
            .filter(selection::keeps)
            .map(plant -> plant.with(loaded.counts.get(plant.submission())))
            .toList();
    var byLine =
        listed.stream()
            .flatMap(
                plant -> lines.apply(plant).stream().map(line -> LineOfRecord.of(plant, line)));
    var bySource =
        listed.stream()
            .flatMap(
                plant ->
                    SourceOfRecord.of(
                        plant,
                        lines.apply(plant),
                        loaded.sources.getOrDefault(records.get(plant.submission()), List.of())));
    return Overview.of(plants, Intensities.of(plants, plant -> made(plant, lines.apply(plant))))
        .listing(
            listed,
            selection.sheet() == Sheet.LINES ? byLine.toList() : null,
            selection.sheet() == Sheet.SOURCES ? bySource.toList() : null);
  }

  private static List<Made> made(PlantYear plant, List<ResultLine> lines) {
    return lines.stream()
        .flatMap(line -> line.made(LineOfRecord.printed(plant, line)).stream())
        .toList();
  }
}

package dev.kilnledger.reporting.analysis.stored;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.results.AnalysedRevision;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.Context;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.contracts.results.YearOfRecord;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.HeapEstimate;
import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.analysis.differences.Differences;
import dev.kilnledger.reporting.analysis.uncertainty.Trials;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainties;
import dev.kilnledger.reporting.analysis.uncertainty.Uncertainty;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Analyses stored revisions. While a calculation is pending or failed the request ends with 409.
 */
@Singleton
final class RevisionAnalyses {
  private static final int MOST_YEARS = 10;

  /** What the engine's analysis of a revision is made of, still compressed. */
  private record Basis(Packed activity, Packed context, Packed outcome, List<Packed> otherYears) {
    long length() {
      return Stream.concat(Stream.of(activity, context, outcome), otherYears.stream())
          .mapToLong(Packed::length)
          .sum();
    }
  }

  private record Pair(Results.Stored earlier, Results.Stored later) {}

  private final Database database;
  private final EngineClient engine;
  private final Workers workers;

  RevisionAnalyses(Database database, EngineClient engine, Workers workers) {
    this.database = database;
    this.engine = engine;
    this.workers = workers;
  }

  Uni<Uncertainty> uncertainty(
      Caller caller, String id, @Nullable Integer revision, Trials trials, Language language) {
    return database
        .read(() -> Dossiers.read(caller, id, revision).map(Dossier::revision).chain(Results::load))
        .chain(
            stored ->
                workers.heavy(
                    trials.weigh(stored.length()),
                    () -> Uncertainties.of(Results.open(stored), trials, language)));
  }

  /** With neither {@code fromId} nor {@code from}, against the revision before. */
  Uni<Differences> differences(
      Caller caller,
      @Nullable String fromId,
      @Nullable Integer from,
      String id,
      @Nullable Integer to,
      Language language) {
    return database
        .read(
            () ->
                Dossiers.read(caller, id, to)
                    .chain(later -> pair(caller, fromId, from, later.revision())))
        .chain(pair -> compare(pair, language));
  }

  private static Uni<Pair> pair(
      Caller caller, @Nullable String fromId, @Nullable Integer from, Revision later) {
    var number =
        from != null || fromId != null ? from : Integer.valueOf(Math.max(1, later.number() - 1));
    return Dossiers.read(
            caller, requireNonNullElse(fromId, later.submissionId().toString()), number)
        .chain(
            earlier ->
                Database.inTurn(Results.load(earlier.revision()), Results.load(later), Pair::new));
  }

  private Uni<Differences> compare(Pair pair, Language language) {
    var length = pair.earlier().length() + pair.later().length();
    HeapEstimate.ofGraphs(length).require();
    return workers.heavy(
        length,
        () ->
            Differences.between(
                Results.open(pair.earlier()), Results.open(pair.later()), language));
  }

  /** By the engine, with the revision's own context and editions. */
  Uni<byte[]> analysis(
      Caller caller,
      String id,
      @Nullable Integer revision,
      Supplier<Json> options,
      boolean trace,
      Language language) {
    return database
        .read(() -> Dossiers.read(caller, id, revision).chain(dossier -> basis(caller, dossier)))
        .chain(
            basis ->
                engine.analyse(
                    basis.activity(),
                    basis.length(),
                    () -> analysed(basis),
                    options,
                    trace,
                    language));
  }

  private static Uni<Basis> basis(Caller caller, Dossier dossier) {
    var revision = dossier.revision();
    revision.requireResult();
    return Database.inTurn(
        ContentStore.get(revision.activity()),
        ContentStore.get(revision.context()),
        ContentStore.get(requireNonNull(revision.outcome())),
        otherYears(caller, dossier),
        Basis::new);
  }

  /** The outcomes of record of the nearest years. A verifier gets only those that are theirs. */
  private static Uni<List<Packed>> otherYears(Caller caller, Dossier dossier) {
    Function<Map.Entry<Integer, Revision>, Uni<Optional<Packed>>> ifReached =
        year ->
            Entities.standing(caller, dossier.entity(), year.getKey())
                .chain(
                    standing ->
                        ContentStore.find(standing.reaches() ? year.getValue().outcome() : null));
    return SubmissionStore.otherYears(dossier.submission(), MOST_YEARS)
        .chain(years -> Database.each(List.copyOf(years.entrySet()), ifReached))
        .map(found -> found.stream().flatMap(Optional::stream).toList());
  }

  private AnalysedRevision analysed(Basis basis) {
    return new AnalysedRevision(
        Codec.read(basis.context(), Context.class),
        result(basis.outcome()).factorSets(),
        basis.otherYears().stream().map(year -> ofRecord(result(year))).toList());
  }

  private CalculationResult result(Packed outcome) {
    return requireNonNull(Codec.read(outcome, Outcome.class).result());
  }

  private static YearOfRecord ofRecord(CalculationResult result) {
    var parts =
        Stream.concat(Stream.ofNullable(result.lines()), Stream.ofNullable(result.facilities()))
            .flatMap(List::stream)
            .map(
                part ->
                    new Part(part.id(), null, part.totals(), Map.of(), part.output(), null, null))
            .toList();
    return new YearOfRecord(result.year(), requireNonNull(result.totals().get("total")), parts);
  }
}

package dev.kilnledger.reporting.verification.report;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.results.Amount;
import dev.kilnledger.documents.model.ResultIndex;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Step;
import dev.kilnledger.reporting.verification.DisclosedRevisions;
import dev.kilnledger.reporting.verification.Exports;
import dev.kilnledger.reporting.verification.FigurePart;
import dev.kilnledger.reporting.verification.StatedValue;
import dev.kilnledger.reporting.verification.StatedValues;
import dev.kilnledger.reporting.verification.VerifierFinding;
import dev.kilnledger.reporting.verification.desk.DeskFile;
import dev.kilnledger.reporting.verification.desk.DeskFileLoader;
import dev.kilnledger.reporting.verification.materiality.Materiality;
import dev.kilnledger.reporting.verification.materiality.MaterialityService;
import dev.kilnledger.reporting.verification.workpaper.Verification;
import dev.kilnledger.reporting.verification.workpaper.WorkingPaper;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what a verification report is made of. */
@Singleton
public final class VerificationFileLoader {
  /** What the session gives. The graph is there only if there is a sample. */
  public record Gathered(
      Optional<Step> opinion,
      MaterialityService.Loaded findings,
      DeskFile desk,
      FirstRevision first,
      Optional<Results.Stored> graph,
      Names names) {}

  /** The one that the verifier was first given. */
  record FirstRevision(Revision revision, Outline outline) {}

  private final DeskFileLoader desks;
  private final MaterialityService materiality;
  private final Outlines outlines;
  private final Workers workers;

  VerificationFileLoader(
      DeskFileLoader desks, MaterialityService materiality, Outlines outlines, Workers workers) {
    this.desks = desks;
    this.materiality = materiality;
    this.outlines = outlines;
    this.workers = workers;
  }

  /** Within a session. */
  Uni<Gathered> gather(Verification at, Optional<Step> opinion) {
    return NameStore.of(people(at, opinion)).chain(names -> gather(at, opinion, names));
  }

  private Uni<Gathered> gather(Verification at, Optional<Step> opinion, Names names) {
    var dossier = at.dossier();
    return Database.inTurn(
        MaterialityService.load(at),
        desks.load(dossier, Language.ZH),
        DisclosedRevisions.first(dossier).chain(this::withOutline),
        Unis.ifPresent(at.papers().lastRound(), any -> Results.load(dossier.revision())),
        (findings, desk, first, graph) ->
            new Gathered(opinion, findings, desk, first, graph, names));
  }

  private Uni<FirstRevision> withOutline(Revision first) {
    return outlines.of(first).map(outline -> new FirstRevision(first, outline));
  }

  /** Outside a session. The reader runs as part of the heavy work. */
  <T> Uni<T> open(Gathered gathered, Function<VerificationFile, T> reader) {

    // A figure of an outline stands for about so many bytes of a graph.
    long length =
        gathered
            .graph()
            .map(Results.Stored::length)
            .orElse(gathered.desk().outline().items() * 500L);
    return materiality
        .assess(gathered.findings())
        .chain(sum -> workers.heavy(length, () -> reader.apply(file(gathered, sum))));
  }

  private VerificationFile file(Gathered gathered, Materiality sum) {
    var at = gathered.findings().verification();
    return new VerificationFile(
        at,
        gathered.opinion(),
        gathered.desk(),
        Exports.Figures.of(gathered.first().revision()),
        ReportingMethods.result(gathered.desk().result().method(), gathered.first().outline()),
        Exports.Figures.of(at.dossier().revision()),
        gathered.graph().map(this::values).orElse(Map.of()),
        sum,
        gathered.names());
  }

  private Map<FigurePart, Amount> values(Results.Stored graph) {
    return StatedValues.of(new ResultIndex(requireNonNull(Results.open(graph).trace())))
        .values()
        .stream()
        .collect(Collectors.toMap(StatedValue::name, StatedValue::amount));
  }

  private static List<String> people(Verification at, Optional<Step> opinion) {
    return Stream.of(
            at.papers().people().stream(),
            at.papers().teamsWork().map(WorkingPaper::by),
            at.papers().reviews().stream().map(WorkingPaper::by),
            VerifierFinding.authors(at.findings()).stream(),
            opinion.stream().map(Step::actor))
        .flatMap(some -> some)
        .toList();
  }
}

package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.reporting.access.name.NameStore;
import dev.kilnledger.reporting.access.name.Names;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.StreamedBody;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.result.StoredGraphs;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows a revision to a client: gathered inside a session, and written out after it. */
@Singleton
public final class Views {
  /** What a view needs from the database. */
  public record Gathered(
      Dossier dossier,
      List<Revision> revisions,
      List<Finding> findings,
      Optional<Packed> outcome,
      Optional<Packed> trace,
      Turns.Loaded turns,
      Names names) {}

  /** A graph may outgrow the heap, so it stays compressed until its client reads it. */
  private static final Trace PLACEHOLDER = new Trace(0, List.of(), List.of(), List.of());

  private final Checks checks;
  private final Turns turns;
  private final Workers workers;

  Views(Checks checks, Turns turns, Workers workers) {
    this.checks = checks;
    this.turns = turns;
    this.workers = workers;
  }

  public Uni<Gathered> gather(Dossier dossier, boolean withTrace) {
    var revision = dossier.revision();
    return Database.inTurn(
            turns.load(List.of(revision)), NameStore.of(dossier.people()), Map::entry)
        .chain(
            loaded ->
                Database.inTurn(
                    Dossiers.revisions(dossier),
                    checks.of(dossier),
                    ContentStore.find(revision.outcome()),
                    ContentStore.find(withTrace ? revision.trace() : null),
                    (revisions, findings, outcome, trace) ->
                        new Gathered(
                            dossier,
                            revisions,
                            findings,
                            outcome,
                            trace,
                            loaded.getKey(),
                            loaded.getValue())));
  }

  /** The answer to a post that has made a revision, or found it made. */
  public Uni<Response> accepted(Gathered gathered, Language language) {
    var location = "/api/v1/submissions/" + gathered.dossier().submission().id();
    return answer(gathered, language)
        .map(answer -> answer.status(202).header("Location", location).build());
  }

  /** An answer with the submission as its body, and the revision as its ETag. */
  public Uni<Response.ResponseBuilder> answer(Gathered gathered, Language language) {
    return gathered
        .trace()
        .map(graph -> spelt(graph).chain(trace -> answer(gathered, Optional.of(trace), language)))
        .orElseGet(() -> answer(gathered, Optional.empty(), language));
  }

  private Uni<Packed> spelt(Packed graph) {
    return workers
        .streaming(graph.length(), () -> StoredGraphs.inFormOne(graph))
        .invoke(trace -> MemoryShare.current().take(Math.max(0, trace.size() - graph.size())));
  }

  private Uni<Response.ResponseBuilder> answer(
      Gathered gathered, Optional<Packed> trace, Language language) {
    Supplier<Object> write =
        () ->
            trace.isEmpty()
                ? Codec.bytes(view(gathered, language))
                : StreamedBody.spliced(
                    Codec.write(view(gathered, language)), Codec.write(PLACEHOLDER), trace.get());
    var body =
        gathered
            .outcome()
            .map(outcome -> workers.unpacking(outcome, write))
            .orElseGet(() -> Uni.createFrom().item(write));
    return body.map(
        json ->
            Response.ok(json, MediaType.APPLICATION_JSON)
                .header("ETag", Precondition.tag(gathered.dossier().revision().number()))
                .header("Content-Language", language.tag())
                // The tag guards against lost updates; it stays the same as the status moves on.
                .header("Cache-Control", "no-store"));
  }

  private Submission view(Gathered gathered, Language language) {
    var dossier = gathered.dossier();
    var submission = dossier.submission();
    var revision = dossier.revision();
    var outcome = gathered.outcome().map(packed -> Codec.read(packed, Outcome.class));
    var trace = gathered.trace().isPresent() ? PLACEHOLDER : null;
    var visible =
        gathered.revisions().stream().collect(Collectors.toMap(Revision::number, row -> row));
    boolean hasErrors =
        Stream.concat(
                gathered.findings().stream(),
                outcome.map(Outcome::result).stream().flatMap(result -> result.findings().stream()))
            .anyMatch(finding -> finding.severity() == Severity.ERROR);
    var turn = gathered.turns().of(dossier.standing(), submission, revision, hasErrors);
    return new Submission(
        submission.id(),
        dossier.namedEntity(),
        submission.year(),
        submission.method(),
        revision.number(),
        Spelling.of(revision.status()),
        Spelling.of(revision.calculation()),
        Spelling.of(revision.origin()),
        revision.preparedBy(),
        gathered.names().of(revision.preparedBy()),
        revision.preparedAt(),
        revision.inputs().reason(),
        revision.frozen(),
        outcome
            .map(Outcome::result)
            .map(result -> result.in(language).withTrace(trace))
            .orElse(null),
        outcome
            .map(Outcome::errors)
            .map(errors -> errors.stream().map(error -> error.in(language)).toList())
            .orElse(null),
        gathered.findings().stream().map(finding -> finding.in(language)).toList(),
        Results.ofRecord(submission, visible.get(submission.recordRevision())),
        dossier.steps().stream()
            .filter(step -> visible.containsKey(step.revision()))
            .map(step -> Submission.ReviewStep.of(step, gathered.names()))
            .toList(),
        Results.entityTotal(revision),
        turn.recordedSteps(),
        turn.allowedActions(),
        turn.allowedOpinions(),
        turn.waitsFor());
  }
}

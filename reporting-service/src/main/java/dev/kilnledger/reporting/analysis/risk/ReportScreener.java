package dev.kilnledger.reporting.analysis.risk;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.quality.crosscheck.CrossCheckService;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Checks;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import dev.kilnledger.reporting.submission.revision.SubmissionStore;
import dev.kilnledger.reporting.submission.revision.Turns;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out the findings and the profile of one submission, in the session that is under way. */
@Singleton
final class ReportScreener {
  /** What a graph's item stands for, in bytes of stored content. */
  private static final int ITEM_BYTES = 30;

  private static final EntityPermissions AS_THE_AUTHORITY =
      new EntityPermissions("screening", Set.of(Role.AUTHORITY));

  /** An outcome, of which the rest is passed over as a stream. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record FindingsOfOutcome(FindingsOfResult result) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record FindingsOfResult(List<Finding> findings) {}

  /**
   * One submission: the findings of the revisions that lists show, and its profile as JSON or
   * empty.
   */
  record Screened(
      SubmissionState submission,
      Map<UUID, List<Finding>> findings,
      int revision,
      String profile) {}

  private final Outlines outlines;
  private final Checks checks;
  private final CrossCheckService crossChecks;
  private final Turns turns;
  private final Workers workers;

  ReportScreener(
      Outlines outlines,
      Checks checks,
      CrossCheckService crossChecks,
      Turns turns,
      Workers workers) {
    this.outlines = outlines;
    this.checks = checks;
    this.crossChecks = crossChecks;
    this.turns = turns;
    this.workers = workers;
  }

  Uni<Screened> screen(EntityRecord entity, UUID id) {
    return SubmissionStore.get(id)
        .chain(submission -> Dossiers.newest(entity, submission, AS_THE_AUTHORITY))
        .chain(newest -> Dossiers.revisions(newest).chain(revisions -> screen(newest, revisions)));
  }

  /**
   * The last revision with a result is ranked. A verifier's list shows the last that was disclosed.
   */
  private Uni<Screened> screen(Dossier newest, List<Revision> revisions) {
    var submission = newest.submission();
    var ranked = lastCalculated(revisions).orElse(null);
    var counted =
        revisions.stream()
            .filter(
                each ->
                    each.equals(ranked)
                        || (each.trace() != null
                            && Objects.equals(each.number(), submission.disclosedRevision())))
            .toList();
    var findings = new HashMap<UUID, List<Finding>>();
    return Database.each(
            counted,
            each -> findings(newest.at(each)).invoke(found -> findings.put(each.id(), found)))
        .chain(
            () ->
                ranked == null || newest.revision().status() == Status.VOID
                    ? Uni.createFrom().item("")
                    : profile(newest.at(ranked), requireNonNull(findings.get(ranked.id()))))
        .map(
            profile ->
                new Screened(submission, findings, ranked == null ? 0 : ranked.number(), profile));
  }

  private static Optional<Revision> lastCalculated(List<Revision> revisions) {
    return revisions.stream()
        .filter(each -> each.trace() != null)
        .reduce((earlier, later) -> later);
  }

  private Uni<List<Finding>> findings(Dossier dossier) {
    var own =
        ContentStore.get(requireNonNull(dossier.revision().outcome()))
            .chain(
                outcome ->
                    workers.streaming(
                        outcome.size(),
                        () -> Codec.read(outcome, FindingsOfOutcome.class).result().findings()));
    return own.chain(
        first ->
            checks
                .of(dossier)
                .map(second -> Stream.concat(first.stream(), second.stream()).toList()));
  }

  private Uni<String> profile(Dossier dossier, List<Finding> findings) {
    return outlines.of(dossier.revision()).chain(outline -> profile(dossier, findings, outline));
  }

  private Uni<String> profile(Dossier dossier, List<Finding> findings, Outline outline) {
    var revision = dossier.revision();
    var submission = dossier.submission();
    var entity = dossier.entity();
    Uni<Supplier<ScreenedReport>> loading =
        Database.inTurn(
            lastYear(submission),
            crossChecks.unexplained(dossier, outline),
            turns.load(List.of(revision)),
            (last, differences, loaded) ->
                () ->
                    new ScreenedReport(
                        ScreenedYear.of(submission.method(), outline),
                        last.map(before -> ScreenedYear.of(submission.method(), before))
                            .orElse(null),
                        findings,
                        differences,
                        loaded.of(AS_THE_AUTHORITY, submission, revision, false).recordedSteps()));
    return loading.chain(
        report ->
            workers.streaming(
                outline.items() * ITEM_BYTES,
                () ->
                    Codec.write(
                        report
                            .get()
                            .profile(entity.creditCode(), entity.region(), revision.number()))));
  }

  private Uni<Optional<Outline>> lastYear(SubmissionState now) {
    Uni<Optional<Outline>> none = Uni.createFrom().item(Optional.empty());
    Function<SubmissionState, Uni<Optional<Outline>>> outline =
        before ->
            SubmissionStore.revisions(List.of(before.id()))
                .chain(revisions -> standing(before, revisions).map(outlines::find).orElse(none));
    return SubmissionStore.find(now.creditCode(), now.year() - 1, now.method())
        .chain(found -> found.map(outline).orElse(none));
  }

  /** The revision of record, or else the last with a result, unless the report is void. */
  private static Optional<Revision> standing(SubmissionState submission, List<Revision> revisions) {
    boolean isVoid = revisions.get(revisions.size() - 1).status() == Status.VOID;
    return revisions.stream()
        .filter(each -> Objects.equals(each.number(), submission.recordRevision()))
        .findFirst()
        .or(() -> lastCalculated(revisions).filter(each -> !isVoid));
  }
}

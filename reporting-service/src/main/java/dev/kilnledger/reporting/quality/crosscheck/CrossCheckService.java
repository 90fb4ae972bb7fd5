package dev.kilnledger.reporting.quality.crosscheck;

import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.methods.ReportingMethods;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.quality.AdditionRules;
import dev.kilnledger.reporting.registry.entity.Party;
import dev.kilnledger.reporting.result.ContentCache;
import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.Outlines;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps the second sources of a submission. They carry over to later revisions. */
@Singleton
public final class CrossCheckService implements Check {
  /** Corrections and withdrawals count. */
  private static final int MOST_VERSIONS = 2000;

  private final SubmissionTransactions submissions;
  private final Outlines outlines;
  private final ContentCache digests;

  CrossCheckService(SubmissionTransactions submissions, Outlines outlines, ContentCache digests) {
    this.submissions = submissions;
    this.outlines = outlines;
    this.digests = digests;
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    var checks = ReportingMethods.checks(dossier.submission().method());
    return outlines.check(
        dossier.revision(),
        outline -> ifEntered(dossier, outline, sheet -> sheet.findings(checks, outline)));
  }

  /** As they stand now: signing freezes the findings, and a verifier enters its sources later. */
  public Uni<List<UnexplainedDifference>> unexplained(Dossier dossier, Outline outline) {
    return ifEntered(dossier, outline, CrossCheckSheet::unexplained);
  }

  /** Without a second source nothing can be found, and the activity data is not read. */
  private <T> Uni<List<T>> ifEntered(
      Dossier dossier, Outline outline, Function<CrossCheckSheet, List<T>> find) {
    return entered(dossier)
        .chain(
            entered ->
                entered.isEmpty()
                    ? Uni.createFrom().item(List.of())
                    : sheet(dossier, outline, entered).map(find));
  }

  Uni<CrossCheckTable> table(
      Caller caller, String id, @Nullable Integer revision, Language language) {
    return submissions.read(caller, id, revision, dossier -> table(dossier, language));
  }

  public Uni<CrossCheckTable> table(Dossier dossier, Language language) {
    Predicate<EnteredSource> mayChange =
        one -> AdditionRules.mayChange(one.version().party(), one.withdrawnFrom(), dossier);
    return sheet(dossier)
        .map(sheet -> sheet.table(dossier.revision().number(), mayChange, language));
  }

  /** It replaces what the same side has entered for that subject from that kind of record. */
  Uni<CrossCheckTable.CrossCheck> enter(
      Caller caller, String id, Json json, Preconditions expected) {
    return submissions.add(caller, id, dossier -> enter(dossier, json, expected));
  }

  private Uni<CrossCheckTable.CrossCheck> enter(
      Dossier dossier, Json json, Preconditions expected) {
    return sheet(dossier)
        .chain(sheet -> enter(dossier, sheet, json, expected).map(one -> sheet.shown(one, true)));
  }

  private Uni<EnteredSource> enter(
      Dossier dossier, CrossCheckSheet sheet, Json json, Preconditions expected) {
    var side = Party.of(dossier.standing());
    var second = SecondSource.read(json, sheet.subjects(), sheet.exclusions());
    var earlier = sheet.entered().stream().filter(one -> one.givesWayTo(side, second)).findFirst();
    expected.require(earlier.map(EnteredSource::etag), sheet.title(second));
    if (earlier.filter(one -> one.second().equals(second)).isPresent()) {
      return Uni.createFrom().item(earlier.get());
    }
    int revision = dossier.revision().number();
    // A revision that keeps the earlier figures shows the new ones beside them.
    var kept = earlier.filter(one -> AdditionRules.firstRevisionWithout(side, dossier) > revision);
    var id =
        earlier.filter(one -> kept.isEmpty()).map(EnteredSource::id).orElseGet(UUID::randomUUID);
    return Unis.ifPresent(kept, one -> withdraw(dossier, one))
        .chain(() -> add(dossier, id, revision, json.write()))
        .map(version -> new EnteredSource(version, second, null));
  }

  Uni<Void> withdraw(Caller caller, String id, String crossCheck, Preconditions expected) {
    return submissions.add(
        caller,
        id,
        dossier ->
            entered(dossier).chain(all -> withdraw(dossier, one(all, crossCheck), expected)));
  }

  private Uni<Void> withdraw(Dossier dossier, EnteredSource one, Preconditions expected) {
    one.version().party().require(dossier.standing());
    expected.require(Optional.of(one.etag()), new Text("该第二来源", "this second source"));
    return Unis.when(one.withdrawnFrom() == null, () -> withdraw(dossier, one));
  }

  private static EnteredSource one(List<EnteredSource> entered, String id) {
    var key = Parameters.id(id, CrossCheckError.CROSS_CHECK_NOT_FOUND);
    return entered.stream()
        .filter(one -> one.id().equals(key))
        .findFirst()
        .orElseThrow(() -> new Problem(404, CrossCheckError.CROSS_CHECK_NOT_FOUND, id));
  }

  private Uni<SourceVersion> withdraw(Dossier dossier, EnteredSource one) {
    int from = AdditionRules.firstRevisionWithout(one.version().party(), dossier);
    return add(dossier, one.id(), from, null);
  }

  private Uni<SourceVersion> add(Dossier dossier, UUID id, int from, @Nullable String figures) {
    var standing = dossier.standing();
    var version =
        new SourceVersion(id, from, Party.of(standing), figures, standing.subject(), Times.now());
    var action = figures == null ? "cross-check.withdrawn" : "cross-check.entered";
    UnaryOperator<Change> details =
        change ->
            change
                .with("crossCheck", id)
                .with("figures", figures)
                .with("from", figures == null ? from : null);
    return SecondSourceStore.add(dossier.submission().id(), version)
        .invoke(
            count ->
                Capacity.require(count, MOST_VERSIONS, CrossCheckError.TOO_MANY_SECOND_SOURCES))
        .chain(() -> submissions.record(dossier, action, details))
        .replaceWith(version);
  }

  /** Ends the request with 409 while the calculation is pending or failed. */
  private Uni<CrossCheckSheet> sheet(Dossier dossier) {
    return Database.withBoth(
        outlines.of(dossier.revision()),
        entered(dossier),
        (outline, entered) -> sheet(dossier, outline, entered));
  }

  private Uni<CrossCheckSheet> sheet(
      Dossier dossier, Outline outline, List<EnteredSource> entered) {
    var subjects = Subjects.of(ReportingMethods.result(dossier.submission().method(), outline));
    return digests
        .of(dossier.revision().activity(), Exclusions.class, Exclusions::read)
        .map(exclusions -> new CrossCheckSheet(subjects, exclusions, entered));
  }

  private static Uni<List<EnteredSource>> entered(Dossier dossier) {
    return SecondSourceStore.versions(dossier.submission().id())
        .map(versions -> EnteredSource.in(dossier.revision().number(), versions));
  }
}

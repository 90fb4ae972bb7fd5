package dev.kilnledger.reporting.verification;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Revision;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists findings, and follows them into a submission's later revisions. */
@Singleton
final class FindingReader implements Enclosures {
  /** With the revision that is read, unless it has no result. */
  private record Read<T>(T found, Optional<Appraisal.Basis> basis) {}

  private final Database database;
  private final Appraisal appraisal;

  FindingReader(Database database, Appraisal appraisal) {
    this.database = database;
    this.appraisal = appraisal;
  }

  Uni<Page<VerifierFinding>> withinReach(
      Caller caller,
      Set<FindingStatus> statuses,
      @Nullable String creditCode,
      @Nullable Integer year,
      Paging paging) {
    return database.read(
        () ->
            FindingStore.withinReach(caller, statuses, creditCode, year, paging)
                .chain(page -> offered(caller, page)));
  }

  /** Each with its figure in the revision that is read. */
  Uni<Page<VerifierFinding>> ofSubmission(
      Caller caller,
      String id,
      @Nullable Integer revision,
      Set<FindingStatus> statuses,
      Paging paging) {
    return read(caller, id, revision, dossier -> page(dossier, statuses, paging))
        .chain(this::locateEach);
  }

  /** With the tonnes that are still at stake in the revision that is read. */
  Uni<VerifierFinding> one(
      Caller caller, String id, String finding, @Nullable Integer revision, Language language) {
    return read(caller, id, revision, dossier -> find(dossier, finding))
        .chain(read -> follow(read, language));
  }

  /** What verifiers have raised up to a revision, with the answers, for its bundle. */
  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return FindingStore.upTo(dossier.revision())
        .map(found -> List.of(new Enclosed.Written("verifier-findings.json", found)));
  }

  /** Ends the request with 404 unless the submission has it. */
  Uni<VerifierFinding> find(Dossier dossier, String id) {
    return FindingStore.find(
            dossier.submission().id(), Parameters.id(id, VerificationError.FINDING_NOT_FOUND))
        .map(Problem.ifAbsent(404, VerificationError.FINDING_NOT_FOUND, id))
        .map(finding -> finding.offeredTo(dossier.standing()));
  }

  private Uni<Page<VerifierFinding>> page(
      Dossier dossier, Set<FindingStatus> statuses, Paging paging) {
    return FindingStore.page(dossier.submission().id(), statuses, paging)
        .map(page -> page.map(finding -> finding.offeredTo(dossier.standing())));
  }

  private static Uni<Page<VerifierFinding>> offered(Caller caller, Page<FindingStore.Found> page) {
    return Entities.standings(caller, page.map(FindingStore.Found::entity).items())
        .map(standings -> page.map(found -> found.offeredTo(standings)));
  }

  private <T> Uni<Read<T>> read(
      Caller caller, String id, @Nullable Integer revision, Function<Dossier, Uni<T>> find) {
    Function<Dossier, Uni<Read<T>>> load =
        dossier -> Database.inTurn(find.apply(dossier), basis(dossier.revision()), Read::new);
    return database.read(() -> Dossiers.read(caller, id, revision).chain(load::apply));
  }

  private static Uni<Optional<Appraisal.Basis>> basis(Revision revision) {
    return revision.calculation() == Calculation.DONE
        ? Appraisal.basis(revision).map(Optional::of)
        : Uni.createFrom().item(Optional.empty());
  }

  private Uni<Map<FigurePart, PinnedFigure>> locate(
      Optional<Appraisal.Basis> basis, List<VerifierFinding> found) {
    return basis.isEmpty() || found.isEmpty()
        ? Uni.createFrom().item(Map.of())
        : appraisal.locate(basis.get(), found.stream().map(VerifierFinding::target).toList());
  }

  private Uni<Page<VerifierFinding>> locateEach(Read<Page<VerifierFinding>> read) {
    return locate(read.basis(), read.found().items())
        .map(now -> read.found().map(finding -> finding.in(now.get(finding.target()), null)));
  }

  private Uni<VerifierFinding> follow(Read<VerifierFinding> read, Language language) {
    return locate(read.basis(), List.of(read.found()))
        .chain(now -> follow(read, now.get(read.found().target()), language));
  }

  private Uni<VerifierFinding> follow(
      Read<VerifierFinding> read, @Nullable PinnedFigure now, Language language) {
    var finding = read.found();
    if (now == null
        || finding.proposedValue() == null
        || now.revision() == finding.raisedOn().revision()) {
      return Uni.createFrom().item(finding.in(now, now == null ? null : finding.atStake()));
    }
    // The entry may have been given another shape, in which the value has no place.
    return appraisal
        .stakeIfAny(read.basis().orElseThrow(), List.of(ValueProposal.of(finding)), language)
        .map(stake -> finding.in(now, stake.orElse(null)));
  }
}

package dev.kilnledger.reporting.activity.ledger;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.kilnledger.binding.Json;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Parameters;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.quality.evidence.EvidenceService;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.SubmissionTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The ledgers that a revision came from. Their warnings are among its findings while it holds a
 * value of theirs.
 */
@Singleton
public final class RevisionLedgers implements Check {
  private static final int MOST = 400;

  /**
   * A file that a revision holds values of.
   *
   * @param revision the one that it was imported into
   * @param cells for the pointer of each value that still stands as it was imported, its ranges
   */
  public record RevisionLedger(
      UUID id,
      String name,
      String sha256,
      UUID evidence,
      int revision,
      int mappingVersion,
      @JsonRawValue @Schema(ref = "Mapping") String mapping,
      Map<String, List<String>> cells) {}

  private record Held(RevisionLedger ledger, List<Finding> warnings) {}

  private final Database database;
  private final EvidenceService evidence;
  private final SubmissionTransactions submissions;
  private final Workers workers;

  RevisionLedgers(
      Database database,
      EvidenceService evidence,
      SubmissionTransactions submissions,
      Workers workers) {
    this.database = database;
    this.evidence = evidence;
    this.submissions = submissions;
    this.workers = workers;
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    return held(dossier)
        .map(all -> all.stream().flatMap(held -> held.warnings().stream()).distinct().toList());
  }

  Uni<List<RevisionLedger>> list(Caller caller, String id, @Nullable Integer revision) {
    return database.read(() -> Dossiers.read(caller, id, revision).chain(this::of));
  }

  public Uni<List<RevisionLedger>> of(Dossier dossier) {
    return held(dossier).map(all -> all.stream().map(Held::ledger).toList());
  }

  /** To the newest revision. Adding it again changes nothing. */
  Uni<Void> add(Caller caller, String id, String ledger) {
    return submissions.add(
        caller, id, dossier -> LedgerStore.uses(dossier).chain(uses -> add(dossier, uses, ledger)));
  }

  private Uni<Void> add(Dossier dossier, List<LedgerStore.Use> uses, String id) {
    dossier.standing().require(PlantLedgers.KEEPERS);
    var key = Parameters.id(id, LedgerError.LEDGER_NOT_FOUND);
    if (uses.stream().anyMatch(use -> use.ledger().id().equals(key))) {
      return Uni.createFrom().voidItem();
    }
    Capacity.require(uses.size() + 1L, MOST, LedgerError.TOO_MANY_LEDGERS);
    return LedgerStore.find(dossier, key)
        .map(Problem.ifAbsent(404, LedgerError.LEDGER_NOT_FOUND, id))
        .call(ledger -> requireItsValues(dossier, ledger))
        .chain(ledger -> record(dossier, ledger));
  }

  private Uni<List<Held>> requireItsValues(Dossier dossier, LedgerStore.Ledger ledger) {
    int revision = dossier.revision().number();
    if (dossier.revision().frozen()) {
      throw new Problem(409, LedgerError.REVISION_IS_SIGNED, revision);
    }
    var missing = LedgerError.LEDGER_NOT_IN_REVISION;
    return held(dossier, List.of(new LedgerStore.Use(ledger, revision, ledger.id())))
        .invoke(held -> Problem.unless(!held.isEmpty(), 409, missing, revision));
  }

  Uni<Void> record(Dossier dossier, LedgerStore.Ledger ledger) {
    UnaryOperator<Change> details =
        change ->
            change
                .with("name", ledger.name())
                .with("sha256", ledger.file())
                .with("origins", ledger.origins())
                .with("mappingVersion", ledger.mappingVersion());
    return ContentStore.get(ledger.file())
        .chain(file -> evidence.addLedger(dossier, ledger.name(), file))
        .chain(
            attached ->
                LedgerStore.addUse(
                    dossier, new LedgerStore.Use(ledger, dossier.revision().number(), attached)))
        .chain(() -> submissions.record(dossier, "ledger.imported", details));
  }

  private Uni<List<Held>> held(Dossier dossier) {
    return LedgerStore.uses(dossier)
        .chain(uses -> uses.isEmpty() ? Uni.createFrom().item(List.of()) : held(dossier, uses));
  }

  /** A value that several ledgers gave is the latest one's. */
  private Uni<List<Held>> held(Dossier dossier, List<LedgerStore.Use> latestFirst) {
    var claimed = new HashSet<String>();
    return ContentStore.get(dossier.revision().activity())
        .chain(
            activity ->
                workers.streaming(
                    activity.length(),
                    () -> Changes.pointersIn(Draft.of(Json.parse(activity.text())))))
        .map(pointers -> pointers.andThen(pointer -> pointer.filter(claimed::add)))
        .chain(unclaimed -> Database.each(latestFirst, use -> held(use, unclaimed)))
        .map(all -> all.stream().filter(held -> !held.ledger().cells().isEmpty()).toList());
  }

  private Uni<Held> held(LedgerStore.Use use, Function<Changes.Origin, Optional<String>> pointers) {
    return ContentStore.get(use.ledger().origins())
        .chain(
            origins ->
                workers.streaming(
                    origins.length(),
                    () -> held(use, Codec.read(origins, LedgerOrigins.class), pointers)));
  }

  private static Held held(
      LedgerStore.Use use,
      LedgerOrigins origins,
      Function<Changes.Origin, Optional<String>> pointers) {
    var ledger = use.ledger();
    return new Held(
        new RevisionLedger(
            ledger.id(),
            ledger.name(),
            ledger.file(),
            use.evidence(),
            use.revision(),
            ledger.mappingVersion(),
            origins.mapping(),
            origins.cellsBy(pointers)),
        origins.warnings());
  }
}

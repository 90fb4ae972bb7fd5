package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.sheets.Workbooks;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.CreditCode;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.MethodId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the suite remembers of a plant's ledgers: its mapping, and the files that it has accepted.
 */
@Singleton
final class PlantLedgers {
  /** Those who may save a mapping. A verifier's reading of a ledger is not the plant's. */
  static final Role[] KEEPERS = {Role.PREPARER, Role.PLATFORM, Role.ADMIN};

  /** What helps to read a plant's next file. Version 0 is no mapping. */
  record Memory(Mapping mapping, int version, Optional<Packed> lastYear) {
    static final Memory NONE = new Memory(Mapping.NONE, 0, Optional.empty());
  }

  /** An accepted file, packed. */
  record Accepted(
      String method, int year, String name, Packed file, Packed origins, Mapping mapping) {}

  private final Database database;
  private final Workers workers;

  PlantLedgers(Database database, Workers workers) {
    this.database = database;
    this.workers = workers;
  }

  /**
   * The credit code as it is stored. A plant beyond the caller's reach gets 404, registered or not.
   */
  Uni<String> admit(Caller caller, String typed, Role... roles) {
    var code = CreditCode.normalised(typed);
    Problem.unless(CreditCode.hasShape(code), 404, FilingError.ENTITY_NOT_FOUND, typed);
    return database
        .read(() -> LedgerStore.standing(caller, code))
        .invoke(standing -> standing.admit(typed, roles))
        .replaceWith(code);
  }

  /** Nothing, for a caller who may not see that plant's drafts. */
  Uni<Memory> recall(Caller caller, @Nullable String typed, String method, int year) {
    var code = CreditCode.normalised(requireNonNullElse(typed, ""));
    if (!CreditCode.hasShape(code)) {
      return Uni.createFrom().item(Memory.NONE);
    }
    var id = MethodId.normalised(method);
    return database.read(
        () ->
            LedgerStore.standing(caller, code)
                .map(EntityPermissions::seesDrafts)
                .chain(sees -> sees ? recall(code, id, year) : Uni.createFrom().item(Memory.NONE)));
  }

  private Uni<Memory> recall(String code, String method, int year) {
    return Database.inTurn(
        LedgerStore.mapping(code, method, null).chain(this::unpacked),
        LedgerStore.activity(code, method, year - 1),
        (saved, lastYear) -> new Memory(saved.mapping(), saved.version(), lastYear));
  }

  Uni<PlantMapping> mapping(
      Caller caller, String typedCode, String method, @Nullable Integer version) {
    var id = MethodId.normalised(method);
    return admit(
            caller, typedCode, Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM, Role.ADMIN)
        .chain(code -> database.read(() -> LedgerStore.mapping(code, id, version)))
        .map(Problem.ifAbsent(404, LedgerError.LEDGER_MAPPING_NOT_FOUND))
        .chain(
            saved ->
                workers.unpacking(
                    saved.content(),
                    () -> new PlantMapping(saved.version(), saved.content().text())));
  }

  /** Blocks. */
  Accepted packed(Importer.Checked checked, String typedName, byte[] file) {
    var proposal = checked.proposal();
    var name = fileName(typedName, file);
    var activity = Optional.ofNullable(proposal.activity()).orElseGet(checked::activityOrRefuse);
    return new Accepted(
        checked.target().method().id(),
        checked.target().year(),
        name,
        Packed.ofBytes(file),
        Codec.pack(LedgerOrigins.of(proposal, activity, name)),
        proposal.mapping().lasting());
  }

  /**
   * Keeps the file, and its decisions over the plant's earlier ones, a colleague's latest among
   * them.
   */
  Uni<LedgerStore.Ledger> keep(Caller caller, String code, Accepted accepted) {
    return database.change(() -> keepInChange(caller, code, accepted));
  }

  Uni<LedgerStore.Ledger> keepInChange(Caller caller, String code, Accepted accepted) {
    return LedgerStore.lockMappings(code)
        .chain(() -> LedgerStore.mapping(code, accepted.method(), null))
        .chain(this::unpacked)
        .chain(earlier -> nextVersion(caller, code, accepted, earlier))
        .map(
            version ->
                new LedgerStore.Ledger(
                    UUID.randomUUID(),
                    accepted.name(),
                    accepted.file().sha256(),
                    accepted.origins().sha256(),
                    version))
        .call(() -> ContentStore.put(List.of(accepted.file(), accepted.origins())))
        .call(
            ledger ->
                LedgerStore.add(
                    code, accepted.method(), accepted.year(), ledger, caller.subject()));
  }

  /** A file that decides nothing new makes no version. */
  private Uni<Integer> nextVersion(Caller caller, String code, Accepted accepted, Memory earlier) {
    var mapping = accepted.mapping().over(earlier.mapping());
    if (earlier.version() > 0 && mapping.decidesTheSameAs(earlier.mapping())) {
      return Uni.createFrom().item(earlier.version());
    }
    return workers
        .streaming(mapping.series().size() * 200, () -> Codec.pack(mapping))
        .map(content -> new LedgerStore.SavedMapping(earlier.version() + 1, content))
        .call(next -> LedgerStore.addMapping(code, accepted.method(), next, caller.subject()))
        .map(LedgerStore.SavedMapping::version);
  }

  private Uni<Memory> unpacked(Optional<LedgerStore.SavedMapping> saved) {
    if (saved.isEmpty()) {
      return Uni.createFrom().item(Memory.NONE);
    }
    var content = saved.get().content();
    return workers
        .streaming(content.length(), () -> Codec.read(content, Mapping.class))
        .map(mapping -> new Memory(mapping, saved.get().version(), Optional.empty()));
  }

  /** With the ending that its content has, since it is kept as evidence. */
  private static String fileName(String typed, byte[] file) {
    var stem = Document.safeName(typed.replaceFirst("\\.[A-Za-z]{2,4}$", ""));
    return (stem.isEmpty() ? "台账" : stem) + "." + Workbooks.ending(file);
  }
}

package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.http.Caller;
import dev.kilnledger.ledger.Proposal;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Proposes a reading with all that is remembered of the plant, and keeps one that is accepted. */
@Singleton
final class Proposals {
  /** A proposal, and what was remembered for it. */
  record Proposed(Importer.Checked checked, PlantLedgers.Memory memory) {}

  private final Importer importer;
  private final PlantLedgers plants;
  private final Workers workers;

  Proposals(Importer importer, PlantLedgers plants, Workers workers) {
    this.importer = importer;
    this.plants = plants;
    this.workers = workers;
  }

  Uni<Proposed> of(Caller caller, LedgerRequest request, Supplier<byte[]> file, Language language) {
    return of(caller, request.creditCode(), request, file, language);
  }

  private Uni<Proposed> of(
      Caller caller,
      @Nullable String creditCode,
      LedgerRequest request,
      Supplier<byte[]> file,
      Language language) {

    return plants
        .recall(caller, creditCode, request.method(), request.year())
        .chain(
            memory ->
                importer
                    .propose(request, file, memory.mapping(), language)
                    .map(checked -> new Proposed(checked, memory)));
  }

  Uni<LedgerProposal> shown(Proposed proposed, Language language) {
    return importer.then(() -> LedgerProposal.of(proposed.checked(), proposed.memory(), language));
  }

  /** Refuses while a question is open. What the engine finds can still be mended in the report. */
  Uni<LedgerStore.Ledger> accept(Caller caller, String typedCode, byte[] body, Language language) {
    return Database.withBoth(
        plants.admit(caller, typedCode, PlantLedgers.KEEPERS),
        workers.reading(body.length, () -> LedgerRequest.read(body)),
        (code, request) -> accept(caller, code, request, language));
  }

  private Uni<LedgerStore.Ledger> accept(
      Caller caller, String creditCode, LedgerRequest request, Language language) {
    var name = requireNonNullElse(request.name(), "");
    return of(caller, creditCode, request, request::bytes, language)
        .map(Proposed::checked)
        .invoke(checked -> requireAnswers(checked.proposal()))
        .chain(checked -> importer.then(() -> plants.packed(checked, name, request.bytes())))
        .chain(accepted -> plants.keep(caller, creditCode, accepted));
  }

  private static void requireAnswers(Proposal proposal) {
    var open =
        proposal.openQuestions().stream()
            .map(question -> LedgerError.QUESTIONS_OPEN.at("/mapping", question.message()))
            .toList();
    Refusal.ifAny(open);
  }
}

package dev.kilnledger.reporting.activity.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.figures.Text;
import dev.kilnledger.ledger.LedgerImport;
import dev.kilnledger.ledger.Proposal;
import dev.kilnledger.ledger.mapping.Mapping;
import dev.kilnledger.ledger.merge.Changes;
import dev.kilnledger.ledger.notes.ImportError;
import dev.kilnledger.ledger.notes.Notes;
import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.shape.MethodShape;
import dev.kilnledger.ledger.sheets.Workbooks;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.MethodId;
import dev.kilnledger.reporting.submission.dispatch.EngineClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a file off the event loop, and has the engine check what it was read as. */
@Singleton
final class Importer {
  private static final String NO_CONTEXT = "null";

  /**
   * A file that has been read and checked.
   *
   * @param before the same check of the data that it went into
   */
  record Checked(
      LedgerImport target,
      Proposal proposal,
      EngineCheck.Verdict verdict,
      EngineCheck.@Nullable Verdict before) {

    /** Throws a Refusal whose faults name their cells. */
    Draft activityOrRefuse() {
      if (!faults().isEmpty()) {
        throw new Refusal(faults());
      }
      return Optional.ofNullable(proposal.activity())
          .orElseThrow(() -> new Refusal(ImportError.NO_TABLE.at("")));
    }

    List<Fault> faults() {
      var activity = proposal.activity();
      return activity == null
          ? proposal.faults()
          : verdict.errors().stream().map(fault -> withCell(fault, activity)).toList();
    }

    /** Null unless it went into other data. */
    @Nullable List<Changes.ImportChange> changes() {
      return target.base() == null || proposal.activity() == null
          ? null
          : Changes.between(Draft.of(target.base()), proposal.activity());
    }
  }

  private record Read(LedgerImport target, Proposal proposal) {}

  private final EngineClient client;
  private final EngineCheck engine;

  /** The largest file takes much of the heap, so files take turns with the reports. */
  private final Workers workers;

  Importer(EngineClient client, EngineCheck engine, Workers workers) {
    this.client = client;
    this.engine = engine;
    this.workers = workers;
  }

  /** With nobody to answer a question. */
  Uni<Checked> apply(
      Function<MethodShape, LedgerImport> target,
      String method,
      byte[] file,
      Mapping mapping,
      String context,
      Language language) {
    return withMethod(
            method,
            shape -> {
              var reading = target.apply(shape);
              return new Read(reading, reading.apply(Workbooks.read(file), mapping));
            })
        .chain(read -> checked(read, activity -> engine.of(activity, context, language)));
  }

  Uni<Checked> apply(String method, int year, byte[] file, Language language) {
    return apply(
        shape -> LedgerImport.of(shape, year), method, file, Mapping.NONE, NO_CONTEXT, language);
  }

  Uni<Checked> propose(
      LedgerRequest request, Supplier<byte[]> file, Mapping saved, Language language) {
    var mapping = requireNonNullElse(request.mapping(), Mapping.NONE).over(saved);
    return withMethod(
            request.method(),
            shape -> {
              var reading = new LedgerImport(shape, request.year(), request.into(), false);
              return new Read(reading, reading.propose(Workbooks.read(file.get()), mapping));
            })
        .chain(read -> checked(read, activity -> engine.withTotal(activity, NO_CONTEXT, language)))
        .chain(checked -> withTotalBefore(checked, language));
  }

  private static Uni<Checked> checked(Read read, Function<Draft, Uni<EngineCheck.Verdict>> check) {
    var activity = read.proposal().activity();
    return (activity == null
            ? Uni.createFrom().item(new EngineCheck.Verdict(List.of(), List.of(), null, false))
            : check.apply(activity))
        .map(verdict -> new Checked(read.target(), read.proposal(), verdict, null));
  }

  private Uni<Checked> withTotalBefore(Checked checked, Language language) {
    var base = checked.target().base();
    return base == null
        ? Uni.createFrom().item(checked)
        : workers
            .heavy(() -> Draft.of(base))
            .chain(draft -> engine.withTotal(draft, NO_CONTEXT, language))
            .map(
                before ->
                    new Checked(checked.target(), checked.proposal(), checked.verdict(), before));
  }

  /** Does blocking work on what was read. */
  <T> Uni<T> then(Callable<T> work) {
    return workers.heavy(work);
  }

  /** Does blocking work that needs a method's description. */
  <T> Uni<T> withMethod(String method, Function<MethodShape, T> work) {
    return client
        .description(MethodId.normalised(method))
        .map(
            found ->
                found.orElseThrow(() -> new Refusal(ImportError.UNKNOWN_METHOD.at("", method))))
        .chain(description -> workers.heavy(() -> work.apply(new MethodShape(description.get()))));
  }

  /** Does blocking work that needs the code of any fuel that some method's table has, by name. */
  <T> Uni<T> withFuelCodes(Function<Function<String, Optional<String>>, T> work) {
    return Database.each(Reports.methods(), method -> withMethod(method, shape -> shape))
        .chain(shapes -> then(() -> work.apply(name -> fuelCode(shapes, name))));
  }

  private static Optional<String> fuelCode(List<MethodShape> methods, String name) {
    return methods.stream().flatMap(method -> method.fuelCode(name).stream()).findFirst();
  }

  private static Fault withCell(Fault fault, Draft activity) {
    return activity
        .cellAt(fault.pointer())
        .map(
            cell ->
                Notes.at(cell, requireNonNullElse(fault.translations(), Text.of(fault.message()))))
        .map(words -> new Fault(fault.pointer(), fault.code(), words.en(), words))
        .orElse(fault);
  }
}

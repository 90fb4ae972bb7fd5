package dev.kilnledger.reporting.reports.bundle;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.bundle.Keys;
import dev.kilnledger.contracts.bundle.Manifest;
import dev.kilnledger.contracts.factors.FactorSetList;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Format;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.reporting.documents.Reports;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.reports.freezing.ReportInputLoader;
import dev.kilnledger.reporting.result.StoredGraphs;
import dev.kilnledger.reporting.submission.dispatch.EditionClient;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Step;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gathers a revision's files, and writes them one at a time. */
@Singleton
final class BundleWriter {
  /** Writing to a file never belongs on the event loop, however little it is. */
  private static final int NOT_TRIVIAL = Integer.MAX_VALUE;

  /** What one session has read. Uploads and signed reports are only named. */
  record Collected(ReportInputLoader.Gathered inputs, List<Enclosed> files) {}

  private final Database database;
  private final ReportInputLoader inputLoader;
  private final List<Enclosures> enclosures;
  private final EditionClient editions;
  private final SigningKeys keys;
  private final Workers workers;
  private final ObjectMapper mapper;

  BundleWriter(
      Database database,
      ReportInputLoader inputLoader,
      @All List<Enclosures> enclosures,
      EditionClient editions,
      SigningKeys keys,
      Workers workers,
      ObjectMapper mapper) {
    this.database = database;
    this.inputLoader = inputLoader;
    this.enclosures = enclosures;
    this.editions = editions;
    this.keys = keys;
    this.workers = workers;
    this.mapper = mapper;
  }

  /** Ends the request with 409 while the calculation is pending or failed. */
  Uni<Collected> collect(Caller caller, String id, @Nullable Integer revision) {
    return database.read(() -> Dossiers.read(caller, id, revision).chain(this::collect));
  }

  private Uni<Collected> collect(Dossier dossier) {
    return Database.inTurn(
        inputLoader.gather(dossier),
        Database.each(enclosures, feature -> feature.enclosed(dossier)),
        (inputs, files) ->
            new Collected(
                inputs,
                files.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparing(Enclosed::path))
                    .toList()));
  }

  Uni<Path> write(Collected collected, BundleZip zip) {
    var key = keys.current();
    var gathered = collected.inputs();
    var stored = gathered.result();
    return workers
        .unpacking(
            stored.outcome(),
            () -> requireNonNull(Codec.read(stored.outcome(), Outcome.class).result()))
        .call(result -> factors(result).chain(file -> add(zip, file)))
        .call(result -> add(zip, new Enclosed.Written(Manifest.RESULT, result)))
        .call(() -> addGraph(zip, stored.trace()))
        .call(() -> add(zip, new Enclosed.Written("findings.json", gathered.findings())))
        .call(() -> Database.each(collected.files(), file -> add(zip, file)))
        .call(() -> drawReports(zip, gathered))
        .chain(
            result ->
                workers.streaming(NOT_TRIVIAL, () -> seal(zip, gathered.dossier(), result, key)));
  }

  /** The audit trail has the sum of the graph as it is stored, so that form is there too. */
  private Uni<String> addGraph(BundleZip zip, Packed graph) {
    var spelt = add(zip, Manifest.GRAPH, () -> StoredGraphs.inFormOne(graph));
    return StoredGraphs.isCompact(graph)
        ? spelt.chain(() -> add(zip, Manifest.STORED_GRAPH, () -> graph))
        : spelt;
  }

  /** Whole editions, since the method chooses among their rows. Published rows never change. */
  private Uni<Enclosed> factors(CalculationResult result) {
    return Database.each(result.factorSets(), editions::require)
        .map(used -> new Enclosed.Written(Manifest.FACTORS, new FactorSetList(used)));
  }

  private Uni<String> add(BundleZip zip, Enclosed file) {
    if (file instanceof Enclosed.Stored stored) {
      return MemoryShare.current()
          .briefly(
              () ->
                  database
                      .read(() -> ContentStore.get(stored.sha256()))
                      .chain(content -> add(zip, file.path(), () -> content)));
    }
    return add(zip, file.path(), () -> Codec.pack(((Enclosed.Written) file).value()));
  }

  private Uni<String> add(BundleZip zip, String path, Supplier<Packed> content) {
    return workers.streaming(
        NOT_TRIVIAL,
        () -> {
          zip.add(path, content.get());
          return path;
        });
  }

  /** A signed revision's reports are among its stored files. */
  private Uni<Void> drawReports(BundleZip zip, ReportInputLoader.Gathered gathered) {
    var dossier = gathered.dossier();
    if (dossier.revision().frozen() || !Reports.hasForms(dossier.submission().method())) {
      return Uni.createFrom().voidItem();
    }
    return workers
        .heavy(
            gathered.length(),
            () -> {
              var form = Reports.form(inputLoader.open(gathered), false);
              for (var format : Format.values()) {
                zip.add(
                    RevisionFiles.REPORTS + "report." + format.extension(),
                    Packed.ofBytes(format.render(form).bytes()));
              }
              return zip;
            })
        .replaceWithVoid();
  }

  private Path seal(BundleZip zip, Dossier dossier, CalculationResult result, KeyPair key) {
    var submission = dossier.submission();
    var revision = dossier.revision();
    var manifest =
        new Manifest(
            Manifest.FORMAT,
            submission.id().toString(),
            revision.number(),
            submission.creditCode(),
            revision.entityName(),
            submission.year(),
            submission.method(),
            Spelling.of(revision.status()),
            dossier.steps().stream()
                .filter(step -> step.revision() == revision.number())
                .reduce((earlier, later) -> later)
                .map(Step::external)
                .isPresent(),
            result.reported(),
            result.engine(),
            Times.now(),
            Keys.id(key.getPublic()),
            zip.listed(),
            zip.packing());
    var text = Packed.of(out -> mapper.writerWithDefaultPrettyPrinter().writeValue(out, manifest));
    return zip.seal(text.bytes(), key.getPrivate());
  }
}

package dev.kilnledger.reporting.activity.running;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Language;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.contracts.Severity;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.persistence.database.Unis;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.activity.reading.ReadingService;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.submission.intake.Reposts;
import dev.kilnledger.reporting.submission.revision.Check;
import dev.kilnledger.reporting.submission.revision.Dossier;
import dev.kilnledger.reporting.submission.revision.Dossiers;
import dev.kilnledger.reporting.submission.revision.Results;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a revision of the readings, and leads from its figures back to them. */
@Singleton
public final class AssemblyService implements Check, Enclosures {
  private static final TypeReference<Map<String, List<PlantReading>>> ORIGINS =
      new TypeReference<>() {};

  private final Database database;
  private final EntityTransactions entities;
  private final YearLoader loader;
  private final Provider<Reposts> reposts;
  private final Workers workers;

  /** A post runs every check, so this one asks for the poster only when it needs it. */
  AssemblyService(
      Database database,
      EntityTransactions entities,
      YearLoader loader,
      Provider<Reposts> reposts,
      Workers workers) {
    this.database = database;
    this.entities = entities;
    this.loader = loader;
    this.reposts = reposts;
    this.workers = workers;
  }

  Uni<Response> assemble(
      Caller caller,
      String creditCode,
      int year,
      @Nullable String method,
      Preconditions expected,
      byte[] body,
      Language language) {
    return entities
        .change(
            caller,
            creditCode,
            ReadingService.SENDERS,
            body,
            json -> RecordReader.read(json, AssemblyRequest.class).orRefuse(),
            (opened, request) ->
                loader
                    .records(opened.entity(), year, method)
                    .map(records -> Map.entry(request, records)))
        .invoke(
            asked ->
                expected.require(
                    asked.getValue().newest().map(newest -> "\"" + newest.number() + "\""),
                    new Text("本年度报告", "this year's report")))
        .chain(
            asked ->
                loader
                    .assemble(asked.getValue())
                    .chain(loaded -> post(caller, loaded, asked.getKey(), language)));
  }

  /** Readings that count for nothing because they are at fault must not vanish from a report. */
  private Uni<Response> post(
      Caller caller, YearLoader.Loaded loaded, AssemblyRequest request, Language language) {
    var records = loaded.records();
    if (loaded.year().through() == null) {
      throw new Refusal(RunningYearError.NO_READINGS.at("", String.valueOf(records.year())));
    }
    var findings = loaded.year().findings().all();
    var faults =
        findings.stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(
                finding -> new Fault("", finding.code(), finding.message(), finding.translations()))
            .toList();
    Refusal.ifAny(faults);
    var repost =
        new Reposts.Repost(records.entity(), records.newest(), loaded.activity(), request.reason());
    return workers
        .reading(records.length(), () -> Codec.pack(loaded.year().writer().origins()))
        .chain(
            origins ->
                reposts
                    .get()
                    .post(caller, repost, language, made -> keep(made, origins, findings)));
  }

  private Uni<Void> keep(Dossier made, Packed origins, List<Finding> findings) {
    var change = Results.change("readings.assembled", made).with("readings", origins.sha256());
    return ContentStore.put(List.of(origins))
        .chain(
            () ->
                RunningYearStore.addAssembly(
                    made.revision(), new RunningYearStore.Assembly(origins.sha256(), findings)))
        .chain(added -> Unis.when(added, () -> Journal.record(made.entity(), change)));
  }

  @Override
  public Uni<List<Finding>> findings(Dossier dossier) {
    return RunningYearStore.assembly(dossier.revision())
        .map(found -> found.map(RunningYearStore.Assembly::findings).orElse(List.of()));
  }

  /** The readings of a revision by the pointer that they went into, within a session. */
  public Uni<Map<String, List<PlantReading>>> origins(Dossier dossier) {
    return packedOrigins(dossier)
        .chain(
            found ->
                Unis.ifPresent(
                    found,
                    all -> workers.streaming(all.length(), () -> Codec.read(all.text(), ORIGINS))))
        .map(found -> found.orElse(Map.of()));
  }

  private Uni<Optional<Packed>> packedOrigins(Dossier dossier) {
    return RunningYearStore.assembly(dossier.revision())
        .chain(found -> Unis.ifPresent(found, made -> ContentStore.get(made.origins())));
  }

  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return RunningYearStore.assembly(dossier.revision())
        .map(
            found ->
                found.stream()
                    .<Enclosed>map(made -> new Enclosed.Stored("readings.json", made.origins()))
                    .toList());
  }

  /** The readings at or beneath a pointer into the activity data, as they were at the assembly. */
  Uni<Page<PlantReading>> behind(
      Caller caller, String id, @Nullable Integer revision, String pointer, Paging paging) {
    return database
        .read(() -> Dossiers.read(caller, id, revision).chain(this::packedOrigins))
        .chain(
            found ->
                Unis.ifPresent(found, all -> workers.unpacking(all, () -> beneath(all, pointer))))
        .map(found -> paging.of(found.orElse(List.of())));
  }

  private List<PlantReading> beneath(Packed origins, String pointer) {
    return Codec.read(origins.text(), ORIGINS).entrySet().stream()
        .filter(
            origin ->
                (origin.getKey() + "/").startsWith(pointer + "/")
                    || pointer.startsWith(origin.getKey() + "/"))
        .flatMap(origin -> origin.getValue().stream())
        .distinct()
        .sorted(PlantReading.IN_TIME)
        .toList();
  }
}

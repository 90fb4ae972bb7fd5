package dev.kilnledger.reporting.quality.month;

import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.Document;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.activity.reading.ReadingStore;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.platform.work.Workers;
import dev.kilnledger.reporting.quality.evidence.EvidenceKind;
import dev.kilnledger.reporting.quality.evidence.Upload;
import dev.kilnledger.reporting.quality.month.PlantMonth.MonthClosing;
import dev.kilnledger.reporting.quality.month.PlantMonth.MonthFile;
import dev.kilnledger.reporting.registry.entity.Entities;
import dev.kilnledger.reporting.registry.entity.Entities.Opened;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import dev.kilnledger.reporting.reports.bundle.Enclosed;
import dev.kilnledger.reporting.reports.bundle.Enclosures;
import dev.kilnledger.reporting.submission.revision.Dossier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows a plant's months, keeps their files, and closes them. */
@Singleton
public final class MonthService implements Enclosures {
  private static final Set<Role> CLOSERS =
      Set.of(Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM, Role.ADMIN);
  private static final int MOST_FILES = 200;

  private record Loaded(PlantMonth month, List<String> readings) {}

  private final EntityTransactions entities;
  private final Workers workers;

  MonthService(EntityTransactions entities, Workers workers) {
    this.entities = entities;
    this.workers = workers;
  }

  /** A verifier gets only the closed ones, of a year that it verifies. */
  Uni<List<PlantMonth>> list(Caller caller, String creditCode, int year) {
    return entities.read(caller, creditCode, plant -> list(caller, plant, year));
  }

  private Uni<List<PlantMonth>> list(Caller caller, Opened plant, int year) {
    var months = IntStream.rangeClosed(1, 12).mapToObj(month -> YearMonth.of(year, month)).toList();
    return Database.inTurn(
        Entities.standing(caller, plant.entity(), year),
        Database.each(months, month -> shown(plant.creditCode(), month)),
        MonthService::visible);
  }

  private static List<PlantMonth> visible(EntityPermissions standing, List<PlantMonth> all) {
    var closed = all.stream().filter(month -> standing.reaches() && !month.closings().isEmpty());
    return standing.seesDrafts() ? all : closed.map(PlantMonth::disclosed).toList();
  }

  /** A year's closed months by their numbers, as a verifier sees them, within a session. */
  public Uni<Map<Integer, PlantMonth>> closed(String creditCode, int year) {
    Function<PlantMonth, Integer> number = month -> YearMonth.parse(month.month()).getMonthValue();
    return MonthStore.closedIn(creditCode, year)
        .chain(months -> Database.each(months, month -> shown(creditCode, month)))
        .map(all -> all.stream().collect(Collectors.toMap(number, PlantMonth::disclosed)));
  }

  /** What each closing of the revision's year fixed, and the files of those months. */
  @Override
  public Uni<List<Enclosed>> enclosed(Dossier dossier) {
    return MonthStore.closedContent(dossier.entity().creditCode(), dossier.submission().year())
        .map(MonthService::numbered);
  }

  private static List<Enclosed> numbered(List<MonthFile> files) {
    var enclosed = new ArrayList<Enclosed>();
    for (var file : files) {
      var path = Enclosed.numbered("months", enclosed.size(), file.name());
      enclosed.add(new Enclosed.Stored(path, file.sha256()));
    }
    return enclosed;
  }

  /** Closing a month that has not changed since its last closing changes nothing. */
  Uni<PlantMonth> close(Caller caller, String creditCode, YearMonth month, byte[] body) {
    return entities.change(
        caller,
        creditCode,
        CLOSERS,
        body,
        json -> RecordReader.read(json, MonthClosingRequest.class).orRefuse(),
        (opened, request) ->
            load(opened.creditCode(), month)
                .chain(loaded -> close(opened, month, loaded, request))
                .chain(() -> shown(opened.creditCode(), month)));
  }

  private Uni<Void> close(
      Opened opened, YearMonth month, Loaded loaded, MonthClosingRequest request) {
    request.check(loaded.month(), Times.today());
    if (!loaded.month().closings().isEmpty() && !loaded.month().corrected()) {
      return Uni.createFrom().voidItem();
    }
    var closing =
        new MonthClosing(loaded.month().hash(), request.note(), opened.actor(), Times.now());
    var change =
        change("month.closed", opened, month)
            .with("hash", closing.hash())
            .with("readings", loaded.readings().size())
            .with("note", request.note());
    return workers
        .streaming(
            length(loaded.readings()),
            () -> Packed.ofText(PlantMonth.content(loaded.readings(), loaded.month().files())))
        .chain(content -> ContentStore.put(List.of(content)))
        .chain(() -> MonthStore.close(opened.creditCode(), month, closing))
        .chain(() -> Journal.record(opened.entity(), change));
  }

  Uni<PlantMonth> addFile(
      Caller caller, String creditCode, YearMonth month, String name, byte[] body) {
    Supplier<Upload> read = () -> Upload.read(body, EvidenceKind.OTHER, null, null, name);
    return entities
        .change(caller, creditCode, CLOSERS, opened -> requireRoom(opened, month))
        .chain(() -> workers.reading(body.length, read))
        .chain(
            upload ->
                entities.change(
                    caller, creditCode, CLOSERS, opened -> keep(opened, month, upload)));
  }

  private static Uni<Long> requireRoom(Opened opened, YearMonth month) {
    return MonthStore.files(opened.creditCode(), month, true)
        .map(files -> files.size() + 1L)
        .invoke(count -> Capacity.require(count, MOST_FILES, MonthError.TOO_MANY_MONTH_FILES));
  }

  private Uni<PlantMonth> keep(Opened opened, YearMonth month, Upload upload) {
    var file = new MonthFile(upload.name(), upload.content().sha256());
    return ContentStore.put(List.of(upload.content()))
        .chain(() -> putFile(opened, month, file, false));
  }

  Uni<PlantMonth> withdrawFile(Caller caller, String creditCode, YearMonth month, String sha256) {
    return entities.change(
        caller,
        creditCode,
        CLOSERS,
        opened ->
            MonthStore.files(opened.creditCode(), month, false)
                .chain(files -> putFile(opened, month, named(files, sha256), true)));
  }

  private Uni<PlantMonth> putFile(
      Opened opened, YearMonth month, MonthFile file, boolean withdrawn) {
    var change =
        change(withdrawn ? "month.file-withdrawn" : "month.file-added", opened, month)
            .with("name", file.name())
            .with("sha256", file.sha256());
    return MonthStore.putFile(opened.creditCode(), month, file, withdrawn)
        .chain(() -> Journal.record(opened.entity(), change))
        .chain(() -> shown(opened.creditCode(), month));
  }

  /** A file of the month, or the content that one of its closings fixed. */
  Uni<Document> content(Caller caller, String creditCode, YearMonth month, String sha256) {
    Function<Opened, Uni<Map.Entry<String, Packed>>> load =
        opened ->
            name(caller, opened, month, sha256)
                .chain(name -> ContentStore.get(sha256).map(content -> Map.entry(name, content)));
    return entities
        .read(caller, creditCode, load)
        .chain(found -> unpacked(found.getKey(), found.getValue()));
  }

  private Uni<Document> unpacked(String name, Packed content) {
    return workers.unpacking(
        content, () -> new Document(content.bytes(), "application/octet-stream", name));
  }

  private static Uni<String> name(Caller caller, Opened opened, YearMonth month, String sha256) {
    return Database.inTurn(
        Entities.standing(caller, opened.entity(), month.getYear()),
        MonthStore.files(opened.creditCode(), month, true),
        MonthStore.closings(opened.creditCode(), month),
        (standing, files, closings) -> {
          var all = new ArrayList<>(files);
          closings.forEach(closing -> all.add(new MonthFile(month + ".ndjson", closing.hash())));
          boolean visible = standing.seesDrafts() || (standing.reaches() && !closings.isEmpty());
          return named(visible ? all : List.of(), sha256).name();
        });
  }

  private Uni<PlantMonth> shown(String code, YearMonth month) {
    return load(code, month).map(Loaded::month);
  }

  private Uni<Loaded> load(String code, YearMonth month) {
    return Database.inTurn(
            ReadingStore.standing(code, month.atDay(1), month.atEndOfMonth()),
            MonthStore.files(code, month, false),
            MonthStore.closings(code, month),
            (readings, files, closings) ->
                workers.streaming(
                    length(readings),
                    () -> new Loaded(PlantMonth.of(month, readings, files, closings), readings)))
        .chain(hashing -> hashing);
  }

  private static int length(List<String> readings) {
    return readings.stream().mapToInt(String::length).sum();
  }

  private static MonthFile named(List<MonthFile> files, String sha256) {
    return files.stream()
        .filter(file -> file.sha256().equals(sha256))
        .findFirst()
        .orElseThrow(() -> new Problem(404, MonthError.MONTH_CONTENT_NOT_FOUND));
  }

  private static Change change(String action, Opened opened, YearMonth month) {
    return Change.of(action, opened.actor(), month.getYear()).with("month", month.getMonthValue());
  }
}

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
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows a plant's months, keeps their files, and closes them. */
@Singleton
public final class MonthService {
  private static final Set<Role> CLOSERS =
      Set.of(Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM, Role.ADMIN);
  private static final int MOST_FILES = 200;

  private record Loaded(PlantMonth month, List<String> readings) {}

  private final EntityTransactions entities;
  private final Journal journal;
  private final Workers workers;

  MonthService(EntityTransactions entities, Journal journal, Workers workers) {
    this.entities = entities;
    this.journal = journal;
    this.workers = workers;
  }

  /** A verifier gets only the closed ones, of a year that it verifies. */
  Uni<List<PlantMonth>> list(Caller caller, String creditCode, int year) {
    var months = IntStream.rangeClosed(1, 12).mapToObj(month -> YearMonth.of(year, month)).toList();
    return entities.read(
        caller,
        creditCode,
        opened ->
            Database.inTurn(
                Entities.standing(caller, opened.entity(), year),
                Database.each(months, month -> load(opened, month).map(Loaded::month)),
                (standing, all) ->
                    standing.seesDrafts()
                        ? all
                        : all.stream()
                            .filter(month -> standing.reaches() && !month.closings().isEmpty())
                            .map(PlantMonth::disclosed)
                            .toList()));
  }

  /** A year's closed months by their numbers, as a verifier sees them, within a session. */
  public Uni<Map<Integer, PlantMonth>> closed(String creditCode, int year) {
    return MonthStore.closedIn(creditCode, year)
        .chain(
            months ->
                Database.each(
                    months,
                    month ->
                        load(creditCode, month)
                            .map(
                                loaded ->
                                    Map.entry(month.getMonthValue(), loaded.month().disclosed()))))
        .map(all -> all.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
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
            load(opened, month)
                .invoke(loaded -> request.check(loaded.month(), Times.today()))
                .call(
                    loaded ->
                        loaded.month().closings().isEmpty() || loaded.month().corrected()
                            ? close(opened, month, loaded, request)
                            : Uni.createFrom().voidItem())
                .chain(() -> load(opened, month))
                .map(Loaded::month));
  }

  private Uni<Void> close(
      Opened opened, YearMonth month, Loaded loaded, MonthClosingRequest request) {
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
        .chain(() -> journal.record(opened.entity(), change));
  }

  Uni<PlantMonth> addFile(
      Caller caller, String creditCode, YearMonth month, String name, byte[] body) {
    return entities
        .change(
            caller,
            creditCode,
            CLOSERS,
            opened -> MonthStore.files(opened.creditCode(), month, true))
        .invoke(
            files ->
                Capacity.require(files.size() + 1L, MOST_FILES, MonthError.TOO_MANY_MONTH_FILES))
        .chain(
            () ->
                workers.reading(
                    body.length, () -> Upload.read(body, EvidenceKind.OTHER, null, null, name)))
        .chain(
            upload ->
                entities.change(
                    caller,
                    creditCode,
                    CLOSERS,
                    opened ->
                        ContentStore.put(List.of(upload.content()))
                            .chain(
                                () ->
                                    putFile(
                                        opened,
                                        month,
                                        new MonthFile(upload.name(), upload.content().sha256()),
                                        false))));
  }

  Uni<PlantMonth> withdrawFile(Caller caller, String creditCode, YearMonth month, String sha256) {
    return entities.change(
        caller,
        creditCode,
        CLOSERS,
        opened ->
            MonthStore.files(opened.creditCode(), month, false)
                .map(files -> named(files, sha256).orElseThrow(MonthService::notFound))
                .chain(file -> putFile(opened, month, file, true)));
  }

  private Uni<PlantMonth> putFile(
      Opened opened, YearMonth month, MonthFile file, boolean withdrawn) {
    var change =
        change(withdrawn ? "month.file-withdrawn" : "month.file-added", opened, month)
            .with("name", file.name())
            .with("sha256", file.sha256());
    return MonthStore.putFile(opened.creditCode(), month, file, withdrawn)
        .chain(() -> journal.record(opened.entity(), change))
        .chain(() -> load(opened, month))
        .map(Loaded::month);
  }

  /** A file of the month, or the content that one of its closings fixed. */
  Uni<Document> content(Caller caller, String creditCode, YearMonth month, String sha256) {
    return entities
        .read(
            caller,
            creditCode,
            opened ->
                Database.inTurn(
                        Entities.standing(caller, opened.entity(), month.getYear()),
                        MonthStore.files(opened.creditCode(), month, true),
                        MonthStore.closings(opened.creditCode(), month),
                        (standing, files, closings) ->
                            visibleName(standing, month, files, closings, sha256))
                    .chain(
                        name -> ContentStore.get(sha256).map(content -> Map.entry(name, content))))
        .chain(
            found ->
                workers.unpacking(
                    found.getValue(),
                    () ->
                        new Document(
                            found.getValue().bytes(), "application/octet-stream", found.getKey())));
  }

  private static String visibleName(
      EntityPermissions standing,
      YearMonth month,
      List<MonthFile> files,
      List<MonthClosing> closings,
      String sha256) {
    return named(files, sha256)
        .map(MonthFile::name)
        .or(
            () ->
                closings.stream()
                    .filter(closing -> closing.hash().equals(sha256))
                    .findFirst()
                    .map(closing -> month + ".ndjson"))
        .filter(name -> standing.seesDrafts() || (standing.reaches() && !closings.isEmpty()))
        .orElseThrow(MonthService::notFound);
  }

  private Uni<Loaded> load(Opened opened, YearMonth month) {
    return load(opened.creditCode(), month);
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

  private static Optional<MonthFile> named(List<MonthFile> files, String sha256) {
    return files.stream().filter(file -> file.sha256().equals(sha256)).findFirst();
  }

  private static Change change(String action, Opened opened, YearMonth month) {
    return Change.of(action, opened.actor(), month.getYear()).with("month", month.getMonthValue());
  }

  private static Problem notFound() {
    return new Problem(404, MonthError.MONTH_CONTENT_NOT_FOUND);
  }
}

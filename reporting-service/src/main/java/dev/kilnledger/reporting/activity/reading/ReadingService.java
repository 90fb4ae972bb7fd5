package dev.kilnledger.reporting.activity.reading;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.http.Caller;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import dev.kilnledger.http.Role;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.audit.chain.Journal;
import dev.kilnledger.reporting.platform.FilingError;
import dev.kilnledger.reporting.platform.store.Capacity;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.platform.store.Page;
import dev.kilnledger.reporting.platform.store.Paging;
import dev.kilnledger.reporting.platform.store.Times;
import dev.kilnledger.reporting.registry.entity.EntityPermissions;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.registry.entity.EntityStore;
import dev.kilnledger.reporting.registry.entity.EntityTransactions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes readings in, withdraws them, and lists them. */
@Singleton
public final class ReadingService {
  /** Those who send a plant's readings. A verifier's figures are not the plant's. */
  public static final Set<Role> SENDERS = Set.of(Role.PREPARER, Role.PLATFORM, Role.ADMIN);

  /** Versions of one plant's year: over 500 meters that are read daily. */
  static final int MOST_IN_A_YEAR = 200_000;

  private final Database database;
  private final EntityTransactions entities;

  ReadingService(Database database, EntityTransactions entities) {
    this.database = database;
    this.entities = entities;
  }

  /**
   * Readings are a plant's drafts. A verifier gets those behind a signed revision or a closed
   * month.
   */
  public static void requireInsight(EntityPermissions standing) {
    if (!standing.seesDrafts()) {
      throw Role.required(
          Role.PREPARER, Role.REVIEWER, Role.SIGNER, Role.PLATFORM, Role.AUTHORITY, Role.ADMIN);
    }
  }

  public Uni<ReadingReceipt> add(
      Caller caller, String creditCode, Preconditions expected, byte[] body) {
    return entities.change(
        caller,
        creditCode,
        SENDERS,
        body,
        this::read,
        (opened, batch) -> add(opened.entity(), opened.actor(), batch, expected));
  }

  /** For a sender whom Kafka has let in. */
  Uni<ReadingReceipt> addTrusted(
      String creditCode, String actor, List<ReadingChanges.Written> batch) {
    return database.change(
        () ->
            EntityStore.lock(creditCode)
                .map(Problem.ifAbsent(404, FilingError.ENTITY_NOT_FOUND, creditCode))
                .chain(entity -> add(entity, actor, batch, Preconditions.NONE)));
  }

  List<ReadingChanges.Written> read(Json body) {
    return ReadingBatch.read(body, Times.today()).stream()
        .map(sent -> new ReadingChanges.Written(sent, Codec.write(sent.reading())))
        .toList();
  }

  private Uni<ReadingReceipt> add(
      EntityRecord entity,
      String actor,
      List<ReadingChanges.Written> batch,
      Preconditions expected) {
    var ids = batch.stream().map(each -> each.sent().reading().id()).toList();
    return Database.inTurn(
            ReadingStore.current(entity.creditCode(), ids),
            ReadingStore.closedMonths(entity.creditCode()),
            (stored, closed) ->
                ReadingChanges.of(batch, stored, closed, actor, Times.now())
                    .requiring(expected, stored))
        .chain(changes -> save(entity, actor, changes));
  }

  Uni<ReadingReceipt> withdraw(
      Caller caller, String creditCode, Preconditions expected, byte[] body) {
    return entities.change(
        caller,
        creditCode,
        SENDERS,
        body,
        json -> RecordReader.read(json, ReadingWithdrawal.class).orRefuse(),
        (opened, request) ->
            ReadingStore.current(opened.creditCode(), request.ids())
                .map(
                    stored ->
                        ReadingChanges.withdrawing(request, stored, opened.actor(), Times.now())
                            .requiring(expected, stored))
                .chain(changes -> save(opened.entity(), opened.actor(), changes)));
  }

  private Uni<ReadingReceipt> save(EntityRecord entity, String actor, ReadingChanges changes) {
    if (changes.versions().isEmpty()) {
      return Uni.createFrom().item(changes.receipt());
    }
    var years =
        changes.versions().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.date().getYear(), TreeMap::new, Collectors.toList()));
    return Database.each(
            List.copyOf(years.entrySet()),
            year -> ReadingStore.count(entity.creditCode(), year.getKey(), year.getValue().size()))
        .invoke(
            counts ->
                Capacity.require(
                    changes.receipt().added() == 0 ? 0 : Collections.max(counts),
                    MOST_IN_A_YEAR,
                    ReadingError.TOO_MANY_READINGS))
        .chain(() -> ReadingStore.add(entity.creditCode(), changes.versions()))
        .chain(
            () ->
                Database.each(
                    List.copyOf(years.entrySet()),
                    year -> record(entity, actor, year.getKey(), year.getValue(), changes)))
        .replaceWith(changes.receipt());
  }

  /** A verifier learns of every correction, but not of each day's readings. */
  private Uni<Void> record(
      EntityRecord entity,
      String actor,
      int year,
      List<StoredReading> versions,
      ReadingChanges changes) {
    var ids = versions.stream().map(StoredReading::id).collect(Collectors.toSet());
    var corrections =
        changes.corrections().stream().filter(each -> ids.contains(each.id())).toList();
    var change =
        corrections.isEmpty()
            ? Change.undisclosed("readings.entered", actor, year)
            : Change.of("readings.corrected", actor, year).with("corrections", corrections);
    return Journal.record(entity, change.with("readings", versions.size()));
  }

  Uni<Page<StoredReading>> list(
      Caller caller,
      String creditCode,
      @Nullable String id,
      LocalDate first,
      LocalDate last,
      Paging paging) {
    return entities.read(
        caller,
        creditCode,
        opened -> {
          requireInsight(opened.standing());
          return id == null
              ? ReadingStore.page(opened.creditCode(), first, last, paging)
              : ReadingStore.versions(opened.creditCode(), id).map(paging::of);
        });
  }
}

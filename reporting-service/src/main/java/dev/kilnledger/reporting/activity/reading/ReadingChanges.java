package dev.kilnledger.reporting.activity.reading;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.Limits;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.figures.Text;
import dev.kilnledger.http.Preconditions;
import dev.kilnledger.http.Problem;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a batch does to the readings that are there.
 *
 * @param versions the new ones, to be stored
 * @param corrections those of them that change a stored reading or a closed month
 */
record ReadingChanges(List<StoredReading> versions, List<Correction> corrections, int unchanged) {

  /** A reading with the JSON that stands for it. */
  record Written(ReadingBatch.Sent sent, String json) {}

  /**
   * As the audit trail keeps it. Without {@code was} it is a late entry; without {@code now}, a
   * withdrawal.
   */
  record Correction(
      String id,
      @JsonRawValue @Nullable String was,
      @JsonRawValue @Nullable String now,
      String reason) {}

  /**
   * Ends the request with 409, naming each reading that would change the record without a reason.
   */
  static ReadingChanges of(
      List<Written> batch,
      Map<String, StoredReading> stored,
      Set<YearMonth> closed,
      String actor,
      Instant now) {
    var versions = new ArrayList<StoredReading>();
    var corrections = new ArrayList<Correction>();
    var faults = new ArrayList<Fault>();
    for (var written : batch) {
      var reading = written.sent().reading();
      var reason = written.sent().reason();
      var old = stored.get(reading.id());
      if (old != null && !old.withdrawn() && old.reading().equals(written.json())) {
        continue;
      }
      if (old != null || closed.contains(reading.month())) {
        if (reason == null) {
          faults.add(needsReason(written.sent(), old));
          continue;
        }
        corrections.add(
            new Correction(
                reading.id(),
                old == null || old.withdrawn() ? null : old.reading(),
                written.json(),
                reason));
      }
      versions.add(
          new StoredReading(
              reading.id(),
              old == null ? 1 : old.version() + 1,
              reading.date(),
              written.json(),
              false,
              false,
              reason,
              actor,
              now));
    }
    if (!faults.isEmpty()) {
      throw new Problem(409, ReadingError.READINGS_NEED_REASONS, faults.size())
          .errors(faults.stream().limit(Limits.FAULTS).toList());
    }
    return new ReadingChanges(versions, corrections, batch.size() - versions.size());
  }

  private static Fault needsReason(ReadingBatch.Sent sent, @Nullable StoredReading old) {
    var pointer = sent.pointer() + "/reason";
    var id = sent.reading().id();
    if (old == null) {
      return ReadingError.READING_IN_CLOSED_MONTH.at(
          pointer, id, sent.reading().month().toString());
    }
    var amount = Json.parse(old.reading()).field("amount");
    Function<String, String> stated =
        field -> amount.flatMap(json -> json.field(field)).flatMap(Json::text).orElse("");
    return old.withdrawn()
        ? ReadingError.READING_WITHDRAWN.at(pointer, id)
        : ReadingError.READING_NEEDS_REASON.at(
            pointer, id, stated.apply("value"), old.date().toString(), stated.apply("unit"));
  }

  /**
   * Throws a Refusal that names each id that is unknown. One that is withdrawn already stays so.
   */
  static ReadingChanges withdrawing(
      ReadingWithdrawal request, Map<String, StoredReading> stored, String actor, Instant now) {
    var ids = request.ids();
    var unknown =
        IntStream.range(0, ids.size())
            .filter(i -> !stored.containsKey(ids.get(i)))
            .mapToObj(i -> ReadingError.READING_NOT_FOUND.at("/ids/" + i, ids.get(i)))
            .limit(Limits.FAULTS)
            .toList();
    Refusal.ifAny(unknown);
    var standing =
        ids.stream()
            .distinct()
            .map(id -> requireNonNull(stored.get(id)))
            .filter(old -> !old.withdrawn())
            .toList();
    return new ReadingChanges(
        standing.stream()
            .map(
                old ->
                    new StoredReading(
                        old.id(),
                        old.version() + 1,
                        old.date(),
                        old.reading(),
                        true,
                        false,
                        request.reason(),
                        actor,
                        now))
            .toList(),
        standing.stream()
            .map(old -> new Correction(old.id(), old.reading(), null, request.reason()))
            .toList(),
        ids.size() - standing.size());
  }

  /** Ends the request with 412 unless each stored reading that would change is as expected. */
  ReadingChanges requiring(Preconditions expected, Map<String, StoredReading> stored) {
    if (!expected.equals(Preconditions.NONE)) {
      for (var version : versions) {
        var old = stored.get(version.id());
        if (old != null) {
          var day = old.date();
          expected.require(
              Optional.of(old.etag()),
              new Text(
                  day + " 的读数（" + old.id() + "）", "the reading of " + day + " (" + old.id() + ")"));
        }
      }
    }
    return this;
  }

  ReadingReceipt receipt() {
    int added = (int) versions.stream().filter(version -> version.version() == 1).count();
    int withdrawn = (int) versions.stream().filter(StoredReading::withdrawn).count();
    return new ReadingReceipt(added, versions.size() - added - withdrawn, withdrawn, unchanged);
  }
}

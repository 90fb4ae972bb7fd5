package dev.kilnledger.reporting.analysis.overview;

import static java.util.Objects.requireNonNull;

import dev.kilnledger.http.Caller;
import dev.kilnledger.reporting.registry.entity.EntityRecord;
import dev.kilnledger.reporting.submission.revision.ReportingEntity;
import dev.kilnledger.reporting.submission.revision.Results;
import dev.kilnledger.reporting.submission.revision.Revision;
import dev.kilnledger.reporting.submission.revision.Status;
import dev.kilnledger.reporting.submission.revision.SubmissionState;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the register and the submissions say of the plants in an overview. */
record Census(
    Scope scope,
    List<Submitted> submissions,
    List<Obliged> obligations,
    List<EntityRecord> entities) {

  /** What an overview is asked for. The region is a pattern for {@code like}. */
  record Scope(
      Caller caller, @Nullable String region, @Nullable Integer year, @Nullable String method) {}

  /**
   * A submission, with the status of its newest revision, its revision of record, and the other
   * report that its newest revision takes in.
   */
  record Submitted(
      EntityRecord entity,
      SubmissionState submission,
      Status status,
      @Nullable Revision record,
      @Nullable UUID takes) {}

  record Obliged(EntityRecord entity, int year, PlantYear.Duty duty, boolean further) {}

  /** An entity may be renamed between two queries, so its credit code alone tells it. */
  private record Key(String creditCode, int year) {}

  /** The method is kept to after the choice, so that the methods' overviews add up to the whole. */
  List<PlantYear> plants(LocalDate today) {
    var plants = new HashMap<Key, ReportingEntity>();
    var entered = new HashMap<Key, List<PlantYear.Entered>>();
    var duties = new HashMap<Key, PlantYear.Duty>();
    for (var one : submissions) {
      entered
          .computeIfAbsent(
              note(plants, one.entity(), one.submission().year()), key -> new ArrayList<>())
          .add(entered(one));
    }
    var further = new HashMap<Key, List<PlantYear.Duty>>();
    for (var one : obligations) {
      var key = note(plants, one.entity(), one.year());
      if (one.further()) {
        further.computeIfAbsent(key, same -> new ArrayList<>()).add(one.duty());
      } else {
        duties.put(key, one.duty());
      }
    }
    entities.forEach(entity -> note(plants, entity, requireNonNull(scope.year())));
    return plants.entrySet().stream()
        .flatMap(
            plant ->
                PlantYear.all(
                    plant.getValue(),
                    plant.getKey().year(),
                    duties.get(plant.getKey()),
                    further.getOrDefault(plant.getKey(), List.of()),
                    entered.getOrDefault(plant.getKey(), List.of()),
                    today))
        .filter(plant -> scope.method() == null || scope.method().equals(plant.method()))
        .sorted(
            Comparator.comparingInt(PlantYear::year)
                .thenComparing(plant -> plant.entity().creditCode())
                .thenComparing(PlantYear::further)
                .thenComparing(plant -> String.valueOf(plant.method())))
        .toList();
  }

  /** The revisions of record of the submissions that stand for these plants. */
  List<Revision> records(List<PlantYear> plants) {
    var standing = plants.stream().map(PlantYear::submission).collect(Collectors.toSet());
    return submissions.stream()
        .filter(one -> standing.contains(one.submission().id()))
        .flatMap(one -> Stream.ofNullable(one.record()))
        .toList();
  }

  private static Key note(Map<Key, ReportingEntity> plants, EntityRecord entity, int year) {
    var key = new Key(entity.creditCode(), year);
    plants.putIfAbsent(
        key, new ReportingEntity(entity.creditCode(), entity.name(), entity.region()));
    return key;
  }

  private static PlantYear.Entered entered(Submitted one) {
    var submission = one.submission();
    return new PlantYear.Entered(
        submission.id(),
        submission.method(),
        submission.createdAt(),
        one.status(),
        Results.ofRecord(submission, one.record()),
        submission.verifierActed(),
        taken(one));
  }

  /** By the revision of record, else by the newest unless that is void. */
  private static @Nullable UUID taken(Submitted one) {
    if (one.record() == null) {
      return one.status() == Status.VOID ? null : one.takes();
    }
    var taken = one.record().inputs().takenRevision();
    return taken == null ? null : taken.submission();
  }
}

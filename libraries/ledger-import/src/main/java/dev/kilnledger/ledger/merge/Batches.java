package dev.kilnledger.ledger.merge;

import dev.kilnledger.ledger.shape.Draft;
import dev.kilnledger.ledger.words.Fields;
import java.util.List;
import java.util.stream.Stream;

/** Joins amounts that were tested apart. */
final class Batches {
  private Batches() {}

  /** Gives a sum the tests of its parts: as they are if all agree, else as batches. */
  static void join(Draft sum, List<Draft> parts) {
    if (parts.stream().noneMatch(YearParts::isTested)) {
      return;
    }
    var batches = parts.stream().filter(YearParts::isTested).flatMap(Batches::of).toList();
    boolean agree =
        parts.stream().noneMatch(part -> part.has("batches"))
            && parts.stream().map(YearParts::tests).distinct().count() == 1;
    sum.names().removeIf(field -> YearParts.isTest(field) || field.equals("batches"));
    if (agree) {
      copyTests(parts.get(0), sum);
    } else if (!batches.isEmpty()) {
      EntryMerge.listIn(sum, "batches").addAll(batches);
    }
  }

  static void copyTests(Draft from, Draft to) {
    from.forEachField(
        (field, value) -> {
          if (YearParts.isTest(field)) {
            to.fields().putIfAbsent(field, value.copy());
          }
        });
  }

  private static Stream<Draft> of(Draft part) {
    if (part.has("batches")) {
      return part.items("batches").stream().map(Draft::copy);
    }
    var mass = part.fields().get(Fields.CONSUMPTION);
    if (mass == null) {
      return Stream.of();
    }
    var batch = Draft.object().put(Fields.BATCH_MASS, mass);
    copyTests(part, batch);
    return Stream.of(batch);
  }
}

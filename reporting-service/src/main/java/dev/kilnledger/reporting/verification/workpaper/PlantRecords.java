package dev.kilnledger.reporting.verification.workpaper;

import dev.kilnledger.reporting.activity.ledger.RevisionLedgers;
import dev.kilnledger.reporting.activity.reading.PlantReading;
import dev.kilnledger.reporting.quality.evidence.Evidence;
import dev.kilnledger.reporting.quality.month.PlantMonth;
import dev.kilnledger.reporting.verification.FigurePart;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the plant's own records hold behind a revision's values.
 *
 * @param readings by the pointer that they were assembled into
 * @param closedMonths by the month's number
 */
public record PlantRecords(
    List<Evidence> evidence,
    List<RevisionLedgers.RevisionLedger> ledgers,
    Map<String, List<PlantReading>> readings,
    Map<Integer, PlantMonth> closedMonths) {

  public static final PlantRecords NONE =
      new PlantRecords(List.of(), List.of(), Map.of(), Map.of());

  /** The files that are attached to a figure, to its year, or to an entry around it. */
  public List<Evidence> filesFor(FigurePart name) {
    return files(link -> covers(link, name.figure()) || covers(link, name.yearly()));
  }

  /** The same for a year's parameter, with those of its months. */
  public List<Evidence> filesForAnyMonth(String parameter) {
    return files(
        link -> covers(link, parameter) || new FigurePart(link, null).yearly().equals(parameter));
  }

  public Optional<PlantMonth> closedMonth(FigurePart name) {
    return name.month().map(closedMonths::get);
  }

  public boolean hasEvidence(FigurePart name) {
    return !filesFor(name).isEmpty()
        || closedMonth(name).filter(month -> !month.files().isEmpty()).isPresent();
  }

  public List<PlantReading> readingsAt(String pointer) {
    return readings.entrySet().stream()
        .filter(origin -> covers(origin.getKey(), pointer))
        .flatMap(origin -> origin.getValue().stream())
        .distinct()
        .toList();
  }

  private List<Evidence> files(Predicate<String> wanted) {
    // A file for a printed value supports the exact one.
    Predicate<Evidence.EvidenceLink> supports =
        link -> wanted.test(link.figure().replace("/reported/", "/"));
    return evidence.stream().filter(file -> file.figures().stream().anyMatch(supports)).toList();
  }

  private static boolean covers(String outer, String inner) {
    return inner.startsWith(outer)
        && (inner.length() == outer.length() || inner.charAt(outer.length()) == '/');
  }
}

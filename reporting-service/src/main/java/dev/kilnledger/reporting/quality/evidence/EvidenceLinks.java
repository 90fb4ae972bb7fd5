package dev.kilnledger.reporting.quality.evidence;

import dev.kilnledger.contracts.Refusal;
import dev.kilnledger.reporting.result.Outline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How files stand to the figures of one revision. */
final class EvidenceLinks {
  private EvidenceLinks() {}

  /** For each file, the latest link to each of its names. The supports are earliest first. */
  static Function<EvidenceFile, List<Evidence.EvidenceLink>> of(
      List<EvidenceFile.Support> supports, Optional<Outline> outline) {
    var values = outline.map(ValueComparison::new);
    var latest = new HashMap<UUID, Map<String, Evidence.EvidenceLink>>();
    for (var link : supports) {
      var state = values.map(now -> now.state(link.figure(), link.seen())).orElse("unknown");
      latest
          .computeIfAbsent(link.file(), key -> new TreeMap<>())
          .put(link.figure(), new Evidence.EvidenceLink(link.figure(), link.revision(), state));
    }
    return file -> List.copyOf(latest.getOrDefault(file.id(), Map.of()).values());
  }

  /**
   * The names that the file does not yet support at their present values. Refuses an unknown one.
   */
  static List<EvidenceFile.Support> added(
      Evidence file, List<String> names, Outline outline, int revision) {
    var values = new ValueComparison(outline);
    var faults =
        IntStream.range(0, names.size())
            .filter(i -> values.sum(names.get(i)).isEmpty())
            .mapToObj(i -> EvidenceError.NO_SUCH_NAME.at("/figures/" + i, names.get(i), revision))
            .toList();
    Refusal.ifAny(faults);
    var confirmed =
        file.figures().stream()
            .filter(link -> link.state().equals("unchanged"))
            .map(Evidence.EvidenceLink::figure)
            .collect(Collectors.toSet());
    return names.stream()
        .distinct()
        .filter(name -> !confirmed.contains(name))
        .map(
            name ->
                new EvidenceFile.Support(file.id(), name, revision, values.sum(name).orElseThrow()))
        .toList();
  }
}

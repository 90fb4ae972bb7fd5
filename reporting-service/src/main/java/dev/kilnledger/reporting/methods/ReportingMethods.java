package dev.kilnledger.reporting.methods;

import dev.kilnledger.reporting.result.Outline;
import dev.kilnledger.reporting.result.PlantResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The registered methods. A submission may name another, which is for the engine to refuse. */
public final class ReportingMethods {
  private static final Map<String, ReportingMethod> BY_ID =
      new TreeMap<>(
          ServiceLoader.load(ReportingMethod.class, ReportingMethod.class.getClassLoader()).stream()
              .map(ServiceLoader.Provider::get)
              .collect(Collectors.toMap(ReportingMethod::id, method -> method)));

  private ReportingMethods() {}

  /** In the order of their ids. */
  public static List<ReportingMethod> all() {
    return List.copyOf(BY_ID.values());
  }

  public static Optional<ReportingMethod> find(String id) {
    return Optional.ofNullable(BY_ID.get(id));
  }

  /** An unknown method's has no parts, and so nothing that a check could compare. */
  public static PlantResult result(String id, Outline outline) {
    return find(id)
        .map(method -> method.result(PartReader.of(outline)))
        .orElseGet(() -> PartReader.of(outline).result(Stream.empty()));
  }

  /** As a document cites it. */
  public static String title(String id) {
    return find(id).map(ReportingMethod::title).orElse(id);
  }

  /** A method that only a newer engine knows cites no clause. */
  public static QualityChecks checks(String id) {
    return find(id).map(ReportingMethod::checks).orElse(requirement -> null);
  }

  public static Optional<LookBack> lookBack(String id) {
    return find(id).flatMap(ReportingMethod::lookBack);
  }
}

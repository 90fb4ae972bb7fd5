package dev.kilnledger.reporting.result;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.submissions.Packed;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gives the outline of a revision's graph. */
@Singleton
public final class Outlines {
  private static final int MOST_FINDINGS_OF_A_CODE = 500;

  private final ContentCache digests;
  private final ObjectMapper mapper;

  Outlines(ContentCache digests, ObjectMapper mapper) {
    this.digests = digests;
    this.mapper = mapper;
  }

  /** Ends the request with 409 while the calculation is pending or failed. */
  public Uni<Outline> of(Traced revision) {
    revision.requireResult();
    return digests.of(
        requireNonNull(revision.trace()),
        Outline.class,
        trace -> OutlineReader.read(trace, mapper));
  }

  /** Of a graph that need not be stored. */
  public Uni<Outline> read(Packed graph) {
    return digests.of(graph, Outline.class, trace -> OutlineReader.read(trace, mapper));
  }

  /** For its yearly figures alone. Nothing is kept, and this is work for another thread. */
  public Outline year(Packed graph) {
    return OutlineReader.readYear(graph, mapper);
  }

  /** Empty while the calculation is pending or failed. */
  public Uni<Optional<Outline>> find(Traced revision) {
    return revision.trace() == null
        ? Uni.createFrom().item(Optional.empty())
        : of(revision).map(Optional::of);
  }

  /** What a check finds in the outline, and nothing where there is no result. */
  public Uni<List<Finding>> check(Traced revision, Function<Outline, Uni<List<Finding>>> check) {
    return revision.trace() == null
        ? Uni.createFrom().item(List.of())
        : of(revision).chain(check::apply).map(Outlines::limited);
  }

  private static List<Finding> limited(List<Finding> findings) {
    var counts = new HashMap<String, Integer>();
    return findings.stream()
        .filter(finding -> counts.merge(finding.code(), 1, Integer::sum) <= MOST_FINDINGS_OF_A_CODE)
        .toList();
  }
}

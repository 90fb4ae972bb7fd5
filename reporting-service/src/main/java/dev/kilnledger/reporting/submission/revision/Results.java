package dev.kilnledger.reporting.submission.revision;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.type.TypeReference;
import dev.kilnledger.contracts.Finding;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.contracts.results.CalculationResult;
import dev.kilnledger.contracts.results.GridFactorUsed;
import dev.kilnledger.contracts.results.Part;
import dev.kilnledger.contracts.submissions.Outcome;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.documents.HeapEstimate;
import dev.kilnledger.reporting.audit.chain.Change;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.platform.store.ContentStore;
import dev.kilnledger.reporting.platform.store.Database;
import dev.kilnledger.reporting.result.StoredGraphs;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads back what the engine found for a revision. Nothing is ever calculated again. */
public final class Results {
  private static final TypeReference<Map<String, BigDecimal>> FIGURES = new TypeReference<>() {};

  /** A result and its graph, still compressed. */
  public record Stored(Packed outcome, Packed trace) {
    /** In bytes of JSON, with the graph spelt out. */
    public long length() {
      return outcome.length() + StoredGraphs.length(trace);
    }
  }

  /** An outcome, of which the rest is passed over as a stream. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  record FactorOfOutcome(FactorOfResult result) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record FactorOfResult(@Nullable GridFactorUsed gridFactor) {}

  @JsonIgnoreProperties(ignoreUnknown = true)
  record LinesOfOutcome(Lines result) {}

  /** What another report reads of a result that has lines. */
  @JsonIgnoreProperties(ignoreUnknown = true)
  public record Lines(List<Part> lines, List<Finding> findings) {}

  private Results() {}

  /** Ends the request with 409 while the calculation is pending or failed. */
  public static Uni<Stored> load(Revision revision) {
    revision.requireResult();
    return Database.inTurn(
        ContentStore.get(requireNonNull(revision.outcome())),
        ContentStore.get(requireNonNull(revision.trace())),
        Stored::new);
  }

  /** The result with its trace. This is heavy work. */
  public static CalculationResult open(Stored stored) {
    HeapEstimate.ofGraphs(stored.length()).require();
    return requireNonNull(Codec.read(stored.outcome(), Outcome.class).result())
        .withTrace(StoredGraphs.read(stored.trace()));
  }

  /** As the form prints them; absent without a result. */
  public static @Nullable Map<String, BigDecimal> reported(Revision revision) {
    return revision.reported() == null ? null : Codec.read(revision.reported(), FIGURES);
  }

  /** The reported total plus the entity's other production; absent without a result. */
  public static @Nullable BigDecimal entityTotal(Revision revision) {
    var reported = reported(revision);
    var other = requireNonNullElse(revision.inputs().otherProduction(), BigDecimal.ZERO);
    return reported == null ? null : requireNonNull(reported.get("total")).add(other);
  }

  /** Whether a calculated revision used a grid factor that the authority had not designated. */
  public static Uni<Boolean> hasProvisionalGridFactor(Revision revision) {
    return ContentStore.get(requireNonNull(revision.outcome()))
        .map(outcome -> Codec.read(outcome, FactorOfOutcome.class).result())
        .map(result -> result.gridFactor() != null && result.gridFactor().provisional());
  }

  /** Of a calculated revision. */
  public static Uni<Lines> lines(Revision revision) {
    return ContentStore.get(requireNonNull(revision.outcome()))
        .map(outcome -> Codec.read(outcome, LinesOfOutcome.class).result());
  }

  /** A change to this revision, with the state in which it now is. */
  public static Change change(
      String action, String actor, SubmissionState submission, Revision revision) {
    var reported = reported(revision);
    var state =
        new Change.State(
            submission.id(),
            submission.method(),
            revision.number(),
            Spelling.of(revision.status()),
            Spelling.of(revision.calculation()),
            reported == null ? null : reported.get("total"),
            entityTotal(revision));
    return new Change(action, actor, submission.year(), state, revision.disclosed(), Map.of());
  }

  /** A change that the dossier's caller has made. */
  public static Change change(String action, Dossier dossier) {
    return change(action, dossier.standing().subject(), dossier.submission(), dossier.revision());
  }

  /** Absent where the submission has no revision of record. */
  public static @Nullable OfRecord ofRecord(SubmissionState submission, @Nullable Revision record) {
    return record == null
        ? null
        : new OfRecord(
            record.number(),
            Spelling.of(requireNonNull(submission.recordStatus())),
            submission.recordTakenOutside(),
            requireNonNull(reported(record)),
            requireNonNull(entityTotal(record)));
  }
}

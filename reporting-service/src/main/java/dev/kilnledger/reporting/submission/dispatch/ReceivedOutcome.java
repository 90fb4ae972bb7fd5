package dev.kilnledger.reporting.submission.dispatch;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.contracts.submissions.CalculationFinished;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.reporting.platform.store.Codec;
import dev.kilnledger.reporting.submission.revision.Calculation;
import dev.kilnledger.reporting.submission.revision.Revision;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An outcome that has been found whole, and is still compressed.
 *
 * @param result absent where the engine refused the activity data
 */
record ReceivedOutcome(CalculationFinished event, Packed outcome, @Nullable Result result) {
  /** What a revision keeps of a result, beside the outcome. */
  record Result(String method, Packed trace, int traceFormat, String reported) {}

  /** An outcome, of which the rest is passed over as a stream: it may be many megabytes. */
  record Gist(@Nullable Figures result, @Nullable List<Unread> errors) {}

  record Figures(
      @Nullable String method,
      @Nullable Map<String, BigDecimal> reported,
      @Nullable List<Unread> findings) {}

  record Unread() {}

  /** Throws if it is not whole. */
  static ReceivedOutcome read(CalculationFinished event, Packed packed, Optional<Packed> trace) {
    requireNonNull(event.submission(), "no submission");
    var outcome = Codec.read(packed, Gist.class);
    var result = outcome.result();
    if (result == null) {
      if (outcome.errors() == null || outcome.errors().isEmpty()) {
        throw new IllegalArgumentException("neither a result nor an error");
      }
      return new ReceivedOutcome(event, packed, null);
    }
    requireNonNull(result.findings(), "no findings");
    return new ReceivedOutcome(
        event,
        packed,
        new Result(
            requireNonNullElse(result.method(), ""),
            trace.orElseThrow(() -> new IllegalArgumentException("no graph")),
            requireNonNull(event.traceFormat(), "no format of the graph"),
            Codec.write(requireNonNull(result.reported(), "no reported figures"))));
  }

  /** After a restore a revision's number may be used again, so its inputs must match too. */
  static boolean answers(CalculationFinished event, @Nullable Revision revision) {
    return revision != null
        && revision.submissionId().equals(event.submission())
        && revision.number() == event.revision()
        && revision.calculation() == Calculation.PENDING
        && revision.activity().equals(event.activitySha256())
        && revision.context().equals(event.contextSha256());
  }

  Stream<Packed> contents() {
    return result == null ? Stream.of(outcome) : Stream.of(outcome, result.trace());
  }
}

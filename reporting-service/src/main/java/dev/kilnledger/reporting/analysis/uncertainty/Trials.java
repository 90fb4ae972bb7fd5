package dev.kilnledger.reporting.analysis.uncertainty;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.http.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a simulation is run.
 *
 * @param count absent for the usual number, or as many as the size of the graph allows
 */
public record Trials(@Nullable Integer count, long seed) {
  public static final String COUNT =
      "Monte Carlo trials, from 1000 to 1000000; 100000 unless stated";
  public static final String SEED = "The seed of the random numbers; 1 unless stated";
  static final Trials USUAL = new Trials(null, 1);

  private static final int FEWEST = 1_000;
  private static final int USUAL_COUNT = 100_000;
  private static final int MOST = 1_000_000;

  /** Trials times the steps of one: a few seconds of one core. */
  private static final long MOST_STEPS = 2_000_000_000L;

  /** From a request's query. A count out of range ends the request with 422. */
  public static Trials of(@Nullable Long count, @Nullable Long seed) {
    if (count != null && (count < FEWEST || count > MOST)) {
      throw refusal(count, MOST);
    }
    return new Trials(
        count == null ? null : Integer.valueOf(count.intValue()),
        requireNonNullElse(seed, USUAL.seed));
  }

  /** What a simulation of a graph of so many bytes counts as: more trials make it larger work. */
  public long weigh(long bytes) {
    return count == null ? bytes : bytes * Math.max(1, count / USUAL_COUNT);
  }

  /** The count for a graph that takes so many steps a trial. */
  int countFor(long steps) {
    long most = Math.max(FEWEST, MOST_STEPS / Math.max(1, steps));
    if (count == null) {
      return (int) Math.min(USUAL_COUNT, most);
    }
    if (count > most) {
      throw refusal(count, most);
    }
    return count;
  }

  private static Problem refusal(long count, long most) {
    return new Problem(422, UncertaintyError.TRIALS_OUT_OF_RANGE, count, FEWEST, most)
        .errors(List.of(UncertaintyError.TRIALS_OUT_OF_RANGE.at("", count, FEWEST, most)));
  }
}

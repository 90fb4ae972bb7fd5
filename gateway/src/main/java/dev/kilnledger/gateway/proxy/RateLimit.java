package dev.kilnledger.gateway.proxy;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;

/** A token bucket for each caller, in this replica's memory. */
final class RateLimit {
  private static final long NANOS_A_SECOND = 1_000_000_000L;

  private final LoadingCache<String, Bucket> buckets;

  RateLimit(long perSecond, long burst, TimeMeter clock) {
    var untilFull = Duration.ofSeconds(burst / perSecond + 1);
    this.buckets =
        Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(untilFull)
            .build(
                subject ->
                    Bucket.builder()
                        .withCustomTimePrecision(clock)
                        .addLimit(
                            limit ->
                                limit
                                    .capacity(burst)
                                    .refillGreedy(perSecond, Duration.ofSeconds(1)))
                        .build());
  }

  /** Counts a request. Returns 0 if it may go on, else the whole seconds until one may. */
  long secondsToWait(String subject) {
    var probe = buckets.get(subject).tryConsumeAndReturnRemaining(1);
    return probe.isConsumed()
        ? 0
        : Math.max(1, (probe.getNanosToWaitForRefill() + NANOS_A_SECOND - 1) / NANOS_A_SECOND);
  }
}

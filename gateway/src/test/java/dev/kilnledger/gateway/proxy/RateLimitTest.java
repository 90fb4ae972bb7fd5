package dev.kilnledger.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private static final class Clock implements TimeMeter {
    long nanos;

    @Override
    public long currentTimeNanos() {
      return nanos;
    }

    @Override
    public boolean isWallClockBased() {
      return false;
    }
  }

  @Test
  void aCallerWhoHasSpentTheBurstWaitsForTheRefillAndOthersDoNot() {
    var clock = new Clock();
    var limit = new RateLimit(2, 200, clock);
    assertThat(LongStream.range(0, 200).map(i -> limit.secondsToWait("a"))).containsOnly(0L);
    assertThat(limit.secondsToWait("a")).isEqualTo(1);
    assertThat(limit.secondsToWait("b")).isZero();

    clock.nanos += Duration.ofSeconds(1).toNanos();
    assertThat(LongStream.range(0, 3).map(i -> limit.secondsToWait("a")))
        .containsExactly(0L, 0L, 1L);
  }
}

package dev.kilnledger.benchmarks.measure;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** How long each of some requests took, in milliseconds, and how long all took together. */
public final class Timings {
  private final List<Double> each = new ArrayList<>();
  private double seconds;

  /** Does the work that many times, each after a pause that is not counted. */
  public static Timings of(int count, Duration pause, Runnable work) {
    var timings = new Timings();
    for (int i = 0; i < count; i++) {
      LockSupport.parkNanos(pause.toNanos());
      long start = System.nanoTime();
      work.run();
      timings.addOneSince(start);
      timings.addTimeSince(start);
    }
    return timings;
  }

  public static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  public void addOneSince(long start) {
    each.add(secondsSince(start) * 1_000);
  }

  public void addTimeSince(long start) {
    seconds += secondsSince(start);
  }

  public void add(Timings other) {
    each.addAll(other.each);
    seconds += other.seconds;
  }

  public double rate() {
    return each.size() / seconds;
  }

  public double median() {
    return percentile(50);
  }

  public String describe() {
    return "p50 %,.1f, p99 %,.1f ms".formatted(median(), percentile(99));
  }

  public String describeRate() {
    return "%,.0f/s; %s".formatted(rate(), describe());
  }

  /** By nearest rank, so the 99th of fewer than 100 is the slowest. */
  private double percentile(int percent) {
    Collections.sort(each);
    return each.get((each.size() * percent + 99) / 100 - 1);
  }
}

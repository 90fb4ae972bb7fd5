package dev.kilnledger.reporting.analysis;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.Callable;

/** Where work on a whole graph runs: off the event loop, a bounded number at a time. */
public interface HeavyWork {
  /** For work of unknown size. Its request keeps the turn until it is answered, or stores. */
  <T> Uni<T> run(Callable<T> work);

  /** For work on so many bytes of JSON. Small work waits for no large work. */
  <T> Uni<T> run(long bytes, Callable<T> work);
}

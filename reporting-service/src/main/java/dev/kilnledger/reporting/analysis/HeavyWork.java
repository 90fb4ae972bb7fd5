package dev.kilnledger.reporting.analysis;

import io.smallrye.mutiny.Uni;
import java.util.concurrent.Callable;

/** Where work on a whole graph runs: off the event loop, a bounded number at a time. */
public interface HeavyWork {
  <T> Uni<T> run(Callable<T> work);
}

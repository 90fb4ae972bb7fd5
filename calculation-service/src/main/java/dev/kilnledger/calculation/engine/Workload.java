package dev.kilnledger.calculation.engine;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Chooses the thread for a calculation by the size of its input, which bounds time and memory. */
@ApplicationScoped
public class Workload {
  /** Up to this size a calculation takes about as long as handing it to another thread. */
  private static final int SMALL_BYTES = 32 * 1024;

  /** Beyond this size, graphs are large enough to be built one at a time. */
  private static final int LARGE_BYTES = 1024 * 1024;

  private static final int WAITING = 256;

  private final ExecutorService medium = pool(Runtime.getRuntime().availableProcessors());
  private final ExecutorService large = pool(1);

  /** Fails with RejectedExecutionException, a 503, if too much is waiting. */
  public <T> Uni<T> run(int inputBytes, Supplier<Uni<? extends T>> work) {
    Uni<T> deferred = Uni.createFrom().deferred(work);
    return inputBytes <= SMALL_BYTES
        ? deferred
        : deferred.runSubscriptionOn(inputBytes <= LARGE_BYTES ? medium : large);
  }

  @PreDestroy
  void stop() {
    medium.shutdown();
    large.shutdown();
  }

  private static ExecutorService pool(int threads) {
    return new ThreadPoolExecutor(
        threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING));
  }
}

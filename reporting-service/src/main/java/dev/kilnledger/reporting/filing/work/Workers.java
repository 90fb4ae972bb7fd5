package dev.kilnledger.reporting.filing.work;

import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.filing.FilingError;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs work on other threads, and answers on the caller's context. A full queue gets 503. */
@Singleton
public final class Workers {
  /** JSON of this size is read faster than it is handed to another thread. */
  private static final int TRIVIAL_BYTES = 8 * 1024;

  private static final int READING_THREADS = 2;
  private static final int READING_QUEUE = 1024;
  private static final String RETRY_SECONDS = "5";

  private final Lane heavy;
  private final Lane reading;

  Workers(
      Vertx vertx,
      @ConfigProperty(name = "kilnledger.heavy-work.threads") int threads,
      @ConfigProperty(name = "kilnledger.heavy-work.queue") int queue) {
    heavy = new Lane(vertx, "heavy-work", threads, queue);
    reading = new Lane(vertx, "reading", READING_THREADS, READING_QUEUE);
  }

  /** For what holds a whole graph in memory, such as a report. */
  public <T> Uni<T> heavy(Callable<T> work) {
    return heavy.run(work);
  }

  /** For reading or packing so many bytes. A flood of reports holds none of it up. */
  public <T> Uni<T> reading(int bytes, Supplier<T> work) {
    return bytes <= TRIVIAL_BYTES ? Uni.createFrom().item(work) : reading.run(work::get);
  }

  private static final class Lane {
    private final WorkerExecutor executor;
    private final Semaphore places;

    Lane(Vertx vertx, String name, int threads, int queue) {
      executor = vertx.createSharedWorkerExecutor(name, threads, 10, TimeUnit.MINUTES);
      places = new Semaphore(threads + queue);
    }

    /** A place is held until the work ends, even if its caller has gone. */
    <T> Uni<T> run(Callable<T> work) {
      return Uni.createFrom()
          .emitter(
              result -> {
                if (!places.tryAcquire()) {
                  result.fail(
                      new Problem(503, FilingError.WORK_QUEUE_FULL)
                          .header("Retry-After", RETRY_SECONDS));
                  return;
                }
                executor
                    .executeBlocking(work, false)
                    .onComplete(ended -> places.release())
                    .onComplete(result::complete, result::fail);
              });
    }
  }
}

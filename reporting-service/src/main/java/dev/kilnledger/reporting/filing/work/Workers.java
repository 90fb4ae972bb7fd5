package dev.kilnledger.reporting.filing.work;

import dev.kilnledger.http.Problem;
import dev.kilnledger.http.memory.Share;
import dev.kilnledger.messages.submissions.Packed;
import dev.kilnledger.reporting.filing.FilingError;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs work on other threads, and answers on the caller's context. A full queue gets 503. */
@Singleton
public final class Workers {
  /** JSON of this size is read faster than it is handed to another thread. */
  private static final int TRIVIAL_BYTES = 8 * 1024;

  /** Stored content of this length is unpacked and read as fast. */
  private static final int TRIVIAL_UNPACKED_BYTES = 64 * 1024;

  /** What is longer takes as much memory to read as a graph does, so it takes turns with them. */
  private static final int LIGHT_BYTES = 2 << 20;

  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);
  private static final int READING_THREADS = 2;
  private static final int READING_QUEUE = 4096;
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

  /** For reading or packing so many bytes. A flood of reports holds up only a long text. */
  public <T> Uni<T> reading(int bytes, Supplier<T> work) {
    return bytes > LIGHT_BYTES ? heavy.run(work::get) : streaming(bytes, work);
  }

  /** For reading stored content whole. */
  public <T> Uni<T> unpacking(Packed content, Supplier<T> work) {
    return reading(content.length() <= TRIVIAL_UNPACKED_BYTES ? 0 : content.length(), work);
  }

  /** For going through so many bytes while holding few of them. */
  public <T> Uni<T> streaming(int bytes, Supplier<T> work) {
    return bytes <= TRIVIAL_BYTES ? Uni.createFrom().item(work) : reading.run(work::get);
  }

  private static final class Lane {
    private final WorkerExecutor executor;
    private final Semaphore places;

    Lane(Vertx vertx, String name, int threads, int queue) {
      executor = vertx.createSharedWorkerExecutor(name, threads, 10, TimeUnit.MINUTES);
      places = new Semaphore(threads + queue);
    }

    /**
     * A place and the request's share are held until the work ends. Work is not begun if its caller
     * has gone, or has waited so long that the gateway would give up before it ends.
     */
    <T> Uni<T> run(Callable<T> work) {
      return Uni.createFrom()
          .emitter(
              result -> {
                if (!places.tryAcquire()) {
                  result.fail(full());
                  return;
                }
                var share = Share.current().retain();
                var latest = Instant.now().plus(LONGEST_WAIT);
                var gone = new AtomicBoolean();
                result.onTermination(() -> gone.set(true));
                executor
                    .executeBlocking(
                        () -> {
                          if (gone.get() || Instant.now().isAfter(latest)) {
                            throw full();
                          }
                          return work.call();
                        },
                        false)
                    .onComplete(
                        ended -> {
                          places.release();
                          share.release();
                        })
                    .onComplete(
                        result::complete,
                        failure -> {
                          if (!gone.get()) {
                            result.fail(failure);
                          }
                        });
              });
    }

    private static Problem full() {
      return new Problem(503, FilingError.WORK_QUEUE_FULL).header("Retry-After", RETRY_SECONDS);
    }
  }
}

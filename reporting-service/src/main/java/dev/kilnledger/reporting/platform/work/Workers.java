package dev.kilnledger.reporting.platform.work;

import dev.kilnledger.binding.Json;
import dev.kilnledger.binding.RecordReader;
import dev.kilnledger.contracts.Fault;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.memory.MemoryShare;
import dev.kilnledger.reporting.platform.work.WorkQueue.Turn;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Runs work on other threads, chosen by its size, and answers on the caller's context. A full queue
 * gets 503.
 */
@Singleton
public final class Workers {
  /** JSON of this size is read faster than it is handed to another thread. */
  private static final int TRIVIAL_BYTES = 8 * 1024;

  /** Stored content of this length is unpacked and read as fast. */
  private static final int TRIVIAL_UNPACKED_BYTES = 64 * 1024;

  /** What is longer takes as much memory to read as a graph does, so it takes turns with them. */
  private static final int LIGHT_BYTES = 2 << 20;

  /** Any report of a graph that is no longer than this fits into the heap beside the largest. */
  private static final int SMALL_GRAPH_BYTES = 512 * 1024;

  private static final int READING_THREADS = 2;
  private static final int READING_QUEUE = 4096;

  private final WorkQueue large;
  private final WorkQueue small;
  private final WorkQueue reading;

  Workers(
      Vertx vertx,
      @ConfigProperty(name = "kilnledger.heavy-work.threads") int threads,
      @ConfigProperty(name = "kilnledger.heavy-work.queue") int queue) {
    large = new WorkQueue(vertx, "large-work", 1, queue, Turn.WHOLE_REQUEST);
    small = new WorkQueue(vertx, "small-work", threads, queue, Turn.ONE_STEP);
    reading = new WorkQueue(vertx, "reading", READING_THREADS, READING_QUEUE, Turn.ONE_STEP);
  }

  /** For what may take most of the heap, or whose size is not known beforehand. */
  public <T> Uni<T> heavy(Callable<T> work) {
    return large.run(work);
  }

  /**
   * For what holds whole graphs in memory, such as a report, and is made from so many bytes of JSON
   * besides what its request holds. Small work waits for no large work.
   */
  public <T> Uni<T> heavy(long bytes, Callable<T> work) {
    return Uni.createFrom()
        .deferred(
            () ->
                (bytes <= SMALL_GRAPH_BYTES - MemoryShare.current().held() ? small : large)
                    .run(work));
  }

  /** For reading or packing so many bytes. A flood of reports holds up only a long text. */
  public <T> Uni<T> reading(int bytes, Supplier<T> work) {
    return bytes > LIGHT_BYTES ? large.run(work::get) : streaming(bytes, work);
  }

  /**
   * Reads a request's body. Fails with 422 and every fault, those that the check finds included.
   */
  public <T extends Record> Uni<T> read(
      byte[] body, Class<T> type, Function<T, List<Fault>> check) {
    return reading(
        body.length,
        () -> {
          var reading = RecordReader.read(Json.parse(body), type);
          reading.refuseWith(check.apply(reading.value()));
          return reading.value();
        });
  }

  public <T extends Record> Uni<T> read(byte[] body, Class<T> type) {
    return read(body, type, value -> List.of());
  }

  /** For reading stored content whole. The answer to a change that is made waits for no report. */
  public <T> Uni<T> unpacking(Packed content, Supplier<T> work) {
    int bytes = content.length() <= TRIVIAL_UNPACKED_BYTES ? 0 : content.length();
    return MemoryShare.current().hasChanged() ? streaming(bytes, work) : reading(bytes, work);
  }

  /**
   * For going through so many bytes while holding few of them. It waits for no report, so it is the
   * one way inside a session or a consumer.
   */
  public <T> Uni<T> streaming(int bytes, Supplier<T> work) {
    return bytes <= TRIVIAL_BYTES ? Uni.createFrom().item(work) : reading.run(work::get);
  }
}

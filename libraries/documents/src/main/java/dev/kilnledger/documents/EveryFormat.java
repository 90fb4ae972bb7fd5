package dev.kilnledger.documents;

import dev.kilnledger.contracts.Abandonment;
import dev.kilnledger.documents.model.Form;
import dev.kilnledger.documents.model.Section;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Draws forms in every format, as signing does. This blocks. */
public final class EveryFormat {
  /** A smaller report takes under a second, and several are drawn at once as it is. */
  private static final int MANY_FIGURES = 5_000;

  private EveryFormat() {}

  /**
   * In each format the form alone, and then followed by an appendix. Two threads share the formats
   * of a large form, if the heap has room for any two at once.
   */
  public static Map<Format, List<Document>> of(Form form, List<Section> appendix) {
    var files = new ConcurrentHashMap<Format, List<Document>>();
    // Each thread begins with one of the two slowest, so that they end together.
    var waiting =
        new ConcurrentLinkedQueue<>(EnumSet.complementOf(EnumSet.of(Format.XLSX, Format.PDF)));
    Consumer<Format> drawFrom =
        first -> {
          for (var format = first; format != null; format = waiting.poll()) {
            files.put(format, format.render(form, appendix));
          }
        };
    if (!takesTwoThreads(form.followedBy(appendix))) {
      waiting.add(Format.PDF);
      drawFrom.accept(Format.XLSX);
      return files;
    }
    var beside =
        CompletableFuture.supplyAsync(
            Abandonment.handedOn(
                () -> {
                  drawFrom.accept(Format.XLSX);
                  return files;
                }),
            work -> new Thread(work, "drawing").start());
    try {
      drawFrom.accept(Format.PDF);
      return beside.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    } finally {
      waiting.clear();
      // The next large work counts on the whole heap.
      beside.exceptionally(failure -> files).join();
    }
  }

  private static boolean takesTwoThreads(Form form) {
    if (form.ledger().graph().figures().size() < MANY_FIGURES) {
      return false;
    }
    long twoLargest =
        Stream.of(Format.values())
            .map(format -> HeapEstimate.of(form, format).bytes())
            .sorted(Comparator.reverseOrder())
            .limit(2)
            .reduce(0L, Long::sum);
    return new HeapEstimate(twoLargest).fits(Runtime.getRuntime().maxMemory());
  }
}

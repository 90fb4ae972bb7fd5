package dev.kilnledger.reporting.result;

import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.contracts.trace.CompactTrace;
import dev.kilnledger.contracts.trace.Trace;
import dev.kilnledger.reporting.platform.store.Codec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Reads a stored graph in either of its forms. What is stored is never rewritten. */
public final class StoredGraphs {
  private static final Pattern COMPACT =
      Pattern.compile("\\{\"format\":" + CompactTrace.FORMAT + ",\"length\":(\\d+),");
  private static final int OPENING_BYTES = 48;

  private StoredGraphs() {}

  /** This is heavy work. */
  public static Trace read(Packed graph) {
    return isCompact(graph)
        ? Codec.read(graph, CompactTrace.class).trace()
        : Codec.read(graph, Trace.class);
  }

  /** As clients and bundles get it. Only the compact form is held meanwhile. This blocks. */
  public static Packed inFormOne(Packed graph) {
    return isCompact(graph) ? Codec.pack(read(graph)) : graph;
  }

  /** In bytes of form 1, which says how much heap its readers take. */
  public static long length(Packed graph) {
    return statedLength(graph).orElse(graph.length());
  }

  public static boolean isCompact(Packed graph) {
    return statedLength(graph).isPresent();
  }

  private static OptionalLong statedLength(Packed graph) {
    try (var in = graph.open()) {
      var opening =
          COMPACT.matcher(new String(in.readNBytes(OPENING_BYTES), StandardCharsets.ISO_8859_1));
      return opening.lookingAt()
          ? OptionalLong.of(Long.parseLong(opening.group(1)))
          : OptionalLong.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

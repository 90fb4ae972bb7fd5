package dev.kilnledger.calculation.batch;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream of bytes into lines, holding at most one line of the allowed length. */
final class Lines {
  /** A line, numbered from 1. One that is too long has no bytes. */
  static final class Line {
    final long number;
    final byte @Nullable [] bytes;

    private Line(long number, byte @Nullable [] bytes) {
      this.number = number;
      this.bytes = bytes;
    }
  }

  private final long longest;
  private ByteArrayOutputStream current = new ByteArrayOutputStream();
  private boolean tooLong;
  private long number;

  Lines(long longest) {
    this.longest = longest;
  }

  /** The lines that this chunk completes. Blank ones are passed over. */
  List<Line> add(byte[] chunk) {
    var lines = new ArrayList<Line>();
    int start = 0;
    for (int i = 0; i < chunk.length; i++) {
      if (chunk[i] == '\n') {
        keep(chunk, start, i);
        lines.addAll(end());
        start = i + 1;
      }
    }
    keep(chunk, start, chunk.length);
    return lines;
  }

  /** The last line, which needs no line break. */
  List<Line> end() {
    var bytes = tooLong ? null : current.toByteArray();
    current = new ByteArrayOutputStream();
    tooLong = false;
    number++;
    return bytes != null && isBlank(bytes) ? List.of() : List.of(new Line(number, bytes));
  }

  private void keep(byte[] chunk, int from, int to) {
    tooLong |= current.size() + (long) (to - from) > longest;
    if (!tooLong) {
      current.write(chunk, from, to - from);
    }
  }

  private static boolean isBlank(byte[] bytes) {
    return IntStream.range(0, bytes.length)
        .allMatch(i -> bytes[i] == ' ' || bytes[i] == '\t' || bytes[i] == '\r');
  }
}

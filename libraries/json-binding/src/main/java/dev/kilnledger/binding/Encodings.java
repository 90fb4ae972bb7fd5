package dev.kilnledger.binding;

import dev.kilnledger.contracts.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Decodes text as editors in China save it, telling the encoding by the content. */
public final class Encodings {
  private static final List<Charset> UNMARKED =
      List.of(StandardCharsets.UTF_8, Charset.forName("GB18030"));

  private static final int SAMPLE = 4096;

  private Encodings() {}

  public static String decode(byte[] bytes) {
    return characters(bytes).toString();
  }

  /** Without a byte order mark. */
  static CharBuffer characters(byte[] bytes) {
    for (var charset : candidates(bytes)) {
      var text = CharBuffer.allocate(bytes.length);
      if (!charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
        boolean marked = text.flip().hasRemaining() && text.get(0) == '\uFEFF';
        return text.position(marked ? 1 : 0).slice();
      }
    }
    throw new Refusal(Refusal.Kind.MALFORMED, List.of(ReadError.UNKNOWN_ENCODING.at("")));
  }

  /** UTF-16 shows by its mark, or by the zero bytes that go with its digits and separators. */
  private static List<Charset> candidates(byte[] bytes) {
    int sample = Math.min(bytes.length, SAMPLE);
    if (sample < 2) {
      return UNMARKED;
    }
    int little = bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE ? sample : 0;
    int big = bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF ? sample : 0;
    for (int i = 0; i + 1 < sample; i += 2) {
      little += bytes[i + 1] == 0 && bytes[i] > 0 ? 1 : 0;
      big += bytes[i] == 0 && bytes[i + 1] > 0 ? 1 : 0;
    }
    boolean begun = (bytes[0] == 0) != (bytes[1] == 0);
    if (!begun && Math.max(little, big) * 20 < sample) {
      return UNMARKED;
    }
    return List.of(little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
  }
}

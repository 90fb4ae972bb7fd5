package dev.kilnledger.documents.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfContentByte;
import dev.kilnledger.documents.model.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Sets text in lines of Noto Sans SC, of which each file embeds the characters that it uses. */
final class Typesetter {
  /** Of fonts and pages. The usual level is slower, and saves under a tenth. */
  static final int COMPRESSION = 2;

  private static final BaseFont REGULAR = load("Regular");
  private static final BaseFont BOLD = load("Bold");

  /** The font lacks most of these, so they are drawn as small characters off the line. */
  private static final String OFF_THE_LINE = "₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉ";

  private static final String PLAIN = "01234567890123456789abcde";
  private static final int FIRST_RAISED = 10;
  private static final String NEVER_FIRST = "，。、；：！？）〕》”’％%,.;:)*";
  private static final String NEVER_LAST = "（〔《“‘(";
  private static final int FIRST_WIDE = 0x2E80;

  private final StringBuilder text;

  /** One for each char of the text. */
  private final List<Face> faces;

  /** In points, of the text before each char and of all of it. */
  private final double[] edges;

  private record Face(BaseFont font, float size, float rise) {}

  /** A part of the text, with its width in points. */
  record Line(Typesetter source, int start, int end, boolean opensParagraph, float width) {
    /** From that point of its baseline. */
    void draw(PdfContentByte canvas, float x, float y) {
      if (start < end) {
        canvas.beginText();
        canvas.moveText(x, y);
        source.show(canvas, start, end);
        canvas.endText();
      }
    }
  }

  Typesetter(String words, float size, boolean bold) {
    var printable = Printable.of(words);
    var usual = new Face(bold ? BOLD : REGULAR, size, 0);
    text = new StringBuilder(printable.length());
    faces = new ArrayList<>(printable.length());
    for (int at = 0; at < printable.length(); at = printable.offsetByCodePoints(at, 1)) {
      var face = append(printable.codePointAt(at), usual);
      while (faces.size() < text.length()) {
        faces.add(face);
      }
    }
    edges = new double[text.length() + 1];
    for (int at = 0; at < text.length(); at++) {
      var face = faces.get(at);
      boolean second = Character.isLowSurrogate(text.charAt(at));
      edges[at + 1] =
          edges[at] + (second ? 0 : face.font.getWidthPoint(text.codePointAt(at), face.size));
    }
  }

  /** Up to the first line break, however wide that is. */
  static Line line(String words, float size, boolean bold) {
    return new Typesetter(words, size, bold).lines(Float.MAX_VALUE, 0).get(0);
  }

  /** Gives the face in which the character is drawn. */
  private Face append(int character, Face usual) {
    int small = OFF_THE_LINE.indexOf(character);
    if (small >= 0) {
      text.append(PLAIN.charAt(small));
      float rise = usual.size * (small < FIRST_RAISED ? -0.12f : 0.35f);
      return new Face(usual.font, usual.size * 0.7f, rise);
    }
    if (character == '\n' || REGULAR.charExists(character)) {
      text.appendCodePoint(character);
    } else if (character == '☑') {
      text.append('■');
    } else {
      var fallback = FallbackFonts.with(character);
      text.append(fallback.isPresent() ? Character.toString(character) : Printable.code(character));
      return new Face(fallback.orElse(usual.font), usual.size, 0);
    }
    return usual;
  }

  /** At least one, each within so many points. That which opens a paragraph has less room. */
  List<Line> lines(float room, float firstIndent) {
    var lines = new ArrayList<Line>(1);
    int start = 0;
    do {
      int lineBreak = text.indexOf("\n", start);
      int stop = lineBreak < 0 ? text.length() : lineBreak;
      int last = withoutSpaces(start, stop);
      boolean opens = true;
      do {
        int next = nextLine(start, last, opens ? room - firstIndent : room);
        int end = withoutSpaces(start, next);
        lines.add(new Line(this, start, end, opens, (float) (edges[end] - edges[start])));
        opens = false;
        start = next;
        while (start < last && text.charAt(start) == ' ') {
          start++;
        }
      } while (start < last);
      start = stop + 1;
    } while (start < text.length());
    return lines;
  }

  /** Where the line after this one begins. A word that is wider than a line is broken anywhere. */
  private int nextLine(int start, int last, float room) {
    int full = start;
    while (full < last
        && (full == start
            || edges[full + 1] - edges[start] <= room
            || Character.isLowSurrogate(text.charAt(full)))) {
      full++;
    }
    if (full == last || (Character.isWhitespace(text.charAt(full)) && mayBreakAfter(full))) {
      return full;
    }
    for (int at = full - 1; at >= start; at--) {
      if (mayBreakAfter(at)) {
        return at + 1;
      }
    }
    return full;
  }

  /** Between Chinese characters, but not before a closing mark or after an opening one. */
  private boolean mayBreakAfter(int at) {
    char here = text.charAt(at);
    char next = at + 1 < text.length() ? text.charAt(at + 1) : '0';
    if (NEVER_LAST.indexOf(here) >= 0
        || NEVER_FIRST.indexOf(next) >= 0
        || (here == '万' && next < FIRST_WIDE)
        || Character.isSurrogate(here)) {
      return false;
    }
    boolean slash = here == '/' && !Character.isDigit(next);
    return here == ' ' || slash || here >= FIRST_WIDE || next >= FIRST_WIDE;
  }

  private int withoutSpaces(int start, int end) {
    int shorter = end;
    while (shorter > start && text.charAt(shorter - 1) == ' ') {
      shorter--;
    }
    return shorter;
  }

  @SuppressWarnings("ReferenceEquality") // Equal faces side by side only make two runs.
  private void show(PdfContentByte canvas, int start, int end) {
    for (int from = start, to = start; from < end; from = to) {
      var face = faces.get(from);
      while (to < end && faces.get(to) == face) {
        to++;
      }
      canvas.setFontAndSize(face.font, face.size);
      if (face.rise != 0) {
        canvas.setTextRise(face.rise);
      }
      canvas.showText(text.substring(from, to));
      if (face.rise != 0) {
        canvas.setTextRise(0);
      }
    }
  }

  private static BaseFont load(String weight) {
    var file = "NotoSansSC-" + weight + ".ttf";
    try (var in = Typesetter.class.getResourceAsStream("/fonts/ttf/NotoSansSC/" + file)) {
      var bytes = requireNonNull(in, file).readAllBytes();
      var font =
          BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, true, bytes, null);
      font.setCompressionLevel(COMPRESSION);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

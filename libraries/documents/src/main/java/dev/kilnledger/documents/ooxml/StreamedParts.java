package dev.kilnledger.documents.ooxml;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLDocument;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.jspecify.annotations.Nullable;

/**
 * What is written into a file's parts in place of some of their tags. POI makes several objects for
 * each cell, which takes most of the time and the heap of a large report.
 */
public final class StreamedParts {
  /** The usual level is slower, and saves about a fifth. */
  private static final int COMPRESSION = 2;

  private record Filling(String tag, Consumer<XmlOutput> content) {}

  private final Map<String, List<Filling>> byPart = new HashMap<>();

  /** The parts that are filled in {@link #written}, each as POI wrote it. */
  private final Map<String, byte[]> filled = new HashMap<>();

  private byte @Nullable [] written;

  /** Replaces the next such tag of that part. No text can be taken for one, since it is escaped. */
  public void replace(POIXMLDocumentPart part, String tag, Consumer<XmlOutput> content) {
    var name = part.getPackagePart().getPartName().getName().substring(1);
    byPart.computeIfAbsent(name, key -> new ArrayList<>()).add(new Filling(tag, content));
  }

  /**
   * The whole file. The document may then gain parts, and be written again. A part that has been
   * filled must stay as it is, since it is copied from the file before.
   */
  public byte[] write(POIXMLDocument document) throws IOException {
    var frame = new ByteArrayOutputStream();
    try (var plain = new ZipArchiveOutputStream(frame)) {
      // POI writes into a ZIP stream as it is, and would otherwise compress what is unpacked below.
      plain.setLevel(Deflater.NO_COMPRESSION);
      document.write(plain);
    }
    var file = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(frame.toByteArray()));
        var before = written == null ? null : ZipFile.builder().setByteArray(written).get();
        var out = new ZipArchiveOutputStream(file)) {
      out.setLevel(COMPRESSION);
      for (var entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        var name = entry.getName();
        var part = in.readAllBytes();
        if (before == null || !filled.containsKey(name)) {
          add(name, part, out);
        } else if (Arrays.equals(part, filled.get(name))) {
          var same = before.getEntry(name);
          out.addRawArchiveEntry(same, before.getRawInputStream(same));
        } else {
          throw new IllegalStateException(name + " has changed since it was filled");
        }
      }
    }
    if (!byPart.isEmpty()) {
      throw new IllegalStateException("the file lacks " + byPart.keySet());
    }
    written = file.toByteArray();
    return written;
  }

  private void add(String name, byte[] part, ZipArchiveOutputStream out) throws IOException {
    out.putArchiveEntry(new ZipArchiveEntry(name));
    var fillings = byPart.remove(name);
    if (fillings == null) {
      out.write(part);
    } else {
      fill(new String(part, StandardCharsets.UTF_8), fillings, new XmlOutput(out));
      filled.put(name, part);
    }
    out.closeArchiveEntry();
  }

  private static void fill(String frame, List<Filling> fillings, XmlOutput out) {
    int done = 0;
    for (var filling : fillings) {
      int at = frame.indexOf(filling.tag(), done);
      if (at < 0) {
        throw new IllegalStateException("a part lacks its " + filling.tag());
      }
      filling.content().accept(out.markup(frame.substring(done, at)));
      done = at + filling.tag().length();
    }
    out.markup(frame.substring(done)).flush();
  }
}

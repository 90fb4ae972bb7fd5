package dev.kilnledger.contracts.submissions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Content compressed with gzip, and known by the SHA-256 that it had before. */
public final class Packed {
  private static final int BUFFER = 16 * 1024;

  /** Writes content that may be too large to hold uncompressed. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The usual level takes longer over a graph than the engine does, to save a quarter. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out, int level) throws IOException {
      super(out, BUFFER);
      def.setLevel(level);
    }
  }

  private final String sha256;
  private final byte[] gzip;

  /** For content whose sum was checked when it was stored. The array is not copied. */
  public Packed(String sha256, byte[] gzip) {
    this.sha256 = sha256;
    this.gzip = gzip;
  }

  public static Packed ofText(String text) {
    return ofBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public static Packed ofBytes(byte[] content) {
    return of(out -> out.write(content));
  }

  /** For a ZIP or a PDF, which gzip takes long to shrink by a tenth. It only wraps them. */
  public static Packed ofCompressed(byte[] content) {
    return of(out -> out.write(content), Deflater.NO_COMPRESSION);
  }

  public static Packed of(Source source) {
    return of(source, Deflater.BEST_SPEED);
  }

  private static Packed of(Source source, int level) {
    var digest = digest();
    var bytes = new ByteArrayOutputStream();
    try (var out = new DigestOutputStream(new QuickGzip(bytes, level), digest)) {
      source.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Packed(HexFormat.of().formatHex(digest.digest()), bytes.toByteArray());
  }

  /** Throws IllegalArgumentException unless this is that content, and no longer than the limit. */
  public static Packed checked(String sha256, byte[] gzip, long limit) {
    var packed = new Packed(sha256, gzip);
    var digest = digest();
    try (var in = packed.open()) {
      var buffer = new byte[BUFFER];
      long length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        length += count;
        if (length > limit) {
          throw new IllegalArgumentException("the payload is longer than " + limit + " bytes");
        }
        digest.update(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("the payload is not gzip", e);
    }
    if (!HexFormat.of().formatHex(digest.digest()).equals(sha256)) {
      throw new IllegalArgumentException("the payload does not have its SHA-256");
    }
    return packed;
  }

  /** In hex, of the text in UTF-8. */
  public static String sha256Of(String text) {
    return HexFormat.of().formatHex(digest().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  public String sha256() {
    return sha256;
  }

  public byte[] gzip() {
    return gzip;
  }

  /** In bytes, compressed. */
  public int size() {
    return gzip.length;
  }

  /** In bytes, uncompressed, as gzip's last four bytes say. */
  public int length() {
    return ByteBuffer.wrap(gzip).order(ByteOrder.LITTLE_ENDIAN).getInt(gzip.length - Integer.BYTES);
  }

  public InputStream open() throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(gzip), BUFFER);
  }

  public byte[] bytes() {
    try (var in = open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String text() {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

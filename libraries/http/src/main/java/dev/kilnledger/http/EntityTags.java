package dev.kilnledger.http;

import dev.kilnledger.contracts.submissions.Packed;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Makes ETags, and finds them in the headers that come back. */
public final class EntityTags {
  private static final int HEX_DIGITS = 32;

  /** A proxy that compresses an answer weakens its tag or adds the coding. A shell eats quotes. */
  private static final Pattern WRAPPING = Pattern.compile("^W/|\"|-(gzip|br|zstd|deflate)(?=\"?$)");

  private EntityTags() {}

  /** The quoted tag of a value whose {@code toString} tells all of it, such as a record. */
  public static String of(Object state) {
    return '"' + Packed.sha256Of(state.toString()).substring(0, HEX_DIGITS) + '"';
  }

  /** Whether an If-Match or If-None-Match header names this tag, or any with {@code *}. */
  public static boolean matches(String header, String tag) {
    return Arrays.stream(header.split(","))
        .map(EntityTags::bare)
        .anyMatch(named -> named.equals("*") || named.equals(bare(tag)));
  }

  private static String bare(String tag) {
    return WRAPPING.matcher(tag.strip()).replaceAll("");
  }
}

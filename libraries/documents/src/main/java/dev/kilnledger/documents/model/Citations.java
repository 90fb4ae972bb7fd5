package dev.kilnledger.documents.model;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Pattern;

/** The source of a factor or a constant, as a Chinese document cites it. */
public final class Citations {
  /** Begins the source of a change of unit. */
  public static final String CONVERSION = "单位换算：";

  /** What an edition notes for its own keepers. The API still shows it. */
  private static final Pattern WORKING_NOTE = Pattern.compile("（(?:转引[^）]*|文号未查明)）");

  /** Stored graphs describe their constants in English, and never change. */
  private static final Map<String, String> CONSTANTS = constants();

  private Citations() {}

  private static Map<String, String> constants() {
    try (var file = Citations.class.getResourceAsStream("constants.json")) {
      return new ObjectMapper().readerForMapOf(String.class).readValue(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String of(String source) {
    var words = CONSTANTS.getOrDefault(source, WORKING_NOTE.matcher(source).replaceAll(""));
    return Printable.sentence(words.contains(" → ") ? CONVERSION + words : words);
  }
}

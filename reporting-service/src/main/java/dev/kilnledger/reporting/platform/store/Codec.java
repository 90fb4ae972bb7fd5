package dev.kilnledger.reporting.platform.store;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import dev.kilnledger.contracts.submissions.Packed;
import dev.kilnledger.http.server.JsonSetup;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes and reads the suite's own JSON. What a user sends is never read with this. */
public final class Codec {
  private static final ObjectMapper MAPPER = mapper();

  private Codec() {}

  /** It writes as answers are written. What is stored may have a field that is no longer read. */
  private static ObjectMapper mapper() {
    var mapper =
        new ObjectMapper()
            .registerModules(new JavaTimeModule(), new Jdk8Module(), new ParameterNamesModule())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    new JsonSetup().customize(mapper);
    return mapper;
  }

  public static String write(Object value) {
    return unchecked(() -> MAPPER.writeValueAsString(value));
  }

  public static byte[] bytes(Object value) {
    return unchecked(() -> MAPPER.writeValueAsBytes(value));
  }

  public static Packed pack(Object value) {
    return Packed.of(out -> MAPPER.writeValue(out, value));
  }

  public static <T> T read(String json, Class<T> type) {
    return unchecked(() -> MAPPER.readValue(json, type));
  }

  public static <T> T read(String json, TypeReference<T> type) {
    return unchecked(() -> MAPPER.readValue(json, type));
  }

  public static <T> T read(byte[] json, Class<T> type) {
    return unchecked(() -> MAPPER.readValue(json, type));
  }

  public static <T> T read(JsonNode json, Class<T> type) {
    return unchecked(() -> MAPPER.treeToValue(json, type));
  }

  public static <T> T read(Packed json, Class<T> type) {
    return unchecked(() -> MAPPER.readValue(json.open(), type));
  }

  private interface Io<T> {
    T get() throws IOException;
  }

  private static <T> T unchecked(Io<T> io) {
    try {
      return io.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.kilnledger.binding;

/**
 * Reads JSON into a record, refusing unknown and repeated fields. A component may be a String, int,
 * boolean, BigDecimal, LocalDate, enum, {@link Quantity}, {@link Numeral}, {@link Json}, {@link
 * Place}, record, or a List or a Map by String of these. It is required unless it is {@code
 * Nullable}, a boolean (false), a List or a Map (empty).
 */
public final class RecordReader {
  private RecordReader() {}

  public static <T extends Record> Reading<T> read(JsonDocument json, Class<T> type) {
    var progress = new Progress();
    return progress.reading(
        type.cast(json.read(value -> RecordShape.of(type).read(value, "", progress))));
  }
}

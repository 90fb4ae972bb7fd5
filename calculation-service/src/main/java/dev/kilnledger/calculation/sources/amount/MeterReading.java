package dev.kilnledger.calculation.sources.amount;

import dev.kilnledger.figures.Figure;
import dev.kilnledger.reading.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An amount as it was read, for a month or, without one, for the year. A month may have its own
 * meter.
 */
public record MeterReading(
    @Nullable Integer month, Figure amount, @Nullable Meter meter, String pointer) {
  /** One field of an object, given for the year, in its months, or not at all. */
  public static <M extends Monthly> List<MeterReading> of(
      @Nullable Quantity yearly,
      List<M> months,
      Function<M, Optional<Quantity>> field,
      Function<M, Optional<Meter>> meter,
      Scale scale) {
    var readings = new ArrayList<MeterReading>();
    for (var month : months) {
      field
          .apply(month)
          .ifPresent(
              quantity ->
                  readings.add(
                      new MeterReading(
                          month.month(),
                          scale.read(quantity),
                          meter.apply(month).orElse(null),
                          quantity.pointer())));
    }
    if (yearly != null) {
      readings.add(new MeterReading(null, scale.read(yearly), null, yearly.pointer()));
    }
    return readings;
  }
}

package dev.kilnledger.reporting.filing.store;

import java.util.List;
import java.util.function.Function;

/**
 * A part of a list.
 *
 * @param total how many items the whole list has
 */
public record Page<T>(List<T> items, long total, int offset, int limit) {
  public <R> Page<R> map(Function<T, R> convert) {
    return new Page<>(items.stream().map(convert).toList(), total, offset, limit);
  }
}

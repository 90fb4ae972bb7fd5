package dev.kilnledger.reporting.platform.store;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A part of a list. */
public record Page<T>(
    List<T> items,
    @Schema(description = "How many items the list has; at least so many, unless totalIsExact")
        long total,
    @Schema(description = "False where counting stopped, " + Paging.COUNTED + " items past offset")
        boolean totalIsExact,
    int offset,
    int limit) {

  public <R> Page<R> map(Function<T, R> convert) {
    return with(items.stream().map(convert).toList());
  }

  /** The same, where each item's other form has to be loaded. */
  public <R> Uni<Page<R>> load(Function<T, Uni<R>> step) {
    return Database.each(items, step).map(this::with);
  }

  /** The same part, with its items in another form. */
  public <R> Page<R> with(List<R> converted) {
    return new Page<>(converted, total, totalIsExact, offset, limit);
  }
}

package dev.kilnledger.persistence.database;

import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Steps of a reactive chain that are taken only sometimes. */
public final class Unis {
  private Unis() {}

  /** Takes the step if it is needed, and otherwise does nothing. */
  public static Uni<Void> when(boolean needed, Supplier<Uni<?>> step) {
    return needed ? step.get().replaceWithVoid() : Uni.createFrom().voidItem();
  }

  /** What the step gives for the value. Empty without a value, or where the step gives nothing. */
  public static <T, R> Uni<Optional<R>> ifPresent(Optional<T> value, Function<T, Uni<R>> step) {
    return value
        .map(present -> step.apply(present).map(Optional::ofNullable))
        .orElseGet(() -> Uni.createFrom().item(Optional.empty()));
  }
}

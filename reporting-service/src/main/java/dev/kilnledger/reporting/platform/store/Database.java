package dev.kilnledger.reporting.platform.store;

import dev.kilnledger.persistence.database.Sessions;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.tuples.Functions.Function3;
import io.smallrye.mutiny.tuples.Functions.Function4;
import io.smallrye.mutiny.tuples.Functions.Function5;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs work in one session. Its steps must follow each other, and stay on the caller's context. */
@Singleton
public final class Database {
  private final Sessions sessions;

  Database(Sessions sessions) {
    this.sessions = sessions;
  }

  public <T> Uni<T> read(Supplier<Uni<T>> work) {
    return sessions.read(work);
  }

  /** Completes once the transaction is on disk. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return sessions.change(work);
  }

  /** A transaction that a request makes only in order to read, so its answer may be refused. */
  public <T> Uni<T> upkeep(Supplier<Uni<T>> work) {
    return sessions.upkeep(work);
  }

  /** Loads one and then the other. */
  public static <A, B, R> Uni<R> inTurn(Uni<A> first, Uni<B> second, BiFunction<A, B, R> join) {
    return first.chain(a -> second.map(b -> join.apply(a, b)));
  }

  public static <A, B, C, R> Uni<R> inTurn(
      Uni<A> first, Uni<B> second, Uni<C> third, Function3<A, B, C, R> join) {
    return first.chain(a -> inTurn(second, third, (b, c) -> join.apply(a, b, c)));
  }

  public static <A, B, C, D, R> Uni<R> inTurn(
      Uni<A> first, Uni<B> second, Uni<C> third, Uni<D> fourth, Function4<A, B, C, D, R> join) {
    return first.chain(a -> inTurn(second, third, fourth, (b, c, d) -> join.apply(a, b, c, d)));
  }

  public static <A, B, C, D, E, R> Uni<R> inTurn(
      Uni<A> first,
      Uni<B> second,
      Uni<C> third,
      Uni<D> fourth,
      Uni<E> fifth,
      Function5<A, B, C, D, E, R> join) {
    return first.chain(
        a -> inTurn(second, third, fourth, fifth, (b, c, d, e) -> join.apply(a, b, c, d, e)));
  }

  /** Loads one and then the other, and goes on with both. */
  public static <A, B, R> Uni<R> withBoth(
      Uni<A> first, Uni<B> second, BiFunction<A, B, Uni<R>> next) {
    return first.chain(a -> second.chain(b -> next.apply(a, b)));
  }

  /** One after the other, since a session allows no parallel use. */
  public static <T, R> Uni<List<R>> each(List<T> items, Function<T, Uni<R>> step) {
    return Multi.createFrom()
        .iterable(items)
        .onItem()
        .transformToUniAndConcatenate(step::apply)
        .collect()
        .asList();
  }
}

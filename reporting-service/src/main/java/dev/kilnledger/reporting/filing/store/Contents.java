package dev.kilnledger.reporting.filing.store;

import dev.kilnledger.http.memory.Share;
import dev.kilnledger.messages.submissions.Packed;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny.Session;
import org.jspecify.annotations.Nullable;

/** Content of any size, kept once and for good under its SHA-256. */
public final class Contents {
  /** Longer content is fetched only once there is room for it. */
  private static final int SHORT_BYTES = 64 * 1024;

  /** Each number of rows is a statement of its own, which every connection prepares and keeps. */
  private static final int ROWS_AT_ONCE = 8;

  private Contents() {}

  public static Uni<Void> put(Session session, List<Packed> contents) {
    // In one order, so that two transactions with the same contents cannot wait for each other.
    var ordered = contents.stream().sorted(Comparator.comparing(Packed::sha256)).toList();
    var statements =
        IntStream.iterate(0, first -> first < ordered.size(), first -> first + ROWS_AT_ONCE)
            .mapToObj(
                first -> ordered.subList(first, Math.min(first + ROWS_AT_ONCE, ordered.size())))
            .toList();
    return Database.each(statements, rows -> insert(session, rows)).replaceWithVoid();
  }

  private static Uni<Integer> insert(Session session, List<Packed> rows) {
    var values =
        IntStream.range(0, rows.size())
            .mapToObj(row -> "(?" + (2 * row + 1) + ", ?" + (2 * row + 2) + ")")
            .collect(Collectors.joining(", "));
    var insert =
        session.createNativeQuery(
            "insert into content (sha256, gzip) values " + values + " on conflict do nothing");
    for (int row = 0; row < rows.size(); row++) {
      insert.setParameter(2 * row + 1, rows.get(row).sha256());
      insert.setParameter(2 * row + 2, rows.get(row).gzip());
    }
    return insert.executeUpdate();
  }

  /** Counts in the request's share, and ends the request with 503 if there is no room. */
  public static Uni<Packed> get(Session session, String sha256) {
    var share = Share.current();
    return session
        .createNativeQuery(
            """
            select octet_length(gzip), case when octet_length(gzip) <= ?2 then gzip end
            from content where sha256 = ?1""",
            Object[].class)
        .setParameter(1, sha256)
        .setParameter(2, SHORT_BYTES)
        .getSingleResult()
        .invoke(row -> share.take(((Number) row[0]).longValue()))
        .chain(
            row ->
                row[1] instanceof byte[] gzip
                    ? Uni.createFrom().item(gzip)
                    : session
                        .createNativeQuery(
                            "select gzip from content where sha256 = ?1", byte[].class)
                        .setParameter(1, sha256)
                        .getSingleResult())
        .map(gzip -> new Packed(sha256, gzip));
  }

  /** Empty where a row refers to none. */
  public static Uni<Optional<Packed>> find(Session session, @Nullable String sha256) {
    return sha256 == null
        ? Uni.createFrom().item(Optional.empty())
        : get(session, sha256).map(Optional::of);
  }
}

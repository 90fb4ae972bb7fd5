package dev.kilnledger.reporting.filing.calculation;

import dev.kilnledger.messages.submissions.Packed;
import io.smallrye.mutiny.Uni;
import org.hibernate.reactive.mutiny.Mutiny.Session;

/** Outcomes that are too large for Kafka, from their upload until their event has been read. */
final class Parcels {
  private Parcels() {}

  static Uni<Integer> put(Session session, Packed parcel) {
    return session
        .createNativeQuery(
            """
            insert into parcel (sha256, gzip, received_at) values (?1, ?2, now())
            on conflict (sha256) do update set received_at = now()""")
        .setParameter(1, parcel.sha256())
        .setParameter(2, parcel.gzip())
        .executeUpdate();
  }

  /** Null where there is none. It stays, since two revisions may have one graph. */
  static Uni<byte[]> get(Session session, String sha256) {
    return session
        .createNativeQuery("select gzip from parcel where sha256 = ?1", byte[].class)
        .setParameter(1, sha256)
        .getSingleResultOrNull();
  }

  /** An event that comes later finds none, and its revision is then calculated again. */
  static Uni<Integer> dropOld(Session session) {
    return session
        .createNativeQuery("delete from parcel where received_at < now() - interval '1 hour'")
        .executeUpdate();
  }
}

package dev.kilnledger.factor.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An edition's row. Its JSON is text, since jsonb would not keep a decimal as it was printed. */
@Entity
@Table(name = "factor_set")
@SuppressWarnings("NullAway.Init")
class StoredEdition {
  @Id String id;

  String status;

  @Column(name = "published_at")
  @Nullable Instant publishedAt;

  /** Its title and scope. */
  String heading;

  @Column(name = "factor_rows")
  String rows;
}

package dev.kilnledger.factor.catalogue;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A row of the editions' history, which only grows. */
@Entity
@Table(name = "factor_set_change")
@SuppressWarnings("NullAway.Init")
class StoredChange {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  @Column(name = "factor_set")
  String edition;

  String action;

  @Column(name = "made_by")
  @Nullable String by;

  @Column(name = "made_at")
  Instant at;

  @Nullable String reason;
}

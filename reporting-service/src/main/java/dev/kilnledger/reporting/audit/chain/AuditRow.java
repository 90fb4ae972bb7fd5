package dev.kilnledger.reporting.audit.chain;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One link of an entity's chain. */
@Entity
@Table(name = "audit_entry")
public class AuditRow {
  @Id UUID id;
  String creditCode;
  long position;
  @Nullable UUID submissionId;
  @Nullable Integer year;
  boolean disclosed;
  String record;
  String hash;

  @SuppressWarnings("NullAway.Init") // Hibernate fills it.
  protected AuditRow() {}
}

package dev.kilnledger.reporting.registry.entity;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** That an entity must report a year: how, by when, and who verifies it. */
@Entity
@Table(name = "obligation")
public class ObligationRow {
  @Id public UUID id;
  public String creditCode;
  public int year;
  public String method;
  public LocalDate due;

  /** The subject of the assigned verifier's token. */
  public @Nullable String verifier;

  /** Whether it is owed beside the year's main report, whose verifier it shares. */
  public boolean further;

  @SuppressWarnings("NullAway.Init") // Hibernate fills it.
  protected ObligationRow() {}

  @SuppressWarnings("NullAway.Init") // It is amended before it is stored.
  public ObligationRow(String creditCode, int year, boolean further) {
    this.id = UUID.randomUUID();
    this.creditCode = creditCode;
    this.year = year;
    this.further = further;
  }

  public void amend(String newMethod, LocalDate newDue, @Nullable String newVerifier) {
    method = newMethod;
    due = newDue;
    verifier = newVerifier;
  }
}

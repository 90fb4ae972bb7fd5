package dev.kilnledger.reporting.audit.chain;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to an entity.
 *
 * @param action such as {@code submission.signed}; the end of its event's type
 * @param year the report year that it concerns
 * @param disclosed whether a verifier may learn of it
 * @param details for the audit chain alone: they may hold names and free text, which no event does
 */
public record Change(
    String action,
    String actor,
    @Nullable Integer year,
    @Nullable State submission,
    boolean disclosed,
    Map<String, Object> details) {

  /** A submission's revision, as the change left it. */
  @Schema(name = "AuditedRevision")
  public record State(
      UUID id,
      String method,
      int revision,
      String status,
      String calculation,
      @Nullable BigDecimal reportedTotal,
      @Nullable BigDecimal entityTotal) {}

  /** A change to the register. */
  public static Change of(String action, String actor, @Nullable Integer year) {
    return new Change(action, actor, year, null, true, Map.of());
  }

  /** One of which a verifier does not learn. */
  public static Change undisclosed(String action, String actor, @Nullable Integer year) {
    return new Change(action, actor, year, null, false, Map.of());
  }

  /** With one more detail, unless it is absent. */
  public Change with(String name, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    var more = new TreeMap<>(details);
    more.put(name, value);
    return new Change(action, actor, year, submission, disclosed, more);
  }
}

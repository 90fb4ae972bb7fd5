package dev.kilnledger.factor.catalogue;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.kilnledger.contracts.Spelling;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One step in the life of an edition.
 *
 * @param by the subject of the token; absent where the step came with a release
 */
public record EditionChange(Step action, @Nullable String by, Instant at, @Nullable String reason) {

  /** What was done. */
  @Schema(name = "EditionStep")
  public enum Step {
    @JsonProperty("drafted")
    DRAFTED,
    @JsonProperty("edited")
    EDITED,
    @JsonProperty("deleted")
    DELETED,
    @JsonProperty("published")
    PUBLISHED,
    @JsonProperty("superseded")
    SUPERSEDED,
    @JsonProperty("withdrawn")
    WITHDRAWN
  }

  /** From the columns action, made_by, made_at and reason. */
  public static EditionChange of(Object[] row) {
    var action = Spelling.parse(Step.class, (String) row[0]);
    return new EditionChange(action, (String) row[1], (Instant) row[2], (String) row[3]);
  }
}

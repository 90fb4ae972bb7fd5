package dev.kilnledger.reporting.submission.revision;

import dev.kilnledger.reporting.registry.entity.EntityRecord;
import org.jspecify.annotations.Nullable;

/** An entity, under the name that a revision gives it. */
public record ReportingEntity(String creditCode, String name, @Nullable String region) {
  public static ReportingEntity of(EntityRecord entity, Revision revision) {
    return new ReportingEntity(entity.creditCode(), revision.entityName(), entity.region());
  }

  /** Under the name that the register has today. */
  public static ReportingEntity of(EntityRecord entity) {
    return new ReportingEntity(entity.creditCode(), entity.name(), entity.region());
  }
}

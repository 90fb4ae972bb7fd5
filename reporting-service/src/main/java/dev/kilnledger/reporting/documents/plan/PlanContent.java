package dev.kilnledger.reporting.documents.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a method's plan says. */
public interface PlanContent {
  List<PlannedParameter> parameters();

  /** For the parameters that state none of their own. */
  @Nullable Handling handling();
}

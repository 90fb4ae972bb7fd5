package dev.kilnledger.messages.submissions;

import dev.kilnledger.messages.Fault;
import dev.kilnledger.messages.results.CalculationResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result without its trace, or else the errors of activity data that cannot be computed. */
public record Outcome(@Nullable CalculationResult result, @Nullable List<Fault> errors) {}

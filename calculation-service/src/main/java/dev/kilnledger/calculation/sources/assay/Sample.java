package dev.kilnledger.calculation.sources.assay;

import dev.kilnledger.figures.Figure;
import org.jspecify.annotations.Nullable;

/**
 * A batch and its result for one property.
 *
 * @param month the month under which it is listed, if any
 * @param value absent where the batch was not tested
 */
public record Sample(Delivery delivery, @Nullable Integer month, @Nullable Figure value) {}

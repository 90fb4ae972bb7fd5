package dev.kilnledger.calculation.engine;

import org.jspecify.annotations.Nullable;

/** The factor service cannot be reached, and what is needed is not cached. */
public final class FactorsUnavailable extends RuntimeException {
  private static final long serialVersionUID = 1;

  public FactorsUnavailable(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}

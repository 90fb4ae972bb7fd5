package dev.kilnledger.messages.events;

/** The Kafka topics. No service makes them: they belong to the installation. */
public final class Topics {
  /** Revisions to calculate, keyed by submission. */
  public static final String ACTIVITY_SUBMITTED = "kilnledger.activity-submitted";

  /** Results and refusals, keyed by submission. */
  public static final String CALCULATION_FINISHED = "kilnledger.calculation-finished";

  /** Changes to factor editions, keyed by edition. */
  public static final String FACTOR_SETS = "kilnledger.factor-sets";

  private Topics() {}
}

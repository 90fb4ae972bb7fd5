package dev.kilnledger.messages.results;

import java.math.BigDecimal;

/** A value with its unit. */
public record Amount(BigDecimal value, String unit) {}

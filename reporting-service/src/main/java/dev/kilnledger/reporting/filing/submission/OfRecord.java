package dev.kilnledger.reporting.filing.submission;

import java.math.BigDecimal;
import java.util.Map;

/**
 * The last verified or filed revision, which registers and totals use.
 *
 * @param status {@code verified} or {@code filed}
 */
public record OfRecord(int revision, String status, Map<String, BigDecimal> reported) {}

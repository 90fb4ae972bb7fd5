/**
 * Explains the difference between two graphs: which inputs and factors changed, and their tonnes.
 */
package dev.kilnledger.reporting.analysis.differences;

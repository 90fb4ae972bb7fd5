/** Calculates the revisions that arrive through Kafka, and sends their outcomes back. */
package dev.kilnledger.calculation.worker;

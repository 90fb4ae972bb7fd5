/** This replica's copy of the factor editions, and what keeps it up to date. */
package dev.kilnledger.calculation.editions;

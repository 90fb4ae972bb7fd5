/** An amount for the year or by month, with its meter and what is taken off it. */
package dev.kilnledger.calculation.sources.amount;

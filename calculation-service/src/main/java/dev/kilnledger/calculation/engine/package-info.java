/** Runs a calculation: read, resolve the editions, calculate, and write the result. */
package dev.kilnledger.calculation.engine;

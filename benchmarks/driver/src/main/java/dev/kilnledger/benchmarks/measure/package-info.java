/** Timings, targets and the table of results. */
package dev.kilnledger.benchmarks.measure;

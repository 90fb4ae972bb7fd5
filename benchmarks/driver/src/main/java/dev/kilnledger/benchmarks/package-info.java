/** The benchmarks. Each measures some work and its baseline in one run, and reports their ratio. */
package dev.kilnledger.benchmarks;

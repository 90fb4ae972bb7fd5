/** The packaged suite under load, and the ways into its parts. */
package dev.kilnledger.benchmarks.suite;

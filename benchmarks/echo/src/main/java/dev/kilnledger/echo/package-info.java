/** The route that only the benchmarks' build of the calculation service has. */
package dev.kilnledger.echo;

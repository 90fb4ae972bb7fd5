/** Made-up plants, no two alike. */
package dev.kilnledger.benchmarks.plants;

/** Exact fractions, units, and the graph of figures in which every number names its origin. */
package dev.kilnledger.figures;

/** Figures worked out on top of a result's graph, which are never part of a filed total. */
package dev.kilnledger.calculation.analysis;

/** The grid factor: the request's own, or a published one. */
package dev.kilnledger.calculation.sources.grid;

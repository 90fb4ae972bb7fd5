/** Uncertainty and analysis, for posted activity data and for submissions. */
package dev.kilnledger.system.analysis;

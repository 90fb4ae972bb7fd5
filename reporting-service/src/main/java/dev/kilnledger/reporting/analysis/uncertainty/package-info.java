/** The uncertainty of a result, read from its graph alone (NCSC chapter 9). */
package dev.kilnledger.reporting.analysis.uncertainty;

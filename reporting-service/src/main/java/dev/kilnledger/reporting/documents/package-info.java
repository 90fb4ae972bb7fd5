/** Turns a stored result and its particulars into a report's files; it stores nothing. */
package dev.kilnledger.reporting.documents;

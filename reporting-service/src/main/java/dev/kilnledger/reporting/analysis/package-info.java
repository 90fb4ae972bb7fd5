/**
 * How sure a result is and what would lower it: functions of what they are handed, never part of a
 * filed total.
 */
package dev.kilnledger.reporting.analysis;

/** What every service tells its operator: traces, and counts of its own. */
package dev.kilnledger.http.telemetry;

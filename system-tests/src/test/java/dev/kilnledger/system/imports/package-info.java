/** Ledgers, templates and reports, read as activity data through the gateway. */
package dev.kilnledger.system.imports;

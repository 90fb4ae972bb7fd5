/** Tests what an operator gets: the archive, the chart, metrics, traces, and backups. */
package dev.kilnledger.system.operation;

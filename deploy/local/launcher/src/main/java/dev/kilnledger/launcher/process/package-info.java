/** Child processes: their ports, logs, restarts and ends. */
package dev.kilnledger.launcher.process;

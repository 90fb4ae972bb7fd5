/** Starts the suite on one machine, keeps it running and stops it. */
package dev.kilnledger.launcher;

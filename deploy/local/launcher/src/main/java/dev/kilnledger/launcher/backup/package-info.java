/** Backs up all that a suite must keep, its databases and keys, and restores it to a new home. */
package dev.kilnledger.launcher.backup;

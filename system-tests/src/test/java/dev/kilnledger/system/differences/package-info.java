/** Explained differences between revisions and years. */
package dev.kilnledger.system.differences;

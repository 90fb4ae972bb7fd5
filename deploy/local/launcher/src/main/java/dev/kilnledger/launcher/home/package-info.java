/** The data directory of one suite, and the failures that its user can mend. */
package dev.kilnledger.launcher.home;

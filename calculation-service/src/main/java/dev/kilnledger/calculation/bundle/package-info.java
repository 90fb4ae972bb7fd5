/** The command that checks a signed bundle, with no server running. */
package dev.kilnledger.calculation.bundle;

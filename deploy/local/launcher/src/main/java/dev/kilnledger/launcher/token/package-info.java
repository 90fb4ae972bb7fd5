/** The local key pair, and the bearer tokens that it signs. */
package dev.kilnledger.launcher.token;

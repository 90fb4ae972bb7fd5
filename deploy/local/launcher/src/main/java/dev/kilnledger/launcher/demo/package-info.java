/** Submits the examples and fetches their reports. */
package dev.kilnledger.launcher.demo;

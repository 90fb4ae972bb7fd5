/** Starts the packaged suite for the tests, and talks to it as its users do. */
package dev.kilnledger.system.harness;

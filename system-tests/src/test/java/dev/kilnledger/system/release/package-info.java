/**
 * What each release leaves behind, its API and its data, and the tests that hold later ones to it.
 */
package dev.kilnledger.system.release;

/** The suite under too many requests, too large ones, and broken ones. */
package dev.kilnledger.system.load;

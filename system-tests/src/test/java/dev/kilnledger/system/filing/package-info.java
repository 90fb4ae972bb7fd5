/** Submissions and their review, through the gateway. */
package dev.kilnledger.system.filing;

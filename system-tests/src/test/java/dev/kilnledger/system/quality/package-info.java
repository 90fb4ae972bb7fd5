/** Earlier years, meters, evidence and cross-checks, through the gateway. */
package dev.kilnledger.system.quality;

/** The direct routes of the calculation service, through the gateway. */
package dev.kilnledger.system.calculations;

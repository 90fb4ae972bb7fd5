/** Factor editions: publishing them, their events, and how calculations follow them. */
package dev.kilnledger.system.factors;

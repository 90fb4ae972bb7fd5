/** The routes of the calculation service. */
package dev.kilnledger.calculation.api;

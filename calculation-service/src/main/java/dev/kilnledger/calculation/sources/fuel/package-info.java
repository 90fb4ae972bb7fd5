/** Fuels: their names, amounts and properties, and the CO2 of burning them. */
package dev.kilnledger.calculation.sources.fuel;

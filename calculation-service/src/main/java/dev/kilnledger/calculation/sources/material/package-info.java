/** Raw materials of ceramics, and the CO2 of their carbonates. */
package dev.kilnledger.calculation.sources.material;

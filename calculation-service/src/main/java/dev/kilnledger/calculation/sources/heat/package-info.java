/** Heat, as an amount, as steam or as hot water, and its factor. */
package dev.kilnledger.calculation.sources.heat;

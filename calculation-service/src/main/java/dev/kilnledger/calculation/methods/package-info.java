/** The one interface behind which each standard's method stands, in a package of its own. */
package dev.kilnledger.calculation.methods;

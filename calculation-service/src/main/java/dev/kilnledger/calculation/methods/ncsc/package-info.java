/** The NCSC method for ceramics enterprises (2013), facility by facility. */
package dev.kilnledger.calculation.methods.ncsc;

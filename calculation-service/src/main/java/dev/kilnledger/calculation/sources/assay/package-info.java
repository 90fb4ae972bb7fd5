/** Tests of batches, weighted into a value for each month and for the year. */
package dev.kilnledger.calculation.sources.assay;
